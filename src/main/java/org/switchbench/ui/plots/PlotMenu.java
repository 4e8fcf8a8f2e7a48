package org.switchbench.ui.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Scale;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Measure;
import org.switchbench.model.View;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Series;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Workbench;

/** The context menu of one plot: what can be measured on it, and every part of the figure that has settings. */
final class PlotMenu extends ContextMenu {
    private static final KeyPath VIEW = KeyPath.of("view");
    private static final KeyPath TIME = VIEW.child("time");
    private static final KeyPath MEASURES = KeyPath.of("measures");

    private final Workbench workbench;
    private final Document document;
    private final PlotLayout layout;
    private final Node owner;

    PlotMenu(Workbench workbench, Node owner, PlotLayout layout, int plot, Cursors cursors, double time) {
        this.workbench = workbench;
        this.document = workbench.document();
        this.layout = layout;
        this.owner = owner;
        List<String> quantities = Lists.map(layout.plots().get(plot).quantities(), Series::name);
        quantities.forEach(name -> getItems().add(measures(name, cursors)));
        getItems().addAll(item("Put the second cursor here", () -> cursors.placeSecond(time)), new SeparatorMenuItem());

        Menu lines = new Menu("Line");
        Stream.concat(
                        quantities.stream(),
                        layout.runs().stream()
                                .filter(run -> layout.runs().size() > 1)
                                .map(run -> run.label()))
                .forEach(name ->
                        lines.getItems().add(card(name, VIEW.child("lines").child(name))));
        getItems()
                .addAll(
                        lines,
                        card("Vertical axis", layout.axisKey(plot)),
                        card("Time axis", TIME),
                        card(
                                "Title, legend and what is hidden",
                                VIEW.child("title"),
                                VIEW.child("legend"),
                                VIEW.child("hide")));
        addLimits(layout.axisKey(plot));
    }

    private void addLimits(KeyPath axis) {
        List<MenuItem> items = new ArrayList<>();
        if (AxisLimits.has(document, axis)) {
            items.add(item(
                    "Fit the vertical axis",
                    () -> document.edit("fit an axis", text -> AxisLimits.remove(text, axis))));
        }
        if (workbench.plotChoice().range() != null) {
            Scale scale = layout.timeScale();
            View.Range shown = new Scale(scale.factor(), false).places(layout.range());
            items.add(item("Keep this stretch of time in the figure", () -> {
                document.edit("limit the time axis", text -> AxisLimits.set(text, TIME, shown, scale.log()));
                workbench.plotChoiceProperty().set(workbench.plotChoice().withRange(null));
            }));
        }
        if (AxisLimits.has(document, TIME)) {
            items.add(item(
                    "Fit the time axis", () -> document.edit("fit an axis", text -> AxisLimits.remove(text, TIME))));
        }
        if (!items.isEmpty()) {
            getItems().add(new SeparatorMenuItem());
            getItems().addAll(items);
        }
    }

    private Menu measures(String quantity, Cursors cursors) {
        Menu menu = new Menu("Measure " + quantity + (cursors.paired.get() ? " between the cursors" : ""));
        menu.setMnemonicParsing(false);
        for (Measure.Kind kind : Measure.Kind.values()) {
            menu.getItems().add(item(words(kind), () -> add(kind, quantity, cursors.span())));
        }
        return menu;
    }

    private static String words(Measure.Kind kind) {
        return switch (kind) {
            case MIN -> "Minimum";
            case MAX -> "Maximum";
            case FINAL -> "Final value";
            case MEAN -> "Mean";
            case RMS -> "Root mean square";
            case INTEGRAL -> "Integral";
            case OVERSHOOT -> "Overshoot…";
            case RISE -> "Rise time…";
            case SETTLING -> "Settling time…";
            case FIRST -> "First time at a value…";
            case PERIOD -> "Period";
        };
    }

    /** A measure that has a target opens its card, where that can be given. */
    private void add(Measure.Kind kind, String quantity, Optional<View.Range> span) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("kind", kind);
        entry.put("of", quantity);
        span.ifPresent(times -> {
            entry.put("from", Double.valueOf(Notation.number(times.min(), 10)));
            entry.put("to", Double.valueOf(Notation.number(times.max(), 10)));
        });
        document.edit("add a measure", text -> {
            List<String> taken = TomlEditor.keys(text, MEASURES);
            String stem = kind.keyword() + "_" + quantity;
            String name = Stream.concat(
                            Stream.of(stem), Stream.iterate(2, n -> n + 1).map(n -> stem + "_" + n))
                    .filter(free -> !taken.contains(free))
                    .findFirst()
                    .orElseThrow();
            if (kind.hasTarget()) {
                Platform.runLater(() -> open(name, MEASURES.child(name)));
            }
            return TomlEditor.set(text, MEASURES.child(name), entry);
        });
        workbench.show(PaneId.RUNS);
    }

    private MenuItem card(String title, KeyPath... keys) {
        return item(title + "…", () -> Platform.runLater(() -> open(title, keys)));
    }

    private void open(String title, KeyPath... keys) {
        StyleCard.show(workbench, owner, getAnchorX(), getAnchorY(), title, List.of(keys));
    }

    private static MenuItem item(String name, Runnable action) {
        return new Command(name, action).menuItem();
    }
}
