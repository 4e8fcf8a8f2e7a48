package org.switchbench.simulate.mode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.HeldBasis;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;

/** Lists the guards of a mode. */
final class GuardList {
    private final VectorField field;
    private final KernelLayout layout;
    private final List<Guard> list = new ArrayList<>();

    private GuardList(VectorField field) {
        this.field = field;
        layout = field.layout;
    }

    /** The active set that starts at a point, which has these sides imposed. */
    static ActiveSet activeSet(
            VectorField field, byte[] sides, HeldBasis basis, boolean[] resting, ZeroBands bands, KernelPoint point) {
        KernelLayout layout = field.layout;
        boolean frozen = field.isFrozen(sides);
        double[] targets = bands.targets.clone();
        if (!frozen) {
            Arrays.fill(targets, layout.inner, layout.flow, 0);
        }
        GuardList guards = new GuardList(field);
        for (int pair = 0; pair < layout.firstUnknown; pair++) {
            byte side = sides[pair];
            if (side == Side.HELD) {
                guards.hold(pair, basis, point);
            } else if (side == Side.TIED) {
                guards.keepStill(pair, point);
            } else if (!layout.isNormal(pair)) {
                guards.keepSide(pair, side);
            } else if (frozen ? bands.isTouching(pair, point) : targets[pair] < 0) {
                // In an impact, and inside the surface, a contact lives by its normal velocity.
                guards.add(
                        Guard.Kind.LEVEL,
                        pair,
                        layout.inner + pair,
                        side,
                        -side * targets[layout.inner + pair],
                        Side.HELD);
            } else if (!frozen) {
                guards.add(Guard.Kind.LEVEL, pair, pair, side, 0, Side.HELD);
            }
        }
        return new ActiveSet(sides, frozen, basis, targets, guards.list, resting);
    }

    private void keepSide(int pair, byte side) {
        if (side != Side.IDLE) {
            add(Guard.Kind.LEVEL, pair, pair, side, 0, layout.isSwitch(pair) ? Side.opposite(side) : Side.HELD);
        }
    }

    private void hold(int pair, HeldBasis basis, KernelPoint point) {
        int z = layout.z + pair;
        if (layout.isSwitch(pair)) {
            add(Guard.Kind.BOUND, pair, z, 1, 0, Side.NEGATIVE);
            add(Guard.Kind.BOUND, pair, z, -1, 1, Side.POSITIVE);
        } else if (layout.isNormal(pair)) {
            add(Guard.Kind.BOUND, pair, z, 1, 0, Side.POSITIVE);
        } else {
            // |T| ≤ μN, and friction opposes the slip that follows.
            double friction = field.friction(layout.contact(pair));
            list.add(new Guard(Guard.Kind.BOUND, pair, z, 1, 0, friction, Side.POSITIVE));
            list.add(new Guard(Guard.Kind.BOUND, pair, z, -1, 0, friction, Side.NEGATIVE));
        }
        if (!basis.hasRow(pair)) {
            keepStill(pair, point);
        }
    }

    /** For a level that stays at zero with no equation of its own. */
    private void keepStill(int pair, KernelPoint point) {
        add(Guard.Kind.DEPENDENT, pair, layout.rate + pair, 1, 0, Side.NEGATIVE);
        add(Guard.Kind.DEPENDENT, pair, layout.rate + pair, -1, 0, Side.POSITIVE);
        if (field.equations.isRooted(pair)) {
            // Near other roots the rate is too noisy to tell, so the level itself must stay where it is.
            add(Guard.Kind.DEPENDENT, pair, pair, 1, Math.abs(point.out[pair]), Side.NEGATIVE);
            add(Guard.Kind.DEPENDENT, pair, pair, -1, Math.abs(point.out[pair]), Side.POSITIVE);
        }
    }

    private void add(Guard.Kind kind, int pair, int index, double sign, double offset, byte next) {
        list.add(new Guard(kind, pair, index, sign, offset, 0, next));
    }
}
