package org.switchbench.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Op;
import org.switchbench.project.LargeProject;
import org.switchbench.project.Project;
import org.switchbench.simulate.Simulator;

/**
 * Processor time to read a project, to compile it for simulation, and to write what {@code inspect} shows, at a tenth,
 * three tenths and the whole of each family's largest size. The arguments name families; none means all.
 */
public final class ReadingScaling {
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final int MORE_THAN_CACHED = 600;
    private static final int MORE_THAN_CACHED_SYSTEMS = 10;
    private static final int[] TENTHS = {1, 3, 10};
    private static final List<String> STAGES = List.of("read", "compile", "inspect");

    private ReadingScaling() {}

    public static void main(String[] arguments) {
        List<LargeProject> families = arguments.length == 0
                ? List.of(LargeProject.values())
                : Arrays.stream(arguments)
                        .map(name -> LargeProject.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        families.forEach(ReadingScaling::measure);
    }

    /** The least of each time. Every round has a text of its own, since the last few are remembered. */
    private static void measure(LargeProject family) {
        double[][] least = new double[STAGES.size()][TENTHS.length];
        Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (int round = 0; round < ROUNDS; round++) {
            for (int size = 0; size < TENTHS.length; size++) {
                double[] times = stages(family.text(family.largest * TENTHS[size] / 10) + "# " + round);
                for (int stage = 0; stage < times.length; stage++) {
                    least[stage][size] = Math.min(least[stage][size], times[stage]);
                }
            }
        }
        System.out.printf(Locale.ROOT, "%-12s %5d", family.name().toLowerCase(Locale.ROOT), family.largest);
        IntStream.range(0, STAGES.size())
                .forEach(stage -> System.out.printf(
                        Locale.ROOT,
                        " | %s %5.1f %6.1f %7.1f ms %4.0fx",
                        STAGES.get(stage),
                        least[stage][0],
                        least[stage][1],
                        least[stage][2],
                        least[stage][2] / least[stage][0]));
        System.out.println();
    }

    private static double[] stages(String text) {
        double[] times = new double[STAGES.size()];
        Project project = timed(times, 0, () -> Project.read(text, null));
        forgetKernels();
        timed(times, 1, () -> Simulator.of(project.system()));
        timed(times, 2, () -> StructureReport.text(Structure.of(project.system(), 0)));
        return times;
    }

    /** Crowds the project's kernels out of the caches. */
    private static void forgetKernels() {
        for (int n = 1; n <= MORE_THAN_CACHED_SYSTEMS; n++) {
            Simulator.of(Project.read(LargeProject.MEASURES.text(n), null).system());
        }
        Expr x = Expr.symbol("x");
        for (int k = 0; k < MORE_THAN_CACHED; k++) {
            Expr filler = x;
            for (int bits = k + 2; bits > 1; bits >>= 1) {
                filler = Expr.call(bits % 2 == 0 ? Op.SIN : Op.COS, filler);
            }
            Kernel.compile(List.of(x), List.of(filler));
        }
    }

    private static <T> T timed(double[] times, int stage, Supplier<T> work) {
        long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        T made = work.get();
        times[stage] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started) * 1e-6;
        return made;
    }
}
