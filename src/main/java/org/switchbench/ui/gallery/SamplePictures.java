package org.switchbench.ui.gallery;

import java.net.URL;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.Thumbnails;
import org.switchbench.figure.Theme;
import org.switchbench.project.Sample;

/** The pictures that come with the samples, so that a first start has nothing to solve. */
final class SamplePictures {
    private SamplePictures() {}

    /** It loads in the background. */
    static @Nullable Image of(Sample sample, Theme theme) {
        URL picture = SamplePictures.class.getResource("/" + Thumbnails.place(sample, theme));
        return picture == null ? null : new Image(picture.toExternalForm(), true);
    }
}
