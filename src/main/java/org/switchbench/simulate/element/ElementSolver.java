package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.MethodAccuracy;
import org.switchbench.simulate.numerics.Precision;
import org.switchbench.simulate.numerics.StageWeights;

/** Solves one finite element of a given length in a given mode. */
@API(status = INTERNAL)
public final class ElementSolver {
    private static final int MOST_CORRECTIONS = 30;

    /** Sizes change slowly along equal elements, and whoever comes near a decision measures again. */
    private static final int MEASURE_EVERY = 8;

    private static final double NEAR = 2;

    /** A level that is held by no equation of its own gathers the roundings of many elements. */
    private static final double HELD_DRIFT = Precision.VIOLATION * Precision.EPSILON;

    /** An element continues the last one if it starts within this share of its length from where that ended. */
    private static final double SEAM = 1e-6;

    public final VectorField field;
    public final RoundingScales rounding;
    public final CouplingSolver coupling;

    private final StageWeights method;
    private final Linearization linear;
    private final Newton newton;
    private final MethodAccuracy accuracy;
    private @Nullable String undefined;

    private final KernelLayout layout;
    private final Predictor predictor;
    private boolean biased;
    private boolean drifted;
    private @Nullable ActiveSet measuredMode;
    private double measuredStep;
    private double left = Double.NaN;
    private double reached;
    private int age;

    public ElementSolver(VectorField field, StageWeights method) {
        this.field = field;
        this.method = method;
        layout = field.layout;
        rounding = new RoundingScales(field);
        coupling = new CouplingSolver(field, rounding);
        linear = new Linearization(field, rounding);
        newton = new Newton(field, method, rounding, linear);
        accuracy = new MethodAccuracy(method.tableau, newton.filterShift());
        predictor = new Predictor(method, layout);
    }

    public FiniteElement newElement() {
        return new FiniteElement(layout, method);
    }

    public StageWeights method() {
        return method;
    }

    public MethodAccuracy accuracy() {
        return accuracy;
    }

    public int iterations() {
        return newton.iterations;
    }

    /** Why the last solve failed, if a value was not finite. */
    public @Nullable String undefined() {
        return undefined;
    }

    /** Measures the rounding at an element's end, deeply enough to judge its guards. */
    public void measure(FiniteElement element) {
        if (!rounding.isMeasuredDeeplyAt(element.end)) {
            element.measure(rounding, Newton.DEEPEST);
        }
    }

    /** Whether no radicand has turned negative at an element's end. */
    public boolean isDefined(FiniteElement element) {
        undefined = field.roots.undefinedAt(element.end);
        return undefined == null;
    }

    /** Puts a point exactly onto the surfaces that its mode holds. */
    public void project(KernelPoint point, ActiveSet mode) {
        if (mode.basis.rank() > 0 && newton.refresh(point, mode)) {
            linear.project(point, mode, true);
            coupling.settle(point, mode.basis, true);
        }
    }

    /**
     * The defect of an element's polynomial at its first boundary, in the units of the states. With {@code bothEnds}
     * the other boundary counts too, since a root may reach zero after the last stage point.
     */
    void defect(FiniteElement element, boolean bothEnds, double[] into) {
        double share = 1 / newton.filterShift();
        for (int k = 0; k < layout.states; k++) {
            into[k] = share * (element.h * element.start.out[layout.flow + k] - element.combine(method.startSlope, k));
            if (bothEnds && !method.tableau.endsAtStage()) {
                double last = share * element.h * (element.end.out[layout.flow + k] - element.rate(k, 1));
                into[k] = Math.abs(last) > Math.abs(into[k]) ? last : into[k];
            }
        }
    }

    /** How far a state at the end of the last element was moved back onto the held surfaces, unless by rounding only. */
    double projection(FiniteElement element, ActiveSet mode, int k) {
        return mode.basis.rank() == 0 || !drifted
                ? 0
                : Math.abs(element.start.in[k] + element.combine(method.end, k) - element.end.in[k]);
    }

    /** Takes the stiff components of a defect of the element that was solved last down to their true size. */
    void filter(double[] defect) {
        newton.filter(defect);
    }

