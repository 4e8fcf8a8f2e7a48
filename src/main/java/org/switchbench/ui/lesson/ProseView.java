package org.switchbench.ui.lesson;

import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.switchbench.export.lesson.Prose;
import org.switchbench.figure.Formulas;
import org.switchbench.figure.Theme;
import org.switchbench.ui.state.Appearance;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** Shows a lesson's text with its formulas, which are typeset in the background and sit on the line's baseline. */
final class ProseView extends VBox {
    private static final double FONT_SIZE = 14;
    /** Computer Modern looks smaller than a screen font of the same size. */
    private static final double FORMULA_ENLARGEMENT = 1.15;

    private final Appearance appearance;
    private final Newest typesetting;

    ProseView(Workbench workbench) {
        super(12);
        appearance = workbench.appearance();
        typesetting = new Newest(workbench.threads());
    }

    void show(String text) {
        Theme theme = appearance.theme();
        double size = Math.rint(FONT_SIZE * Math.pow(appearance.scale(), 0.75));
        double density = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        typesetting.submit(
                () -> Prose.paragraphs(text).stream()
                        .map(pieces -> pieces.stream()
                                .map(piece -> prepare(piece, theme, size, density))
                                .toList())
                        .toList(),
                paragraphs -> getChildren()
                        .setAll(paragraphs.stream()
                                .map(pieces -> new TextFlow(
                                        pieces.stream().map(Supplier::get).toArray(Node[]::new)))
                                .toList()));
    }

    private static Supplier<Node> prepare(Prose.Piece piece, Theme theme, double size, double density) {
        if (!piece.formula()) {
            return () -> {
                Text words = new Text(piece.text());
                words.setStyle("-fx-font-size: " + size + "px");
                return words;
            };
        }
        Formulas.Typeset formula = Formulas.typeset("\\textstyle " + piece.text(), size * FORMULA_ENLARGEMENT);
        Image image = SwingFXUtils.toFXImage(formula.toImage(theme.text(), density), null);
        return () -> {
            ImageView view = new ImageView(image) {
                @Override
                public double getBaselineOffset() {
                    return Math.rint(formula.baseline());
                }
            };
            view.setFitWidth(image.getWidth() / density);
            view.setFitHeight(image.getHeight() / density);
            view.setSmooth(false);
            view.setAccessibleText(piece.text());
            return view;
        };
    }
}
