package org.switchbench.ui.structure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Section;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Formulas;
import org.switchbench.figure.Theme;
import org.switchbench.ui.controls.Hover;
import org.switchbench.ui.controls.Swatch;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** A section's equations, typeset in the background, each with its name and its value at the cursor. */
final class EquationList extends VBox {
    private static final double FONT_SIZE = 15;
    private static final int DIGITS = 4;

    /** Typesetting takes milliseconds a line, and nobody reads more than this; Copy as LaTeX has them all. */
    private static final int MOST_LINES = 120;

    /** A formula that is wider than the pane shrinks down to this share, and beyond it scrolls. */
    private static final double SMALLEST = 0.78;

    private static final double ROOM_FOR_VALUE = 82;

    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private record Style(Theme theme, double scale, double density) {}

    private record Look(List<Section.Line> lines, String note, List<String> colors, Style style) {}

    private final Workbench workbench;
    private final Newest typesetting;
    private final Map<Label, Expr> values = new LinkedHashMap<>();
    private Map<String, Image> pictures = Map.of();
    private @Nullable Look look;
    private @Nullable Style pictured;
    private @Nullable Readings readings;

    EquationList(Workbench workbench) {
        this.workbench = workbench;
        this.typesetting = new Newest(workbench.threads());
        getStyleClass().add("equations");
        setMinWidth(0);
    }

    void set(Section section, List<FilippovSystem.Part> regions) {
        double density = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
        Style style =
                new Style(workbench.appearance().theme(), workbench.appearance().scale(), density);
        List<Section.Line> lines = section.lines().stream().limit(MOST_LINES).toList();
        Look wanted = new Look(
                lines,
                section.lines().size() > MOST_LINES
                        ? "… and " + (section.lines().size() - MOST_LINES) + " more"
                        : section.note(),
                regions.stream().map(FilippovSystem.Part::color).toList(),
                style);
        if (wanted.equals(look)) {
            return;
        }
        look = wanted;
        Map<String, Image> known = style.equals(pictured) ? pictures : Map.of();
        typesetting.submit(
                () -> lines.stream()
                        .map(Section.Line::latex)
                        .distinct()
                        .collect(Collectors.toMap(
                                latex -> latex,
                                latex -> Objects.requireNonNullElseGet(known.get(latex), () -> typeset(latex, style)))),
                typeset -> fill(wanted, typeset));
    }

    private static Image typeset(String latex, Style style) {
        return SwingFXUtils.toFXImage(
                Formulas.typeset(latex, FONT_SIZE * style.scale())
                        .toImage(style.theme().text(), style.density()),
                null);
    }

    private void fill(Look filled, Map<String, Image> typeset) {
        pictures = typeset;
        pictured = filled.style();
        values.clear();
        getChildren()
                .setAll(filled.lines().stream()
                        .map(line -> row(line, Objects.requireNonNull(typeset.get(line.latex())), filled))
                        .toList());
        if (!filled.note().isEmpty()) {
            getChildren().add(StructurePane.note(filled.note()));
        }
        show(readings);
    }

    private Node row(Section.Line line, Image picture, Look filled) {
        ImageView formula = new ImageView(picture);
        formula.setPreserveRatio(true);
        formula.setAccessibleText(line.plain());
        double natural = picture.getWidth() / filled.style().density();
        double others =
                (line.value() == null ? 0 : ROOM_FOR_VALUE * filled.style().scale()) + (line.region() < 0 ? 6 : 22);
        formula.fitWidthProperty()
                .bind(widthProperty()
                        .map(width -> Math.max(SMALLEST * natural, Math.min(natural, width.doubleValue() - others))));
        ScrollPane window = new ScrollPane(formula);
        window.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // Only a bar that is always shown gets room of its own, so that it does not cover the formula.
        window.hbarPolicyProperty()
                .bind(widthProperty()
                        .map(width -> SMALLEST * natural > width.doubleValue() - others
                                ? ScrollPane.ScrollBarPolicy.ALWAYS
                                : ScrollPane.ScrollBarPolicy.NEVER));
        window.setMinViewportWidth(0);
        window.setMinHeight(USE_PREF_SIZE);
        Label name = name(line.label());
        Tooltip.install(
                formula, new Tooltip(line.label().isEmpty() ? line.plain() : line.label() + ": " + line.plain()));
        HBox row = new HBox(window, name);
        row.getStyleClass().add("equation");
        name.setMinWidth(0);
        name.setPrefWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);

        HBox.setHgrow(name, Priority.ALWAYS);
        if (line.region() >= 0) {
            row.getChildren()
                    .add(
                            0,
                            new Swatch(filled.style()
                                    .theme()
                                    .region(line.region(), filled.colors().get(line.region()))));
            Hover.link(row, workbench, line.region(), LIT);
        }
        if (line.value() != null) {
            Label value = new Label();
            value.getStyleClass().add("value");
            row.getChildren().add(value);
            values.put(value, line.value());
        }
        if (line.label().isEmpty()) {
            return row;
        }
        // A name that finds no room beside its formula stands below it.
        Text whole = new Text(line.label());
        whole.fontProperty().bind(name.fontProperty());
        name.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> name.getWidth() >= whole.getLayoutBounds().getWidth() + 1,
                        name.widthProperty(),
                        name.fontProperty()));
        Label below = name(line.label());
        below.getStyleClass().add("below");
        below.setWrapText(true);
        below.setMinHeight(USE_PREF_SIZE);
        below.visibleProperty().bind(name.visibleProperty().not());
        below.managedProperty().bind(below.visibleProperty());
        return new VBox(row, below);
    }

    private static Label name(String text) {
        Label name = new Label(text);
        name.setMnemonicParsing(false);
        name.getStyleClass().add("name");
        return name;
    }

    /** Shows the values at the cursor, or none. */
    void show(@Nullable Readings now) {
        readings = now;
        values.forEach((label, expression) -> label.setText(now == null ? "" : format(now.value(expression))));
    }

    /** A value in at most eight characters. */
    static String format(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double size = Math.abs(value);
        String text = size >= 1e4 || (size < 1e-3 && size > 0)
                ? Notation.number(value, 2)
                : Notation.number(value, size < 1 ? DIGITS - 1 : DIGITS);
        return text.replace('-', '−');
    }
}
