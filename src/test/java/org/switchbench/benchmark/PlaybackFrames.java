package org.switchbench.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import org.switchbench.ui.state.PaneId;

/**
 * Measures the JavaFX thread's work for each frame of playback: all the processor time that the thread uses from one
 * pulse to the next. Its arguments are the samples to play.
 */
public final class PlaybackFrames extends DrivenWindow {
    private static final int WARM_UP = 100;
    private static final int FRAMES = 300;

    private final List<String> samples;

    private PlaybackFrames(List<String> samples) {
        this.samples = samples;
    }

    public static void main(String[] arguments) throws Exception {
        chooseToolkit();
        new PlaybackFrames(arguments.length > 0 ? List.of(arguments) : List.of("monoped", "irma", "stick-slip"))
                .launch();
    }

    @Override
    void drive() throws InterruptedException {
        System.out.println("sample        beside      median ms  95% ms  worst ms  pulses/s");
        for (String sample : samples) {
            openSample(sample, 0);
            for (PaneId beside : List.of(PaneId.STRUCTURE, PaneId.SWITCHES)) {
                show(beside);
                measure(sample, beside);
            }
        }
    }

    private void measure(String sample, PaneId beside) throws InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long[] processor = new long[WARM_UP + FRAMES + 1];
        long[] wall = new long[processor.length];
        CountDownLatch left = new CountDownLatch(processor.length);
        AnimationTimer meter = new AnimationTimer() {
            @Override
            public void handle(long now) {
                int pulse = processor.length - (int) left.getCount();
                if (pulse < processor.length) {
                    processor[pulse] = threads.getCurrentThreadCpuTime();
                    wall[pulse] = System.nanoTime();
                    left.countDown();
                }
            }
        };
        run(() -> {
            workbench.cursor().playingProperty().set(true);
            meter.start();
        });
        left.await();
        run(() -> {
            meter.stop();
            workbench.cursor().pauseAt(0);
        });
        double[] work = IntStream.range(WARM_UP, WARM_UP + FRAMES)
                .mapToDouble(i -> (processor[i + 1] - processor[i]) * 1e-6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-13s %-10s %10.2f %7.2f %9.2f %9.0f%n",
                sample,
                beside.title(),
                work[FRAMES / 2],
                work[FRAMES * 95 / 100],
                work[FRAMES - 1],
                FRAMES * 1e9 / (wall[WARM_UP + FRAMES] - wall[WARM_UP]));
    }
}
