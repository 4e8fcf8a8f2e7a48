package org.switchbench.ui.frame;

import java.util.Arrays;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.export.ExportMenu;
import org.switchbench.ui.files.Opener;
import org.switchbench.ui.files.RecentFiles;
import org.switchbench.ui.files.Storage;
import org.switchbench.ui.source.SourcePane;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbench;

/** The menu bar. It holds a keyboard route to every command. */
final class Menus extends MenuBar {
    Menus(Workbench workbench, Commands commands, Desk desk, Storage storage, Opener opener, Runnable quit) {
        Help help = new Help(workbench, this);
        Command find = new Command("Find in the source…", () -> ((SourcePane) desk.show(PaneId.SOURCE)).find())
                .keys("Shortcut+F")
                .disabledWhen(commands.away);
        Menu file = menu("_File", commands.newProject, commands.open);
        file.getItems().addAll(recent(storage.recent(), opener), commands.gallery.menuItem());
        group(file, commands.importData);
        group(file, commands.save, commands.saveAs);
        group(file, new Command("Quit", quit).keys("Shortcut+Q"));
        Menu edit = menu("_Edit", commands.undo, commands.redo);
        label(edit.getItems().get(0), "Undo", workbench.document().undoLabelProperty());
        label(edit.getItems().get(1), "Redo", workbench.document().redoLabelProperty());
        group(edit, find);
        group(
                edit,
                new Command("Add this view as a step", desk::addStep)
                        .keys("Shortcut+Shift+L")
                        .disabledWhen(commands.away.or(workbench.document().brokenProperty())));
        Menu solve = menu("_Solve", commands.simulate, commands.optimise, commands.fit, commands.stop);
        group(solve, commands.applyUnknowns, commands.showOptimum, commands.warmStart, commands.sensitivities);
        group(solve, commands.drive, commands.feedback);
        group(solve, commands.findCycle, commands.findCycleAtCursor, commands.branch);
        group(solve, commands.pin, commands.unpin);
        group(solve, commands.studies);
        getMenus()
                .addAll(
                        file,
                        edit,
                        view(workbench, commands, desk),
                        solve,
                        new ExportMenu(workbench, commands.away),
                        menu(
                                "_Help",
                                new Command("Keyboard shortcuts", help::shortcuts).keys("F1"),
                                new Command("About Switchbench", help::about)));
    }

    private static Menu view(Workbench workbench, Commands commands, Desk desk) {
        Menu view = new Menu("_View");
        ObservableValue<Boolean> noLesson = workbench
                .document()
                .projectProperty()
                .map(project -> project.model().lesson().isEmpty())
                .orElse(true);
        int number = 1;
        for (PaneId pane : PaneId.values()) {
            view.getItems()
                    .add(new Command(pane.title(), () -> desk.focus(pane))
                            .keys(pane == PaneId.RUNS ? "Shortcut+L" : "Shortcut+" + number++)
                            .disabledWhen(
                                    pane == PaneId.LESSON
                                            ? commands.away.or(BooleanExpression.booleanExpression(noLesson))
                                            : commands.away)
                            .menuItem());
        }
        group(view, commands.play, commands.previousSwitch, commands.nextSwitch, commands.rewind);
        Command reset = new Command("Reset the layout", desk::resetLayout).disabledWhen(commands.away);
        Command fill = new Command("Fill the window with a pane", desk::toggleFill)
                .keys("Shortcut+M")
                .disabledWhen(commands.away);
        group(view, commands.dark, commands.present, fill, reset);
        return view;
    }

    private static Menu recent(RecentFiles recent, Opener opener) {
        Menu menu = new Menu("Open recent");
        Runnable fill = () -> {
            menu.getItems().clear();
            recent.files()
                    .forEach(file ->
                            menu.getItems().add(new Command(file.toString(), () -> opener.open(file)).menuItem()));
            group(menu, new Command("Clear the list", recent::clear));
            menu.setDisable(recent.files().isEmpty());
        };
        recent.files().subscribe(fill);
        fill.run();
        return menu;
    }

    private static void label(MenuItem item, String verb, ObservableValue<@Nullable String> step) {
        item.textProperty().bind(step.map(label -> verb + ": " + label).orElse(verb));
    }

    private static Menu menu(String name, Command... commands) {
        Menu menu = new Menu(name);
        group(menu, commands);
        return menu;
    }

    private static void group(Menu menu, Command... commands) {
        if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        Arrays.stream(commands).map(Command::menuItem).forEach(menu.getItems()::add);
    }
}
