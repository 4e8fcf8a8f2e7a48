package org.switchbench.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/**
 * Processor time and memory of IRMA from ten thousand to a million steps. Given FILE and REPEATS, it is instead the time of
 * that file's first solve in the process, and the median of them all.
 */
public final class SimulationScaling {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private SimulationScaling() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0) {
            Path file = Path.of(arguments[0]);
            time(Project.read(Files.readString(file), file.getParent()).system(), Integer.parseInt(arguments[1]));
            return;
        }
        SwitchedSystem irma =
                Project.read(Samples.find("irma").orElseThrow().text(), null).system();
        grow(irma, 100_000);
        System.out.println("(the line above warms up)");
        for (int steps = 10_000; steps <= 1_000_000; steps *= 10) {
            grow(irma, steps);
        }
    }

    private static void grow(SwitchedSystem system, int steps) {
        Request request = Request.of(system);
        Simulator simulator = Simulator.of(system);
        long before = heap();
        long started = THREADS.getCurrentThreadCpuTime();
        Result result = simulator.run(request.withSettings(request.settings().withSteps(steps)), Monitor.NONE);
        double seconds = (THREADS.getCurrentThreadCpuTime() - started) * 1e-9;
        System.out.printf(
                Locale.ROOT,
                "%8d steps %7.3f s %6.1f MB  residual %.0e  %s%n",
                steps,
                seconds,
                (heap() - before) / 1e6,
                result.fesdResidual(),
                result.message());
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void time(SwitchedSystem system, int repeats) {
        Simulator simulator = Simulator.of(system);
        double[] times = new double[repeats];
        Result result = null;
        for (int k = 0; k < repeats; k++) {
            long started = THREADS.getCurrentThreadCpuTime();
            result = simulator.run(Request.of(system), Monitor.NONE);
            times[k] = (THREADS.getCurrentThreadCpuTime() - started) * 1e-6;
        }
        double first = times[0];
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT, "first %.1f ms, median %.3f ms. %s%n", first, times[repeats / 2], result.message());
    }
}
