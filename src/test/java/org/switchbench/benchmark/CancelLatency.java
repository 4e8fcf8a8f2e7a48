package org.switchbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.ButtonBase;

/**
 * Presses Cancel at several moments of an optimisation, the first in a fresh process. It times the window's answer,
 * and the end of all work in the background. Its arguments are the samples to optimise.
 */
public final class CancelLatency extends DrivenWindow {
    private static final int TRIES = 10;

    private final List<String> samples;

    private CancelLatency(List<String> samples) {
        this.samples = samples;
    }

    public static void main(String[] arguments) throws Exception {
        chooseToolkit();
        new CancelLatency(arguments.length > 0 ? List.of(arguments) : List.of("monoped")).launch();
    }

    @Override
    void drive() throws InterruptedException {
        System.out.println("sample        after s  answered ms  all idle ms");
        for (String sample : samples) {
            openSample(sample, 0);
            run(() -> workbench.solves().warmStartProperty().set(false));
            for (int k = 1; k <= TRIES; k++) {
                measure(sample, 400L * k);
            }
        }
    }

    private void measure(String sample, long millis) throws InterruptedException {
        run(workbench.solves()::optimize);
        await(workbench.solves()::optimising);
        TimeUnit.MILLISECONDS.sleep(millis);
        long pressed = System.nanoTime();
        long answered = fx(() -> {
            ((ButtonBase) frame.lookup("#cancel")).fire();
            if (workbench.solves().optimising()) {
                throw new IllegalStateException("Cancel did not answer");
            }
            return System.nanoTime();
        });
        while (!workbench.threads().idle()) {
            TimeUnit.MILLISECONDS.sleep(1);
        }
        System.out.printf(
                Locale.ROOT,
                "%-13s %7.1f %12.0f %12.0f%n",
                sample,
                millis * 1e-3,
                (answered - pressed) * 1e-6,
                (System.nanoTime() - pressed) * 1e-6);
    }
}
