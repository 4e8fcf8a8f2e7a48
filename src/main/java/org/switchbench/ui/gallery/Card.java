package org.switchbench.ui.gallery;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.Thumbnails;
import org.switchbench.project.Sample;
import org.switchbench.ui.controls.Buttons;

/** A sample in the gallery: its picture, its title and a line about it. */
final class Card extends Button {
    /** From the card's edge to its picture, as the style sheet pads it. */
    private static final double PADDING = 6;

    private static final double TEXT_HEIGHT = 106;

    private final ImageView picture = new ImageView();
    private final VBox face;

    Card(Sample sample, ObservableValue<@Nullable Image> image, Runnable action) {
        getStyleClass().setAll("card");
        picture.imageProperty().bind(image);
        Label name = new Label(sample.title());
        name.getStyleClass().add("name");
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        Label line = new Label(sample.summary());
        line.getStyleClass().add("line");
        line.setWrapText(true);
        face = new VBox(picture, name, line);
        setGraphic(face);
        setText(sample.title());
        Buttons.describe(this, sample.description().strip()).setAccessibleText(sample.title());
        setAccessibleHelp(sample.summary());
        getTooltip().setWrapText(true);
        getTooltip().setMaxWidth(420);
        getTooltip().setShowDelay(Duration.seconds(1));
        getTooltip().setShowDuration(Duration.seconds(30));
        setOnAction(event -> action.run());
    }

    void fit(double width) {
        double inner = width - 2 * PADDING;
        picture.setFitWidth(inner);
        picture.setFitHeight(Math.rint(inner * Thumbnails.HEIGHT / Thumbnails.WIDTH));
        face.setMinSize(inner, picture.getFitHeight() + TEXT_HEIGHT);
        face.setPrefSize(inner, face.getMinHeight());
        face.setMaxSize(inner, face.getMinHeight());
    }
}
