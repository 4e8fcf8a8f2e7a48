package org.switchbench.simulate.verify;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.journal.Notes;

/**
 * Puts a finished trajectory u into the model's inclusion, at Gauss points that are no stage points. With B the
 * {@link StateBox}, it must be a solution in Filippov's approximate sense:
 *
 * <pre>u(t) − u(0) ∈ ∫ F(u + B) dt + B,  and each ψ(u + B) has the sign that its α claims.</pre>
 *
 * F(u + B) is found by moving the states and evaluating, so no bound on rounding can excuse anything.
 */
final class InclusionCheck {

    /** The limit of infinitely many switches may be reached by a jump of this share of a state's range. */
    private static final double HAND_OVER = 0.05;

    private final SwitchedSystem system;
    private final Trajectory trajectory;
    private final ModelSampler model;
    private final StateBox box;
    private final int n;
    private final Tableau gauss;
    private final double[][] weights;

    /** By state: the integral of its rate over the element, and the sum of what has not been explained so far. */
    private final double[] integral;

    private final double[] unexplained;

    /** By level: the sign that it must have, or 0 if it must be zero, or NaN if it is free; and its zero. */
    private final double[] signs;

    private final double[] zeros;
    private double[] start;
    private double[] end;

    /** {@code share} is η. */
    InclusionCheck(
            SwitchedSystem system,
            ModelSampler.Compiled compiled,
            Request request,
            Trajectory trajectory,
            @Nullable ControlSolution applied,
            double share) {
        this.system = system;
        this.trajectory = trajectory;

        model = new ModelSampler(system, compiled, request, trajectory, applied);
        n = system.states().size();
        // Half as many points as stages integrate the leading term of the defect exactly. Two cannot be stage points.
        int points = Math.max(2, (trajectory.stages() + 2) / 2);
        gauss = Tableau.of(Discretization.DEFAULT.withMethod(
                Discretization.Scheme.GAUSS_LEGENDRE, points == trajectory.stages() ? points + 1 : points));
        weights = new double[gauss.stages() + 2][];
        Arrays.setAll(weights, i -> model.weights(i < gauss.stages() ? gauss.c(i) : i - gauss.stages()));
        start = trajectory.state(0);
        end = start.clone();
        box = new StateBox(trajectory, model, share);
        integral = new double[n];
        unexplained = new double[n];
        signs = new double[model.out.length - n];
        zeros = new double[signs.length];
    }

    /** The first fault, as a clause for a message; or null. {@code handedOver} names elements that start with a jump. */
    @Nullable
    String fault(IntPredicate handedOver) {
        String fault = null;
        for (int element = 0; element < trajectory.elements() && fault == null; element++) {
            fault = fault(element, handedOver.test(element));
        }
        return fault;
    }

    private @Nullable String fault(int element, boolean handedOver) {
        double[] kept = start;
        start = end;
        end = kept;
        trajectory.state(element + 1, end);
        for (int k = 0; k < n; k++) {
            box.cover(k, end[k]);
            integral[k] = 0;
        }
        if (trajectory.isEvent(element)) {
            box.forget();
            return null;
        }
        double from = trajectory.time(element);
        double duration = trajectory.time(element + 1) - from;
        String fault = null;
        if (model.enter(element)) {
            model.evaluate(from + StateBox.RESOLUTION * duration, weights[gauss.stages()]);
            claim(trajectory.mode(element), element == 0);
            box.forget();
            fault = handedOver ? null : levelFault(element, from);
        }
        boolean last = element + 1 == trajectory.elements()
                || trajectory.mode(element + 1) != trajectory.mode(element)
                || trajectory.isEvent(element + 1);
        if (last && fault == null) {
            model.evaluate(
                    Math.nextDown(from + duration) - StateBox.RESOLUTION * duration, weights[gauss.stages() + 1]);
            fault = levelFault(element, from + duration);
        }
        for (int i = 0; i < gauss.stages() && fault == null; i++) {
            double time = from + gauss.c(i) * duration;
            model.evaluate(time, weights[i]);
            box.avoidUndefined(element);
            double weight = gauss.b(i);
            for (int k = 0; k < n; k++) {
                integral[k] += weight * model.out[k];
                box.cover(k, model.state(k));
            }
            fault = handedOver ? null : levelFault(element, time);
        }
        return fault != null ? fault : rateFault(element, handedOver);
    }

