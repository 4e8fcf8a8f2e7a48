package org.switchbench.simulate.march;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.CouplingSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.element.StageSystem;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.mode.SideSearch;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/** The complementarity problem of one time-stepping element. Sides are listed stage by stage. */
final class SteppedElement {
    private static final int MOST_ITERATIONS = 30;

    /** Factors from an earlier element serve for this many iterations. */
    private static final int CHORD_ITERATIONS = 3;

    /** A change of α counts for less than one of the states, since ψ = 0 determines α only to rounding over h. */
    private static final double ALPHA_WEIGHT = 1e-6;

    private static final double ALPHA_SLACK = 1e-9;

    /** Keeps the matrix regular where α does not act on ψ; α then runs out of its range, towards the right side. */
    private static final double DAMPING = 1e-13;

    /** Where α barely acts on ψ it does so nonlinearly, and Newton's method needs a start near the right root. */
    private static final double[] FIRST_ALPHAS = {0.5, 0, 1, 0.25, 0.75};

    final FiniteElement element;
    int iterations;

    private final VectorField field;
    private final KernelLayout layout;
    private final StageWeights method;
    private final RoundingScales rounding;
    private final StageSystem system;
    private final double[] damping;
    private final BitSet doubted = new BitSet();
    private byte @Nullable [] factored;
    private @Nullable String undefined;
    private double firstAlpha;
    private int depth = 2;

    SteppedElement(VectorField field, StageWeights method) {
        this.field = field;
        this.method = method;
        layout = field.layout;
        element = new FiniteElement(layout, method);
        rounding = new RoundingScales(field);
        system = new StageSystem(field, method);
        damping = new double[layout.pairs];
    }

    /** Solves the element from a point, and returns its sides. */
    byte[] solve(KernelPoint start, double h, byte[] guess) {
        element.begin(start, h, field);
        rounding.measure(start, h, depth);
        depth = Arrays.equals(guess, factored) ? depth : 2;
        doubted.clear();
        undefined = null;
        byte[] sides = null;
        for (int attempt = 0; attempt < FIRST_ALPHAS.length && sides == null; attempt++) {
            firstAlpha = FIRST_ALPHAS[attempt];
            sides = SideSearch.find(guess, new BitSet(), this::judge);
        }
        if (sides == null) {
            throw Halt.failure(
                    start.time,
                    undefined != null
                            ? undefined
                            : "the equations of the next element have no solution that could be found; the solution may blow up here, or the step is too long");
        }
        KernelPoint end = element.end;
        end.set(element.stages[method.count - 1]);
        for (int k = 0; k < layout.states; k++) {
            end.in[k] = start.in[k] + element.combine(method.end, k);
            rounding.span[k] = Math.abs(end.in[k] - start.in[k]);
        }
        return sides;
    }

    /** Carries variations through the element that was just solved. */
    void propagate(Collection<double[]> variations) {
        system.factor(element, damping);
        variations.forEach(system::propagate);
    }

    private SideSearch.Verdict judge(byte[] sides) {
        SideSearch.Verdict verdict = new SideSearch.Verdict(sides);
        if (!newton(sides)) {
            verdict.refuse();
        }
        for (int index = 0; index < sides.length; index++) {
            KernelPoint stage = element.stages[index / layout.pairs];
            int pair = index % layout.pairs;
            double offCentre = stage.in[layout.z + pair] - 0.5;
            if (sides[index] == Side.HELD && Math.abs(offCentre) > 0.5 + ALPHA_SLACK) {
                verdict.suggest(index, Side.of(offCentre), Side.of(-offCentre));
            } else if (sides[index] * stage.out[pair]
                    < -Precision.VIOLATION * Precision.EPSILON * rounding.size[pair]) {
                verdict.suggest(index, Side.opposite(sides[index]), Side.HELD);
            } else if (sides[index] != Side.HELD) {
                continue;
            }
            for (int i = 0; i < method.count; i++) {
                doubted.set(i * layout.pairs + pair);
            }
        }
        verdict.undecided.or(doubted);
        return verdict;
    }

    private boolean newton(byte[] sides) {
        boolean reuse = Arrays.equals(sides, factored);
        impose(sides, reuse);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && evaluate(); iteration++) {
            if (!reuse || iteration >= CHORD_ITERATIONS) {
                factored = system.factor(element, damping) ? sides : null;
            }
            double length = factored == null ? Double.NaN : correct();
            if (CouplingSolver.converged(length, previous)) {
                return evaluate();
            }
            if (!(length < 1)) {
                break;
            }
            if (iteration > CHORD_ITERATIONS && length > previous / 2) {
                // Some state may be nothing but rounding that comes from further up a chain.
                depth = Math.min(depth + 1, layout.states + 1);
                rounding.measure(element.start, element.h, depth);
            }
            previous = length;
        }
        factored = null;
        return false;
    }

    private void impose(byte[] sides, boolean reuse) {
        if (!reuse) {
            system.clear();
        }
        for (int i = 0; i < method.count; i++) {
            KernelPoint stage = element.stages[i];
            Arrays.fill(element.increments[i], 0);
            for (int pair = 0; pair < layout.pairs; pair++) {
                byte side = sides[i * layout.pairs + pair];
                stage.in[layout.z + pair] = side == Side.HELD ? firstAlpha : side == Side.POSITIVE ? 1 : 0;
                stage.in[layout.held + pair] = side == Side.HELD ? 1 : 0;
                damping[pair] = DAMPING * rounding.size[pair];
                if (side == Side.HELD && !reuse) {
                    system.constrain(i, pair, pair);
                }
            }
        }
    }

    private boolean evaluate() {
        element.placeStages();
        for (KernelPoint stage : element.stages) {
            field.kernels.flow.evaluate(stage.in, stage.out);
            String cause = field.undefinedAt(stage);
            if (cause != null) {
                undefined = cause;
                return false;
            }
        }
        return true;
    }

    private double correct() {
        iterations++;
        system.correct(element);
        double length = 0;
        for (int i = 0; i < method.count; i++) {
            for (int k = 0; k < layout.states; k++) {
                double change = system.change(i, k);
                element.increments[i][k] += change;
                length = Math.max(
                        length,
                        Math.abs(change)
                                / (rounding.scale[k] + Math.abs(element.increments[i][k]) + Math.abs(change))
                                / 4);
            }
            for (int z = layout.z; z < layout.clock; z++) {
                element.stages[i].in[z] += system.change(i, z);
                length = Math.max(length, ALPHA_WEIGHT * Math.abs(system.change(i, z)));
            }
        }
        return length;
    }
}
