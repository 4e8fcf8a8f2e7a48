package org.switchbench.simulate.mode;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/** Tells the user where the model has more than one solution, and which one was taken. */
final class AmbiguityNotes {
    /** How far an undetermined α is moved to see whether it matters. */
    private static final double NUDGE = 0.25;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final KernelLayout layout;
    private final ModeTrial trial;
    private boolean evaluated;

    AmbiguityNotes(ElementSolver elementSolver, ModeTrial trial) {
        this.elementSolver = elementSolver;
        this.trial = trial;
        field = elementSolver.field;
        layout = field.layout;
    }

    /** Remarks on a mode just adopted at a point. The pair that has arrived on its surface came from one side. */
    void remark(
            ActiveSet mode,
            KernelPoint here,
            @Nullable ActiveSet ended,
            int arriving,
            ModeTrial.Leniency leniency,
            ZeroBands bands,
            List<String> remarks) {
        if (leniency == ModeTrial.Leniency.REPELLING) {
            remarks.add(
                    "the solution stays on surfaces that repel it, since it has no single side to leave by; any disturbance would drive it off");
        }
        evaluated = false;
        int striking = 0;
        for (int pair = 0; pair < layout.pairs; pair++) {
            if (layout.isNormal(pair)) {
                striking += mode.sides[pair] == Side.NEGATIVE ? 1 : 0;
                remarkOnContact(pair, mode, leniency, here, bands, remarks);
            } else if (layout.isSwitch(pair) && !mode.frozen && mode.sides[pair] == Side.HELD) {
                if (!mode.basis.hasColumn(pair) && matters(pair, mode, here)) {
                    remarks.add("the solution is not unique: it stays on " + name(pair) + " for any α there, and α = "
                            + Notation.number(here.in[layout.z + pair], 3) + " was taken");
                } else if (ended == null
                        && !attractsAlone(pair, here)
                        && (canLeave(pair, Side.POSITIVE, mode, here) || canLeave(pair, Side.NEGATIVE, mode, here))) {
                    remarks.add("the solution is not unique: it stays on " + name(pair) + ", but could also leave it");
                }
            } else if (layout.isSwitch(pair)
                    && Side.isSigned(mode.sides[pair])
                    && !mode.frozen
                    && pair != arriving
                    && couldLeaveOtherwise(pair, mode, here, ended == null, bands)) {
                remarks.add("the solution is not unique: " + name(pair)
                        + " repels, and the trajectory leaves it at once, to the "
                        + (mode.sides[pair] == Side.POSITIVE ? "positive" : "negative") + " side");
            }
        }
        if (striking > 1) {
            remarks.add(
                    "several contacts strike at once, which rigid bodies leave open; their impulses were made to grow at the same rate");
        }
    }

    private void remarkOnContact(
            int pair,
            ActiveSet mode,
            ModeTrial.Leniency leniency,
            KernelPoint here,
            ZeroBands bands,
            List<String> remarks) {
        if (leniency == ModeTrial.Leniency.TANGENTIAL_IMPACT && mode.sides[pair] == Side.NEGATIVE) {
            remarks.add("no finite force can keep " + name(pair)
                    + " slipping (Painlevé's paradox), so an impact stops the slip");
        }
        if (bands.targets[pair] < 0 && bands.isTouching(pair, here)) {
            remarks.add(name(pair) + " is inside its surface; it counts as touching, and sinks no further");
        }
    }

    private boolean couldLeaveOtherwise(int pair, ActiveSet mode, KernelPoint here, boolean atStart, ZeroBands bands) {
        if (bands.required(pair, here, true) != ZeroBands.UNDECIDED
                || Double.isNaN(here.out[pair])
                || (field.equations.chains[pair].length == 1 && ownGain(pair, here) <= 0)) {
            return false;
        }
        byte[] other = Side.with(mode.sides, pair, Side.opposite(mode.sides[pair]));
        return trial.judge(other, here, ModeTrial.Leniency.STRICT).accepted()
                && (!trial.isResting(pair) || (atStart && !mode.resting[pair]));
    }

    /** A rate that falls linearly with its own α, and reads no other z, points back at the surface from both sides. */
    private boolean attractsAlone(int pair, KernelPoint here) {
        return ownGain(pair, here) < 0 && Math.abs(here.in[layout.z + pair] - 0.5) <= 0.5;
    }

    /** ∂rate/∂α of a switch that stands alone, or NaN. It can repel only if this is positive. */
    private double ownGain(int pair, KernelPoint here) {
        if (!field.kernels.standsAlone(pair)) {
            return Double.NaN;
        }
        if (!evaluated) {
            field.kernels.coupling.evaluate(here);
            evaluated = true;
        }
        return field.kernels.coupling.get(pair, pair);
    }

    private boolean canLeave(int pair, byte side, ActiveSet mode, KernelPoint here) {
        return trial.judge(Side.with(mode.sides, pair, side), here, ModeTrial.Leniency.STRICT)
                        .accepted()
                && !trial.isResting(pair);
    }

    private boolean matters(int pair, ActiveSet mode, KernelPoint here) {
        KernelPoint nudged = trial.point;
        nudged.set(here);
        nudged.in[layout.z + pair] += here.in[layout.z + pair] > 0.5 ? -NUDGE : NUDGE;
        elementSolver.coupling.settle(nudged, mode.basis, true);
        return IntStream.range(layout.flow, layout.rate)
                .anyMatch(k ->
                        Math.abs(nudged.out[k] - here.out[k]) > Precision.DEPENDENT * elementSolver.rounding.size[k]);
    }

    private String name(int pair) {
        return "'" + field.equations.name(pair) + "'";
    }
}
