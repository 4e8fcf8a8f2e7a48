package org.switchbench.simulate.verify;

import java.util.function.IntFunction;
import org.switchbench.result.Mode;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;

/** The complementarity conditions of {@link FesdResidual}, element by element. */
final class ComplementarityResidual {
    private final VectorField field;
    private final KernelLayout layout;
    private final boolean cross;

    /** By level, its largest violation and the element of it. */
    private final double[] violations;

    private final int[] worst;
    private double outOfRange;
    private double outOfCone;
    private double largestForce;

    /** Without {@code cross}, α and λ are compared at the same stage point only. */
    ComplementarityResidual(VectorField field, boolean cross) {
        this.field = field;
        this.cross = cross;
        layout = field.layout;
        violations = new double[layout.flow];
        worst = new int[layout.flow];
    }

    void check(int element, Mode mode, KernelPoint first, KernelPoint[] stages, KernelPoint last) {
        for (int j = 0; j < layout.switches; j++) {
            // A level that moves with a free z is known only where that z is.
            note(
                    j,
                    element,
                    cross && !field.isAlgebraic(j, stages[0]) && !(field.equations.nested[j] && layout.unknowns > 0)
                            ? crossProduct(j, first, stages, last)
                            : stageProduct(j, stages));
        }
        for (int contact = 0; contact < layout.contacts; contact++) {
            checkContact(element, mode.contacts().get(contact), layout.normal(contact), first, last);
            checkForces(mode.contacts().get(contact), contact, stages);
        }
        for (int k = 0; k < layout.unknowns * stages.length; k++) {
            int pair = layout.firstUnknown + k % layout.unknowns;
            note(pair, element, Math.abs(stages[k / layout.unknowns].out[pair]));
        }
    }

    /** The largest of α_m λⁿ_m' and (1 − α_m) λᵖ_m' over the stages m and over the stages and boundaries m'. */
    private double crossProduct(int j, KernelPoint first, KernelPoint[] stages, KernelPoint last) {
        double least = first.out[j] < last.out[j] ? first.out[j] : last.out[j];
        double most = first.out[j] < last.out[j] ? last.out[j] : first.out[j];
        double low = 1;
        double high = 0;
        for (KernelPoint stage : stages) {
            double psi = stage.out[j];
            double alpha = stage.in[layout.z + j];
            least = psi < least ? psi : least;
            most = psi > most ? psi : most;
            low = alpha < low ? alpha : low;
            high = alpha > high ? alpha : high;
        }
        return product(low, high, least, most);
    }

    private double stageProduct(int j, KernelPoint[] stages) {
        double largest = 0;
        for (KernelPoint stage : stages) {
            double alpha = stage.in[layout.z + j];
            largest = Math.max(largest, product(alpha, alpha, stage.out[j], stage.out[j]));
        }
        return largest;
    }

    private double product(double lowAlpha, double highAlpha, double leastPsi, double mostPsi) {
        if (lowAlpha < 0 || highAlpha > 1) {
            outOfRange = Math.max(outOfRange, Math.max(-lowAlpha, highAlpha - 1));
        }
        return (leastPsi < 0 ? -highAlpha * leastPsi : 0) + (mostPsi > 0 ? (1 - lowAlpha) * mostPsi : 0);
    }

    /** The equations of lasting contact depend on each other, so gap and speeds are required at the boundaries only. */
    private void checkContact(int element, Mode.Contact state, int normal, KernelPoint first, KernelPoint last) {
        if (state == Mode.Contact.OPEN) {
            note(normal, element, Math.min(0, first.out[normal]) - last.out[normal]);
        } else if (last.in[layout.clock] == 1) {
            note(normal, element, Math.abs(last.out[normal] - Math.min(0, first.out[normal])));
            note(layout.inner + normal, element, Math.abs(last.out[layout.inner + normal]));
        }
        double slip = last.out[normal + 1];
        note(
                normal + 1,
                element,
                switch (state) {
                    case STICK -> Math.abs(slip);
                    case SLIP_FORWARD -> -slip;
                    case SLIP_BACKWARD -> slip;
                    default -> 0;
                });
    }

    /** N ≥ 0 and |T| ≤ μN, with T = ∓μN in slip. */
    private void checkForces(Mode.Contact state, int contact, KernelPoint[] stages) {
        for (KernelPoint stage : stages) {
            double normal = stage.in[layout.z + layout.normal(contact)];
            double friction = stage.in[layout.z + layout.normal(contact) + 1];
            double limit = field.friction(contact) * normal;
            double excess = switch (state) {
                case SLIP_FORWARD -> Math.abs(friction + limit);
                case SLIP_BACKWARD -> Math.abs(friction - limit);
                default -> Math.abs(friction) - limit;
            };
            outOfCone = Math.max(outOfCone, Math.max(-normal, excess));
            largestForce = Math.max(largestForce, Math.abs(normal));
        }
    }

    private void note(int level, int element, double violation) {
        if (violation > violations[level]) {
            violations[level] = violation;
            worst[level] = element;
        }
    }

    /** The largest violation, given the sizes of the outputs in any element. */
    double scaled(IntFunction<double[]> sizes) {
        double largest = Math.max(outOfRange, outOfCone == 0 ? 0 : outOfCone / largestForce);
        for (int level = 0; level < layout.flow; level++) {
            if (violations[level] > 0) {
                largest = Math.max(largest, violations[level] / sizes.apply(worst[level])[level]);
            }
        }
        return largest;
    }
}
