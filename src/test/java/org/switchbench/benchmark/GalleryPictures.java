package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.export.Thumbnails;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.ui.state.Solvers;

/** Draws the gallery's pictures of the samples that it is given by name, or of all. */
public final class GalleryPictures {
    private static final double DENSITY = 2;

    private GalleryPictures() {}

    public static void main(String[] names) throws IOException {
        System.setProperty("java.awt.headless", "true");
        for (String name : names.length == 0 ? Samples.names() : List.of(names)) {
            Sample sample = Samples.find(name).orElseThrow();
            SwitchedSystem system = Project.read(sample.text(), null).system();
            Result result = system.model().optimalControl() == null
                    ? Solvers.FESD.simulate(system, false, Monitor.NONE)
                    : ResultJson.bundled(sample)
                            .map(SavedResult::result)
                            .orElseGet(() -> Solvers.FESD.optimize(system, null, Monitor.NONE));
            if (result.status() != Status.SOLVED) {
                throw new IllegalStateException(name + ": " + result.message());
            }
            Run run = new Run(system, result, "");
            for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
                ImageIO.write(
                        Thumbnails.of(run, theme).toImage(Thumbnails.WIDTH, Thumbnails.HEIGHT, DENSITY),
                        "png",
                        Path.of(Thumbnails.place(sample, theme)).toFile());
            }
        }
    }
}
