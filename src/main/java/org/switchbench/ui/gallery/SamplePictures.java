package org.switchbench.ui.gallery;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.image.Image;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.ResultJson;
import org.switchbench.export.SavedResult;
import org.switchbench.export.Thumbnails;
import org.switchbench.figure.Theme;
import org.switchbench.project.AtomicFile;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/**
 * Pictures of the samples, computed from them one after another while the gallery is in view. They are kept in the
 * settings folder under a digest of the sample's text, so a later start only loads them.
 */
final class SamplePictures {
    static final double WIDTH = 280;
    static final double HEIGHT = 150;
    private static final double DENSITY = 2;
    /** An optimum that takes longer than this is not worth waiting for; the simulation is drawn instead. */
    private static final long OPTIMUM_PATIENCE = TimeUnit.SECONDS.toNanos(20);

    private static final System.Logger LOG = System.getLogger(SamplePictures.class.getName());

    private final Workbench workbench;
    private final Path folder;
    private final Map<String, ObjectProperty<@Nullable Image>> pictures = new HashMap<>();
    private final Map<String, Image> known = new ConcurrentHashMap<>();
    private final AtomicInteger round = new AtomicInteger();

    SamplePictures(Workbench workbench) {
        this.workbench = workbench;
        folder = workbench.settings().folder().resolve("thumbnails");
    }

    ObjectProperty<@Nullable Image> of(Sample sample) {
        return pictures.computeIfAbsent(sample.name(), name -> new SimpleObjectProperty<>());
    }

    void stop() {
        round.incrementAndGet();
    }

    /** Samples that must be optimised take longest, so they come last and show their simulation until then. */
    void start(List<Sample> samples, Theme theme) {
        int own = round.incrementAndGet();
        BooleanSupplier stopped = () -> round.get() != own;
        workbench.threads().background().execute(() -> {
            List<Sample> missing = new ArrayList<>(samples);
            missing.removeIf(sample -> stopped.getAsBoolean() || deliver(sample, theme, stopped));
            Consumer<Sample> draw = sample -> {
                if (!stopped.getAsBoolean()) {
                    make(sample, stopped);
                    deliver(sample, theme, stopped);
                }
            };
            List<Sample> slow = new ArrayList<>();
            for (Sample sample : missing) {
                if (!stopped.getAsBoolean()
                        && Gallery.optimal(sample)
                        && ResultJson.bundled(sample).isEmpty()) {
                    slow.add(sample);
                    showStandIn(sample, theme, stopped);
                } else {
                    draw.accept(sample);
                }
            }
            slow.forEach(draw);
        });
    }

    private boolean deliver(Sample sample, Theme theme, BooleanSupplier stopped) {
        String name = fileName(sample, theme);
        Path file = folder.resolve(name);
        Image image = known.containsKey(name) || !Files.isRegularFile(file)
                ? known.get(name)
                : new Image(file.toUri().toString());
        if (image == null || image.isError()) {
            return false;
        }
        known.put(name, image);
        show(sample, image, stopped);
        return true;
    }

    private void showStandIn(Sample sample, Theme theme, BooleanSupplier stopped) {
        Run run = simulate(Project.read(sample.text(), null), stopped);
        if (!stopped.getAsBoolean()) {
            show(sample, SwingFXUtils.toFXImage(picture(run, theme), null), stopped);
        }
    }

    private void show(Sample sample, Image image, BooleanSupplier stopped) {
        workbench.threads().ui().execute(() -> {
            if (!stopped.getAsBoolean()) {
                of(sample).set(image);
            }
        });
    }

    private static BufferedImage picture(Run run, Theme theme) {
        return Thumbnails.of(run.drawable(), theme).toImage(WIDTH, HEIGHT, DENSITY);
    }

    private void make(Sample sample, BooleanSupplier stopped) {
        try {
            Run run = solve(sample, stopped);
            if (stopped.getAsBoolean()) {
                return;
            }
            Map<String, BufferedImage> drawn = new HashMap<>();
            for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
                BufferedImage picture = picture(run, theme);
                known.put(fileName(sample, theme), SwingFXUtils.toFXImage(picture, null));
                drawn.put(fileName(sample, theme), picture);
            }
            if (Gallery.optimal(sample) && run.kind() != Run.Kind.OPTIMUM) {
                // A stand-in is not kept, so that the next start tries again.
                return;
            }
            Files.createDirectories(folder);
            for (Map.Entry<String, BufferedImage> entry : drawn.entrySet()) {
                AtomicFile.write(folder.resolve(entry.getKey()), out -> ImageIO.write(entry.getValue(), "png", out));
            }
        } catch (IOException | RuntimeException failure) {
            LOG.log(System.Logger.Level.WARNING, "The picture of " + sample.name() + " was not kept: " + failure);
        }
    }

    private Run solve(Sample sample, BooleanSupplier stopped) {
        Project project = Project.read(sample.text(), null);
        if (project.model().optimalControl() != null) {
            long start = System.nanoTime();
            Result optimum = ResultJson.bundled(sample)
                    .map(SavedResult::result)
                    .orElseGet(() -> workbench
                            .solvers()
                            .optimize(
                                    project.system(),
                                    null,
                                    until(() ->
                                            stopped.getAsBoolean() || System.nanoTime() - start > OPTIMUM_PATIENCE)));
            if (optimum.status() == Status.SOLVED) {
                return new Run(project, optimum, Run.Kind.OPTIMUM, "");
            }
        }
        return simulate(project, stopped);
    }

    private Run simulate(Project project, BooleanSupplier stopped) {
        return new Run(
                project,
                workbench.solvers().simulate(project.system(), false, until(stopped)),
                Run.Kind.SIMULATION,
                "");
    }

    private static Monitor until(BooleanSupplier stopped) {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return stopped.getAsBoolean();
            }
        };
    }

    private static String fileName(Sample sample, Theme theme) {
        return sample.name() + "-" + theme.style().keyword() + "-"
                + Integer.toHexString(sample.text().hashCode()) + ".png";
    }
}
