package org.switchbench.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.switchbench.control.Optimizer;
import org.switchbench.control.Problems;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** Time for each iteration, and the live heap, as the control intervals of the small cases grow tenfold. */
public final class ControlScaling {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** All of these lie in the first relaxed solves, whose program is the largest. */
    private static final int ITERATIONS = 10;

    private static final int REPEATS = 7;

    private ControlScaling() {}

    public static void main(String[] arguments) {
        for (String name : arguments.length > 0
                ? List.of(arguments)
                : List.of("turbo-car", "cart-pole", "voice-coil", "sliding-mode")) {
            int intervals = Objects.requireNonNull(Problems.load(name).model().optimalControl())
                    .intervals();
            for (int factor : new int[] {10, 3, 1}) {
                SwitchedSystem system = Problems.load(name, "intervals=" + factor * intervals);
                double best = Double.POSITIVE_INFINITY;
                long heap = 0;
                for (int repeat = 0; repeat < REPEATS; repeat++) {
                    Meter meter = new Meter(repeat == REPEATS - 1);
                    Optimizer.optimize(system, null, meter);
                    best = Math.min(best, meter.nanoseconds / 1e6 / ITERATIONS);
                    heap = meter.heap;
                }
                System.out.printf(
                        Locale.ROOT,
                        "%-13s %4d intervals %7.2f ms an iteration %6.1f MB%n",
                        name,
                        factor * intervals,
                        best,
                        heap / 1e6);
            }
        }
    }

    private static long liveHeap() {
        // The serial collector compacts fully only every fourth time.
        for (int pass = 0; pass < 4; pass++) {
            ManagementFactory.getMemoryMXBean().gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** Takes the processor time of the strategy that is shown, and then cancels. */
    private static final class Meter implements Monitor {
        private final long before;
        private volatile boolean done;
        private long nanoseconds;
        private long heap;

        Meter(boolean withHeap) {
            before = withHeap ? liveHeap() : 0;
        }

        @Override
        public boolean cancelled() {
            return done;
        }

        @Override
        public void report(Progress progress) {
            if (progress.iteration() == 0) {
                nanoseconds = -THREADS.getCurrentThreadCpuTime();
            } else if (progress.iteration() == ITERATIONS) {
                nanoseconds += THREADS.getCurrentThreadCpuTime();
                heap = before > 0 ? liveHeap() - before : 0;
                done = true;
            }
        }
    }
}
