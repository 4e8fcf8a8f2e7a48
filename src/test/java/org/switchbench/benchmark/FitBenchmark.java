package org.switchbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.switchbench.fit.Fitter;
import org.switchbench.fit.RingDown;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** Fits of the ring-down: {@code coverage} counts how often the errors hold the truth, and {@code scaling} times long records. */
public final class FitBenchmark {
    private static final int DATA_SETS = 200;
    private static final int ROUNDS = 7;

    private FitBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (List.of(arguments).contains("coverage")) {
            coverage();
        }
        if (List.of(arguments).contains("scaling")) {
            scaling();
        }
    }

    private static void coverage() {
        int[] covered = new int[RingDown.TRUTH.size()];
        int solved = 0;
        for (int seed = 0; seed < DATA_SETS; seed++) {
            Result result =
                    Fitter.fit(Project.read(RingDown.project(seed), null).system(), Monitor.NONE);
            solved += Fitter.doubtful(result) ? 0 : 1;
            double[] deviations = RingDown.deviations(result, RingDown.TRUTH);
            Arrays.setAll(covered, j -> covered[j] + (deviations[j] <= 2 ? 1 : 0));
        }
        System.out.printf(
                "%d of %d solved without a doubt; k, f and x within two standard errors in %s%n",
                solved, DATA_SETS, Arrays.toString(covered));
    }

    /** The sizes take turns, so that a busy machine slows them alike. */
    private static void scaling() throws IOException {
        List<Project> projects = List.of(measured(10_000), measured(100_000));
        double[][] seconds = new double[projects.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < projects.size(); i++) {
                Result result = Fitter.fit(projects.get(i).system(), Monitor.NONE);
                seconds[i][round] = result.seconds();
                if (round == 0) {
                    System.out.println(result.message() + " " + result.unknowns());
                }
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        double small = seconds[0][ROUNDS / 2];
        double large = seconds[1][ROUNDS / 2];
        System.out.printf(Locale.ROOT, "medians: %.2f s and %.2f s, a ratio of %.1f%n", small, large, large / small);
    }

    private static Project measured(int points) throws IOException {
        Path file = Files.createTempFile("ring-down", ".csv");
        try {
            Files.writeString(file, RingDown.csv(points));
            return Project.read(
                    RingDown.MODEL + "[signals]\nm = { file = '" + file.getFileName()
                            + "' }\n[fit]\nunknowns = ['k', 'f', 'x']\ndata = { x = 'm' }",
                    file.getParent());
        } finally {
            Files.delete(file);
        }
    }
}
