package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;

/** Expressions compiled for evaluation at points of a path. An instance serves one thread. */
public final class Probe {
    /** Variations are measured over this share of each size, which sees a square's growth at its minimum. */
    private static final double REACH = 0.25;

    private static final int SAMPLES = 8;

    private final Kernel kernel;
    private final double[] in;
    private final int outputs;

    private final int time;
    private final boolean held;

    /** The outputs are expressions of the system's states, controls, α, time and parameters. */
    public Probe(SwitchedSystem system, double[] parameters, List<Expr> outputs) {
        this(system, system.parameters(), parameters, outputs);
    }

    /** The same with other symbols whose values never change. */
    Probe(SwitchedSystem system, List<Expr> fixed, double[] values, List<Expr> outputs) {
        List<Expr> inputs = new ArrayList<>(system.states());
        inputs.addAll(system.controls());
        inputs.addAll(system.alphas());
        inputs.add(system.time());
        inputs.addAll(fixed);
        this.kernel = Kernel.compile(inputs, outputs);
        this.outputs = outputs.size();

        time = inputs.size() - fixed.size() - 1;
        held = Signals.jumps(outputs);
        in = new double[inputs.size()];
        System.arraycopy(values, 0, in, in.length - values.length, values.length);
    }

    public double[] at(double[] state, double[] controls, double[] alphas, double at) {
        System.arraycopy(state, 0, in, 0, state.length);
        System.arraycopy(controls, 0, in, state.length, controls.length);
        System.arraycopy(alphas, 0, in, state.length + controls.length, alphas.length);
        in[time] = at;
        double[] out = new double[outputs];
        kernel.evaluate(in, out);
        return out;
    }

    /** At a stage point. A signal that jumps at the element's end still has its earlier value there. */
    public double[] atStage(Path path, Span span, Element element, int stage) {
        double latest = span.end() - 2 * Signals.SAME_TIME * path.horizon();
        return at(
                element.stages()[stage],
                path.controls()[span.interval()],
                element.alphas()[stage],
                path.origin() + Math.min(element.stageTime(stage), held ? latest : span.end()));
    }

    @API(status = INTERNAL)
    public double[] atFirst(Path path, Span span, Element element) {
        return at(
                element.first(), path.controls()[span.interval()], element.alphas(0), path.origin() + element.start());
    }

    @API(status = INTERNAL)
    public double[] atLast(Path path, Span span, Element element) {
        return at(element.last(), path.controls()[span.interval()], element.alphas(1), path.origin() + element.end());
    }

    /** How much each output changes, on average along a path, when each input in turn moves by its size. */
    public double[] variation(Path path, Scales scales, boolean withTime) {
        double[] mean = new double[outputs];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Span span = path.spans().get((2 * sample + 1) * path.spans().size() / (2 * SAMPLES));
            double[] values = atStage(path, span, span.elements().get(0), 0);
            addVariation(values, scales, withTime ? path.horizon() : 0, 1.0 / SAMPLES, mean);
        }
        return mean;
    }

    /** The values at the end of a path. */
    public double[] atEnd(Path path) {
        Element last = path.lastElement();
        double[] alphas = last.alphas()[last.alphas().length - 1];
        return at(last.last(), path.controls()[path.controls().length - 1], alphas, path.origin() + path.horizon());
    }

    public double[] variationAtEnd(Path path, Scales scales, boolean withTime) {
        double[] sum = new double[outputs];
        addVariation(atEnd(path), scales, withTime ? path.horizon() : 0, 1, sum);
        return sum;
    }

    /** Moves around the point last evaluated. A side on which an output is not finite does not count. */
    private void addVariation(double[] values, Scales scales, double duration, double share, double[] sum) {
        double[] sizes = new double[time + 1];
        System.arraycopy(scales.states(), 0, sizes, 0, scales.states().length);
        System.arraycopy(scales.controls(), 0, sizes, scales.states().length, scales.controls().length);
        Arrays.fill(sizes, scales.states().length + scales.controls().length, time, 1);
        sizes[time] = duration;
        double[][] moved = new double[2][outputs];
        for (int i = 0; i < sizes.length; i++) {
            double centre = in[i];
            for (int side = 0; side < 2; side++) {
                in[i] = centre + (2 * side - 1) * REACH * sizes[i];
                kernel.evaluate(in, moved[side]);
            }
            in[i] = centre;
            for (int k = 0; k < outputs; k++) {
                sum[k] += share / REACH * Math.max(distance(moved[0][k], values[k]), distance(moved[1][k], values[k]));
            }
        }
    }

    private static double distance(double a, double b) {
        return Double.isFinite(a - b) ? Math.abs(a - b) : 0;
    }
}
