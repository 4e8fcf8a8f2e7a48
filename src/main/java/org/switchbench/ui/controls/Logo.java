package org.switchbench.ui.controls;

import java.util.Objects;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The application's icon: a trajectory that meets a switching line and slides along it. */
public final class Logo {
    private Logo() {}

    public static Image image() {
        return new Image(Objects.requireNonNull(Logo.class.getResource("/org/switchbench/ui/icon.png"))
                .toExternalForm());
    }

    public static ImageView view(double size) {
        ImageView view = new ImageView(new Image(image().getUrl(), 2 * size, 2 * size, true, true));
        view.setFitWidth(size);
        view.setFitHeight(size);
        return view;
    }
}