    /** On success the element's end is consistent and evaluated. */
    public boolean solve(FiniteElement element, KernelPoint start, double h, ActiveSet mode) {
        undefined = null;
        rounding.moveOn();
        element.begin(start, h, field);
        for (int i = 0; biased && i < method.count; i++) {
            Arrays.fill(newton.bias[i], 0);
        }
        biased = false;
        boolean again = start.numericalTime == left && isNear(h, reached - left);
        if (mode != measuredMode || !(again || Math.abs(start.numericalTime - reached) < h * SEAM)) {
            // Sizes from some other attempt, perhaps a wild one, must not judge this iteration.
            Arrays.fill(rounding.span, 0);
            rounding.measure(start, h, mode.basis.rank() == 0 ? 1 : Newton.DEEPEST);
        }
        predictor.guess(element, mode, field.roots.any());
        if (!newton.solve(element, mode)) {
            predictor.clear(element);
            rounding.measure(element.start, h, newton.depth);
            if (!newton.refresh(element.start, mode) || !newton.solve(element, mode)) {
                return fail(element);
            }
        }
        if (!((mode.basis.rank() == 0 || holdStagesOnSurfaces(element, mode)) && finish(element, mode))) {
            return fail(element);
        }
        element.span(rounding.span);
        if (mode != measuredMode
                || !isNear(h, measuredStep)
                || ++age == MEASURE_EVERY
                || rounding.hasShrunk(element.end)) {
            element.measure(rounding, newton.depth);
            measuredMode = mode;
            measuredStep = h;
            age = 0;
        }
        left = start.numericalTime;
        reached = element.end.numericalTime;
        predictor.remember(element, mode);
        return true;
    }

    /** Whether the sizes of one length serve for another. Under a root they can change by orders with it. */
    private boolean isNear(double h, double other) {
        return h == other || (h < NEAR * other && other < NEAR * h && !field.roots.any());
    }

    /** Forgets what the failed attempt left, and looks for a cause just ahead of the start. */
    private boolean fail(FiniteElement element) {
        linear.mode = null;
        measuredMode = null;
        KernelPoint ahead = element.end;
        element.locate(1, ahead, field);
        for (int k = 0; k < layout.states; k++) {
            ahead.in[k] = element.start.in[k] + element.h * element.start.out[layout.flow + k];
        }
        field.evaluate(ahead);
        undefined = field.undefinedAt(ahead);
        return false;
    }

    /**
     * The paper holds ψ = 0 at the stage points, where the iteration holds dψ/dt = 0. For a plane these are the same.
     * For a curved surface a small bias of the rates closes the difference. Gauss-Legendre goes without: it cannot hold
     * ψ at its stages and at its end too.
     */
    private boolean holdStagesOnSurfaces(FiniteElement element, ActiveSet mode) {
        double previous = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_CORRECTIONS && method.tableau.endsAtStage(); round++) {
            double worst = 0;
            for (int row = 0; row < mode.basis.rank(); row++) {
                int pair = mode.basis.rows()[row];
                if (layout.isSwitch(pair)
                        && !field.equations.affine[pair]
                        && field.equations.chains[pair].length == 1) {
                    worst = Math.max(worst, addBias(element, row, pair));
                }
            }
            if (worst == 0 || worst >= previous) {
                break;
            }
            previous = worst;
            if (!newton.solve(element, mode)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the drift of the stages in units of rounding, or 0 if it is only that. */
    private double addBias(FiniteElement element, int row, int pair) {
        double worst = 0;
        for (KernelPoint stage : element.stages) {
            field.evaluateLevels(stage);
            worst = Math.max(worst, Math.abs(stage.out[pair] - element.start.out[pair]));
        }
        worst /= 4 * Precision.EPSILON * rounding.size[pair];
        if (!(worst > 1)) {
            return 0;
        }
        biased = true;
        for (int k = 0; k < method.inverse.length; k++) {
            double drift = element.stages[k % method.count].out[pair] - element.start.out[pair];
            newton.bias[k / method.count][row] += method.inverse[k] * drift / element.h;
        }
        return worst;
    }

    private boolean finish(FiniteElement element, ActiveSet mode) {
        KernelPoint end = element.end;
        element.locate(1, end, field);
        for (int k = 0; k < layout.states; k++) {
            end.in[k] = element.start.in[k] + element.combine(method.end, k);
        }
        if (mode.basis.rank() > 0) {
            for (int pair : mode.basis.columns()) {
                end.in[layout.z + pair] = element.algebraic(pair, 1);
            }
            boolean projected = linear.project(end, mode, false);
            drifted = linear.drift() > Precision.VIOLATION;
            if (!projected && newton.refresh(end, mode)) {
                linear.project(end, mode, false);
            }
        }
        return coupling.settle(end, mode.basis, true) && field.undefinedAt(end) == null;
    }

    /** How far rounding alone can move a guard. */
    public double noise(Guard guard) {
        return switch (guard.kind()) {
            case LEVEL, JUMP -> Precision.EPSILON * rounding.size[guard.index()];
            case DEPENDENT ->
                (guard.index() < layout.flow ? HELD_DRIFT : Precision.DEPENDENT) * rounding.size[guard.index()];
            case BOUND ->
                coupling.noise(guard.pair())
                        + (guard.friction() == 0 ? 0 : guard.friction() * coupling.noise(guard.pair() - 1));
        };
    }
}
