package org.switchbench.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Processor time and memory of IRMA from ten thousand to a million steps, then processor time of every sample. */
public final class SimulationScaling {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int REPEATS = 301;

    private SimulationScaling() {}

    public static void main(String[] arguments) {
        SwitchedSystem irma =
                Project.read(Samples.find("irma").orElseThrow().text(), null).system();
        grow(irma, 100_000);
        System.out.println("(the line above warms up)");
        for (int steps = 10_000; steps <= 1_000_000; steps *= 10) {
            grow(irma, steps);
        }
        Samples.all()
                .forEach(sample ->
                        time(sample.name(), Project.read(sample.text(), null).system()));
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

    private static void time(String name, SwitchedSystem system) {
        Simulator simulator = Simulator.of(system);
        double[] times = new double[REPEATS];
        for (int k = 0; k < REPEATS; k++) {
            long started = THREADS.getCurrentThreadCpuTime();
            simulator.run(Request.of(system), Monitor.NONE);
            times[k] = (THREADS.getCurrentThreadCpuTime() - started) * 1e-6;
        }
        Arrays.sort(times);
        System.out.printf(Locale.ROOT, "%-24s %6.2f ms%n", name, times[REPEATS / 2]);
    }
}
