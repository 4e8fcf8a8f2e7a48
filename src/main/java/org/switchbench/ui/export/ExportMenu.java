package org.switchbench.ui.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.Player;
import org.switchbench.export.Pictures.Kind;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.plot.Charts;
import org.switchbench.project.Project;
import org.switchbench.result.Status;
import org.switchbench.study.Study;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.export.ExportDialog.Offer;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Driving;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** Opens the export dialog, which works on the result that is shown when it opens. */
public final class ExportMenu extends Menu {
    private static final String PICTURE = "Picture";
    private static final String ANIMATION = "Animation";
    private static final String DATA = "Data";
    private static final String LAW = "Law";
    private static final String LATEX = "LaTeX";

    private final Workbench workbench;

    /** Nothing can be exported while {@code away} holds, as it does in the gallery. */
    public ExportMenu(Workbench workbench, ObservableBooleanValue away) {
        super("E_xport");
        this.workbench = workbench;
        ObservableBooleanValue noRun = workbench.solves().runProperty().isNull().or(away);
        MenuItem picture = item(PICTURE, "_Picture…", noRun);
        picture.setAccelerator(KeyCombination.keyCombination("Shortcut+E"));
        MenuItem data = item(DATA, "_Data…", noRun);
        data.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+E"));
        getItems()
                .addAll(
                        picture,
                        item(ANIMATION, "_Animation…", noRun),
                        new SeparatorMenuItem(),
                        data,
                        item(
                                LAW,
                                "_Control law…",
                                BooleanExpression.booleanExpression(workbench
                                                .solves()
                                                .optimumProperty()
                                                .map(optimum -> !hasLaw(optimum))
                                                .orElse(true))
                                        .or(away)),
                        item(
                                LATEX,
                                "Equations as _LaTeX…",
                                workbench.document().projectProperty().isNull().or(away)));
        Document document = workbench.document();
        BooleanExpression unread = document.projectProperty()
                .isNull()
                .or(document.brokenProperty())
                .or(away);
        BooleanExpression noLesson = BooleanExpression.booleanExpression(document.projectProperty()
                .map(project -> project.model().lesson().isEmpty())
                .orElse(true));
        getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        new Command("Handout as HTML…", () -> Teaching.handout(workbench))
                                .disabledWhen(unread)
                                .menuItem(),
                        new Command("Slides as PDF…", () -> Teaching.slides(workbench))
                                .disabledWhen(unread.or(noLesson))
                                .menuItem());
    }

    /** Opens it for a chart as it is zoomed, and for the figures of its study if it has one. */
    @API(status = INTERNAL)
    public static void open(Workbench workbench, String name, Charts charts, @Nullable Study study) {
        List<Offer> offers = new ArrayList<>(List.of(new Offer(
                "Chart", choices -> new FigureForm(workbench, choices, Subject.of(name, charts), false), "")));
        if (study != null) {
            offers.add(new Offer("Table", choices -> new StudyForm(workbench, choices, study), ""));
        }
        new ExportDialog(workbench, offers, "").show();
    }

    private MenuItem item(String kind, String text, ObservableBooleanValue disabled) {
        MenuItem item = new MenuItem(text);
        item.setId("export-" + kind.toLowerCase(Locale.ROOT));
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> new ExportDialog(workbench, offers(), kind).show());
        return item;
    }

    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        Run run = workbench.solves().run();
        Lineup runs = workbench.solves().shelf().lineup();
        if (run != null && runs != null) {
            offers.add(new Offer(
                    PICTURE,
                    choices -> new FigureForm(
                            workbench,
                            choices,
                            new RunSubject(workbench, runs, choices, List.of(Kind.values())),
                            false),
                    caution(run)));
            offers.add(new Offer(
                    ANIMATION,
                    choices -> new FigureForm(
                            workbench,
                            choices,
                            new RunSubject(workbench, runs, choices, List.of(Kind.SCENE, Kind.STROBE, Kind.PLANE)),
                            true),
                    caution(run)));
            offers.add(new Offer(DATA, choices -> new DataForm(workbench, choices, run), caution(run)));
        }
        Project project = workbench.document().project();
        Run optimum = workbench.solves().optimumProperty().get();
        if (optimum != null && hasLaw(optimum)) {
            offers.add(new Offer(
                    LAW,
                    choices -> new LawForm(workbench, choices, optimum),
                    workbench.solves().driving().chosenProperty().get() != Driving.BEST
                            ? "This is the law of the best optimum, not of the one that is shown."
                            : project != null && optimum.answers(project)
                                    ? ""
                                    : "This optimum is from before the latest change to the model."));
        }
        if (project != null) {
            String caution = workbench.document().broken()
                    ? "The text has errors. These are the equations from before them."
                    : "";
            offers.add(new Offer(LATEX, choices -> new LatexForm(workbench, choices, project), caution));
        }
        return offers;
    }

    private static boolean hasLaw(Run optimum) {
        return Player.plays(optimum.result())
                && !optimum.project().model().controls().isEmpty();
    }

    /** A picture carries no status, so the user is told now if it is not of a finished solution of this model. */
    private String caution(Run run) {
        if (workbench.solves().stale() || workbench.document().broken()) {
            return "This result is from before the latest change to the model.";
        } else if (run.kind() == Run.Kind.ITERATE) {
            return "This is an iterate of the optimiser, not a solution.";
        }
        return run.result().status() == Status.SOLVED
                ? ""
                : "This result is not a verified solution. " + run.result().message();
    }
}
