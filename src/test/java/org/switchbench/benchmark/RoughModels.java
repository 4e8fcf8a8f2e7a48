package org.switchbench.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.RoughModel;
import org.switchbench.simulate.Simulator;

/** Simulates the {@link RoughModel}s of the seeds FROM to TO, and lists each that is unsolved or off its reference. */
public final class RoughModels {
    private static final double LIMIT = 1e-4;

    private RoughModels() {}

    public static void main(String[] arguments) {
        Map<String, Integer> counts = new TreeMap<>();
        for (long seed = Long.parseLong(arguments[0]); seed <= Long.parseLong(arguments[1]); seed++) {
            RoughModel model = new RoughModel(seed);
            Result result = Simulator.simulate(Project.read(model.text, null).system(), Monitor.NONE);
            double error = result.status() == Status.SOLVED ? model.error(result, LIMIT) : Double.NaN;
            String verdict = result.status() != Status.SOLVED
                    ? result.status().keyword()
                    : error <= LIMIT ? "right" : "disagrees";
            counts.merge(verdict, 1, Integer::sum);
            if (!(error <= LIMIT)) {
                System.out.printf(
                        Locale.ROOT, "%d %s %s %.1e %s%n", seed, model.kinds, verdict, error, result.message());
            }
        }
        System.out.println(counts);
    }
}
