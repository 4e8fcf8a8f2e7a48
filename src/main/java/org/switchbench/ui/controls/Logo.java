package org.switchbench.ui.controls;

import java.util.Objects;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The application's icon: a trajectory that meets a switching line and slides along it. */
public final class Logo {
    public static final Image IMAGE =
            new Image(Objects.requireNonNull(Logo.class.getResource("/org/switchbench/ui/icon.png"))
                    .toExternalForm());

    private Logo() {}

    public static ImageView view(double size) {
        ImageView view = new ImageView(IMAGE);
        view.setFitWidth(size);
        view.setFitHeight(size);
        return view;
    }
}
