package org.switchbench.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.project.Sample;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Simulator;

/**
 * What an orbit of each sample costs, in simulations of that sample: from nothing, and from the orbit of a model whose
 * first parameter is 1 % away, as during a drag. The three take turns, and each figure is a median of thread CPU times.
 */
public final class OrbitBenchmark {
    private static final int WARM_UP = 300;
    private static final int REPEATS = 101;

    private OrbitBenchmark() {}

    /** The arguments are samples or files; by default, the samples that end in a cycle. */
    public static void main(String[] arguments) throws IOException {
        List<String> names = arguments.length > 0
                ? List.of(arguments)
                : List.of(
                        "stick-slip",
                        "buck-converter",
                        "rimless-wheel",
                        "thermostat",
                        "bursting-neuron",
                        "irma",
                        "relay",
                        "three-blocks");
        System.out.printf("%-18s %6s %14s %8s %10s%n", "sample", "states", "simulation, ms", "orbit", "following");
        for (String name : names) {
            Optional<Sample> sample = Samples.find(name);
            Project project =
                    Project.read(sample.isPresent() ? sample.get().text() : Files.readString(Path.of(name)), null);
            SwitchedSystem system = project.system();
            SwitchedSystem earlier = project.with(project.model().parameters().stream()
                            .limit(1)
                            .map(one -> "parameters." + one.name() + "="
                                    + 1.01 * one.value().value())
                            .toList())
                    .system();
            Result before = OrbitSearch.find(earlier, Double.POSITIVE_INFINITY, Monitor.NONE);
            double[] times = medians(List.of(
                    () -> Simulator.simulate(system, Monitor.NONE),
                    () -> OrbitSearch.find(system, Double.POSITIVE_INFINITY, Monitor.NONE),
                    () -> OrbitSearch.following(system, earlier, before, Monitor.NONE)));
            System.out.printf(
                    "%-18s %6d %14.2f %8.1f %10.1f%n",
                    name, system.states().size(), times[0] * 1e-6, times[1] / times[0], times[2] / times[0]);
        }
    }

    private static double[] medians(List<Supplier<Result>> jobs) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double[][] times = new double[jobs.size()][REPEATS];
        for (int round = -WARM_UP; round < REPEATS; round++) {
            for (int job = 0; job < jobs.size(); job++) {
                long start = clock.getCurrentThreadCpuTime();
                Result result = jobs.get(job).get();
                times[job][Math.max(0, round)] = (double) (clock.getCurrentThreadCpuTime() - start);
                if (result.status() != Status.SOLVED) {
                    throw new IllegalStateException(result.message());
                }
            }
        }
        return Arrays.stream(times)
                .mapToDouble(some -> Arrays.stream(some).sorted().toArray()[REPEATS / 2])
                .toArray();
    }
}
