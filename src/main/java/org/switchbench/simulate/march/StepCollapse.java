package org.switchbench.simulate.march;

import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.event.Grazing;
import org.switchbench.simulate.numerics.Precision;

/** Why the step size has collapsed at a point. */
record StepCollapse(ElementSolver elementSolver, KernelPoint here, ActiveSet mode) {
    /** A level that would reach zero within this many instants has arrived, though no element can end there. */
    private static final double INSTANTS = 1 << 14;

    /** A state that would change by its own size this many times over within the horizon is running away. */
    private static final double RUNAWAY = 1e6;

    /** The guard of a surface at which the field itself ends or turns singular, if the run is about to reach one. */
    @Nullable
    Guard arriving() {
        VectorField field = elementSolver.field;
        for (Guard guard : mode.guards) {
            if (guard.kind() == Guard.Kind.LEVEL && !mode.resting[guard.pair()]) {
                double falling = -guard.sign() * here.out[field.slopeOf(guard.index())];
                if (guard.at(here) <= INSTANTS * field.instant(here.time) * falling) {
                    return guard;
                }
            }
        }
        return null;
    }

    /** The cause in words if a state runs away, which no change of mode can mend. */
    @Nullable
    String blowUp(Grazing history) {
        VectorField field = elementSolver.field;
        KernelLayout layout = field.layout;
        int fastest = 0;
        double most = 0;
        for (int k = 0; k < layout.states; k++) {
            double rate = here.out[layout.flow + k];
            double growth = Math.abs(here.in[k]) > Math.sqrt(Double.MAX_VALUE)
                    ? Double.MAX_VALUE
                    : rate / here.in[k] * field.horizon;
            if (growth > most
                    && Math.abs(here.in[k]) >= history.peak(k) / 4
                    && Double.isFinite(growth)
                    && Math.abs(rate) > Precision.EPSILON / 16 * elementSolver.rounding.size[layout.flow + k]) {
                most = growth;
                fastest = k;
            }
        }
        if (most > RUNAWAY
                && (elementSolver.undefined() == null || Math.abs(here.in[fastest]) > Math.sqrt(Double.MAX_VALUE))) {
            return "the solution blows up: " + field.equations.stateName(fastest) + " has reached "
                    + Notation.number(here.in[fastest], 3) + " and grows without bound";
        }
        return null;
    }

    /** Any other cause, in words. */
    String cause() {
        if (elementSolver.undefined() != null) {
            return elementSolver.undefined() + " just beyond this point";
        }
        return "the run has stalled: the step size has collapsed, because "
                + (elementSolver.field.layout.unknowns > 0
                        ? "the algebraic equations for " + elementSolver.field.equations.unknownNames()
                                + " or the dynamics turn singular"
                        : mode.basis.rank() > 0
                                ? "the equations of the sliding mode or the contact forces turn singular"
                                : "the dynamics turn singular")
                + " here";
    }
}
