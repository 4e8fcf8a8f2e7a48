package org.switchbench.simulate.march;

import java.util.List;
import java.util.StringJoiner;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.event.SwitchLocator;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.numerics.Precision;

/**
 * Integrates an impact while the clock stands still. The positions are fixed and the velocities are linear in the
 * impulse, so each stretch of slip or stick (Routh's process) is one exact element.
 */
final class ImpactMarch {
    /** An element reaches this far past the predicted switch, so that the switch lies inside it. */
    private static final double OVERSHOOT = 1.25;

    /** The velocities are linear to this share, unless the kinetic energy is not quadratic in them. */
    private static final double LINEAR = 1e-3;

    /** Work above this share of the energy turned over is a gain, not rounding. */
    private static final double GAIN = 1e-8;

    private static final int MOST_ELEMENTS = 5_000;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final KernelLayout layout;
    private final FiniteElement element;
    private String striking = "";
    private boolean elastic;
    private double work;
    private double turnover;
    private double share = 1;
    private int elements;

    ImpactMarch(ElementSolver elementSolver) {
        this.elementSolver = elementSolver;
        field = elementSolver.field;
        layout = field.layout;
        element = elementSolver.newElement();
    }

    /** Tries one element. */
    void advance(RunState run) {
        ActiveSet mode = run.mode;
        if (elements == 0) {
            describe(mode);
        }
        double h = share * OVERSHOOT * untilSwitch(run.here, mode);
        if (!(h < Double.POSITIVE_INFINITY) || ++elements > MOST_ELEMENTS) {
            throw Halt.failure(
                    run.here.time,
                    "the impact at " + striking + " does not end: the contacts jam, and no finite impulse frees them");
        }
        SwitchLocator.Outcome outcome = elementSolver.solve(element, run.here, h, mode) && isLinear()
                ? run.locator.check(element, mode)
                : SwitchLocator.Outcome.FAILED;
        share = outcome == SwitchLocator.Outcome.FAILED ? share / 4 : Math.min(1, 2 * share);
        if (outcome == SwitchLocator.Outcome.FAILED) {
            return;
        }
        if (outcome != SwitchLocator.Outcome.AT_START) {
            addWork();
            run.accept(element, run.here.time);
        }
        run.follow(outcome);
    }

    private void describe(ActiveSet mode) {
        StringJoiner names = new StringJoiner(" and ");
        for (int contact = 0; contact < layout.contacts; contact++) {
            int normal = layout.normal(contact);
            if (mode.sides[normal] == Side.NEGATIVE) {
                names.add("'" + field.equations.name(normal) + "'");
                elastic |= mode.targets[layout.inner + normal] > 0;
            }
        }
        striking = names.toString();
    }

    private double untilSwitch(KernelPoint here, ActiveSet mode) {
        elementSolver.rounding.measure(here);
        double least = Double.POSITIVE_INFINITY;
        for (Guard guard : mode.guards) {
            if (guard.kind() == Guard.Kind.LEVEL) {
                int slope = field.slopeOf(guard.index());
                double falling = -guard.sign() * here.out[slope];
                if (slope >= layout.rate && falling > Precision.DEPENDENT * elementSolver.rounding.size[slope]) {
                    least = Math.min(least, Math.max(guard.at(here), 1e3 * elementSolver.noise(guard)) / falling);
                }
            }
        }
        return least;
    }

    private boolean isLinear() {
        for (int k = layout.flow; k < layout.rate; k++) {
            if (Math.abs(element.end.out[k] - element.start.out[k]) > LINEAR * elementSolver.rounding.size[k]) {
                return false;
            }
        }
        return true;
    }

    /** ∫ (N v_n + T v_t) by the trapezoidal rule, which is exact here. */
    private void addWork() {
        for (KernelPoint point : List.of(element.start, element.end)) {
            for (int contact = 0; contact < layout.contacts; contact++) {
                int normal = layout.normal(contact);
                double force = point.in[layout.z + normal];
                double friction = point.in[layout.z + normal + 1]
                        + point.in[layout.slip + contact] * field.friction(contact) * force;
                double pushing = force == 0 ? 0 : force * point.out[layout.inner + normal];
                double rubbing = friction == 0 ? 0 : friction * point.out[normal + 1];
                work += element.h / 2 * (pushing + rubbing);
                turnover += element.h
                        / 2
                        * (Math.abs(pushing)
                                + Math.abs(rubbing)
                                + force * elementSolver.rounding.size[layout.inner + normal] * 1e-4);
            }
        }
    }

    /** Ends the impact, if there was one. Newton's law of restitution can create energy, and is refused where it does. */
    void finish(KernelPoint here) {
        if (elastic && work > GAIN * turnover) {
            throw Halt.failure(
                    here.time,
                    "restitution at " + striking
                            + " together with friction or another contact would create energy in this impact; lower the restitution");
        }
        elastic = false;
        work = 0;
        turnover = 0;
        elements = 0;
    }
}
