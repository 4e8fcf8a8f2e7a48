package org.switchbench.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.switchbench.control.Optimizer;
import org.switchbench.control.Problems;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;

/**
 * Prints the tables of the monoped: {@code variations}, or {@code reformulations} with any numbers of intervals. The CPU
 * time is that of the whole process, the compiler's included, so the first row also pays for the warm-up.
 */
public final class ContactStudies {
    private static final List<String> VARIATIONS = List.of(
            "parameters.goal=2",
            "parameters.goal=1",
            "parameters.goal=2.5 intervals=50",
            "parameters.mu=0.5",
            "parameters.mu=1.1",
            "parameters.mu=0.65 parameters.goal=1.5",
            "parameters.m_hip=5",
            "parameters.m_hip=3 parameters.m_thigh=1.4",
            "parameters.m_shank=0.8 intervals=70",
            "intervals=40",
            "intervals=80 parameters.goal=2",
            "intervals=90");

    private ContactStudies() {}

    public static void main(String[] arguments) {
        System.out.println(
                "| Change | Status | Cost | Replay | Iterations | Search, ms an iteration | Wall, s | CPU, s |");
        if (arguments.length == 0 || arguments[0].equals("variations")) {
            VARIATIONS.forEach(change -> solve("monoped", change));
            return;
        }
        List<String> counts = arguments.length > 1
                ? Arrays.asList(arguments).subList(1, arguments.length)
                : List.of("30", "40", "50", "60", "70", "80", "90");
        for (String count : counts) {
            solve("monoped-paper", "intervals=" + count + " reformulation=heaviside");
            solve("monoped-paper", "intervals=" + count + " reformulation=stewart");
        }
    }

    private static void solve(String name, String change) {
        SwitchedSystem system = Problems.load(name, change.split(" "));
        OperatingSystemMXBean process = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        SearchClock clock = new SearchClock();
        long began = process.getProcessCpuTime();
        Result result = Optimizer.optimize(system, null, clock);
        ControlSolution solution = Objects.requireNonNull(result.control());
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f | %.4f | %d | %.1f | %.1f | %.1f |%n",
                change.replace("parameters.", ""),
                result.status().keyword(),
                solution.objective(),
                solution.replayError(),
                result.iterations(),
                clock.nanoseconds.sum() / 1e6 / clock.iterations.sum(),
                result.seconds(),
                (process.getProcessCpuTime() - began) / 1e9);
    }

    /** Sums the solver thread's CPU time between two reports of the search, the phase that the reformulation changes. */
    private static final class SearchClock implements Monitor {
        private final LongAdder nanoseconds = new LongAdder();
        private final LongAdder iterations = new LongAdder();
        private final ThreadLocal<Long> last = ThreadLocal.withInitial(() -> -1L);

        @Override
        public void report(Progress progress) {
            long now = progress.phase().startsWith("Searching")
                    ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                    : -1;
            if (now >= 0 && last.get() >= 0) {
                nanoseconds.add(now - last.get());
                iterations.increment();
            }
            last.set(now);
        }
    }
}