    /** A contact that starts inside its surface counts as touching at that depth. */
    private void claim(Mode mode, boolean first) {
        int switches = mode.sides().size();
        for (int j = 0; j < switches; j++) {
            signs[j] = switch (mode.sides().get(j)) {
                case NEGATIVE -> -1;
                case SLIDING, TIED -> 0;
                case POSITIVE -> 1;
            };
        }
        for (int c = 0; c < mode.contacts().size(); c++) {
            int gap = switches + 2 * c;
            zeros[gap] = Math.min(0, first ? model.out[n + gap] : Math.max(zeros[gap], model.out[n + gap]));
            signs[gap] = mode.contacts().get(c) == Mode.Contact.OPEN ? 1 : 0;
            signs[gap + 1] = switch (mode.contacts().get(c)) {
                case OPEN, IMPACT, CLOSED -> Double.NaN;
                case STICK -> 0;
                case SLIP_FORWARD -> 1;
                case SLIP_BACKWARD -> -1;
            };
        }
    }

    private @Nullable String levelFault(int element, double time) {
        for (int j = 0; j < signs.length; j++) {
            double level = model.out[n + j] - zeros[j];
            double excess = signs[j] == 0 ? Math.abs(level) : -signs[j] * level;
            if (excess > 0
                    && excess > box.spread(element, n + j, excess)
                    && !box.reaches(element, n + j, excess, signs[j] == 0)) {
                int switches = system.switches().size();
                int unknown = j - switches - 2 * system.contacts().size();
                String name = unknown >= 0
                        ? "the residual of the equation for '"
                                + system.unknowns().get(unknown).name() + "'"
                        : j < switches
                                ? "'" + system.switches().get(j).name() + "'"
                                : ((j - switches) % 2 == 0 ? "the gap" : "the slip speed") + " of '"
                                        + system.contacts()
                                                .get((j - switches) / 2)
                                                .name() + "'";
                return Notes.at(time) + ", " + name + " is " + Notation.number(level, 3) + ", but was taken as "
                        + (signs[j] == 0 ? "zero" : signs[j] > 0 ? "positive" : "negative");
            }
        }
        return null;
    }

    private @Nullable String rateFault(int element, boolean handedOver) {
        double h = trajectory.numericalTime(element + 1) - trajectory.numericalTime(element);
        for (int k = 0; k < n; k++) {
            double defect = end[k] - start[k] - h * integral[k];
            double sum = unexplained[k] + (handedOver && Math.abs(defect) <= HAND_OVER * box.ranges[k] ? 0 : defect);
            double radius = box.radius(k);
            double excess = Math.abs(sum) - radius / 2;
            if (!(excess <= 0)) {
                double left =
                        Math.abs(sum) - h * box.spread(element, k, excess / h) - StateBox.RESOLUTION * Math.abs(end[k]);
                boolean explained = left <= radius || box.reaches(element, k, (Math.abs(sum) - radius) / h, false);
                sum = Math.copySign(explained ? Math.max(0, Math.min(left, radius)) : left, sum);
                if (!explained) {
                    return Notes.at(trajectory.time(element + 1)) + ", "
                            + system.stateNames().get(k)
                            + (Double.isFinite(sum)
                                    ? " has strayed by " + Notation.number(sum, 3) + " from what its rate gives"
                                    : " has a rate that is not a number");
                }
            }
            unexplained[k] = sum;
        }
        return null;
    }
}
