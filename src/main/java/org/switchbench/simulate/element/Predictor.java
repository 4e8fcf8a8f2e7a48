package org.switchbench.simulate.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.numerics.StageWeights;

/** Newton's first guess: the last collocation polynomial of the same mode, continued or cut to the new element. */
final class Predictor {
    /** Beyond this many of its own lengths a polynomial is a worse guess than none. */
    private static final double REACH = 7;

    private final StageWeights method;
    private final KernelLayout layout;
    private final double[][] increments;
    private final double[][] algebraics;
    private final double[] weights;
    private final double[] algebraicWeights;
    private @Nullable ActiveSet mode;
    private double start;
    private double end;
    private double length;
    private double offset = Double.NaN;
    private double ratio;

    Predictor(StageWeights method, KernelLayout layout) {
        this.method = method;
        this.layout = layout;
        increments = new double[method.count][layout.states];
        algebraics = new double[method.count][layout.pairs];
        weights = new double[method.count * method.count];
        algebraicWeights = new double[weights.length];
    }

    void remember(FiniteElement element, ActiveSet solvedIn) {
        mode = solvedIn;
        start = element.start.numericalTime;
        end = element.end.numericalTime;
        length = element.h;
        for (int i = 0; i < method.count; i++) {
            System.arraycopy(element.increments[i], 0, increments[i], 0, layout.states);
            for (int pair : solvedIn.basis.columns()) {
                algebraics[i][pair] = element.stages[i].in[layout.z + pair];
            }
        }
    }

    /**
     * Sets the increments and the free z of an element that has begun.
     *
     * @param moving whether to follow the tangent where there is no polynomial, as a root has no useful slope at zero
     */
    void guess(FiniteElement element, ActiveSet wanted, boolean moving) {
        double from = element.start.numericalTime;
        boolean continues = Math.abs(from - end) < Math.abs(from - start);
        if (wanted != mode || element.h > REACH * length || Math.abs(from - (continues ? end : start)) > length / 2) {
            clear(element);
            for (int i = 0; moving && i < method.count; i++) {
                for (int k = 0; k < layout.states; k++) {
                    element.increments[i][k] = method.c[i] * element.h * element.start.out[layout.flow + k];
                }
            }
            return;
        }
        prepare(continues ? 1 : 0, element.h / length);
        StageWeights.combine(weights, increments, element.increments);
        int s = method.count;
        for (int pair : wanted.basis.columns()) {
            for (int i = 0; i < s; i++) {
                double sum = 0;
                for (int j = 0; j < s; j++) {
                    sum += algebraicWeights[i * s + j] * algebraics[j][pair];
                }
                element.stages[i].in[layout.z + pair] = sum;
            }
        }
    }

    /** The guess that nothing changes. */
    void clear(FiniteElement element) {
        for (int i = 0; i < method.count; i++) {
            Arrays.fill(element.increments[i], 0);
            System.arraycopy(element.start.in, layout.z, element.stages[i].in, layout.z, layout.pairs);
        }
    }

    private void prepare(double newOffset, double newRatio) {
        if (newOffset == offset && newRatio == ratio) {
            return;
        }
        offset = newOffset;
        ratio = newRatio;
        int s = method.count;
        for (int i = 0; i < s; i++) {
            double fraction = offset + ratio * method.c[i];
            method.lagrange(fraction, algebraicWeights, i * s);
            for (int j = 0; j < s; j++) {
                weights[i * s + j] = algebraicWeights[i * s + j] * fraction / method.c[j] - offset * method.end[j];
            }
        }
    }
}
