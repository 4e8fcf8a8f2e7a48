package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Op;
import org.switchbench.result.ControlSolution;

/** Replays a solution with tiny explicit steps of the time-frozen system, which chatter where it slides. */
final class EulerReplay {
    private static final int STEPS = 20_000;

    /** Both sides go on for this share of an interval, so that an impact on a boundary is over for both. */
    private static final double OVERRUN = 0.01;

    private final Kernel rates;
    private final int clock;

    private EulerReplay(SwitchedSystem system) {
        SwitchedSystem frozen = system.timeFrozen();
        List<Expr> steps =
                frozen.psis().stream().map(psi -> Expr.call(Op.STEP, psi)).toList();
        List<Expr> field = Graph.substitute(frozen.rates(), frozen.alphas(), steps).stream()
                .map(frozen::valued)
                .toList();
        rates = Kernel.compile(
                Stream.concat(frozen.states().stream(), frozen.controls().stream())
                        .toList(),
                field);
        clock = system.states().size();
    }

    /** The largest miss of a node, as a share of that state's range over the nodes. */
    static double error(SwitchedSystem system, ControlSolution solution) {
        EulerReplay replay = new EulerReplay(system);
        double[] times = solution.times();
        double error = 0;
        for (int k = 0; k + 1 < times.length; k++) {
            double length = times[k + 1] - times[k];
            double end = times[k + 1] + OVERRUN * length;
            double[] reached = replay.run(solution.nodes()[k], solution.controls()[k], times[k], end, length / STEPS);
            double[] claimed =
                    replay.run(solution.nodes()[k + 1], solution.controls()[k], times[k + 1], end, length / STEPS);
            for (int i = 0; i < replay.clock; i++) {
                int state = i;
                var values = Arrays.stream(solution.nodes())
                        .mapToDouble(node -> node[state])
                        .summaryStatistics();
                error = Math.max(error, Math.abs(reached[i] - claimed[i]) / (values.getMax() - values.getMin()));
            }
        }
        return error;
    }

    private double[] run(double[] state, double[] controls, double from, double to, double h) {
        double[] in = Arrays.copyOf(state, clock + 1 + controls.length);
        in[clock] = from;
        System.arraycopy(controls, 0, in, clock + 1, controls.length);
        double[] out = new double[clock + 1];
        for (int step = 0; in[clock] < to && step < 100 * STEPS; step++) {
            rates.evaluate(in, out);
            for (int i = 0; i <= clock; i++) {
                in[i] += h * out[i];
            }
        }
        return in;
    }
}
