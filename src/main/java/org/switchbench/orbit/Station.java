package org.switchbench.orbit;

import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Cycle;

/**
 * An orbit of a branch, with all that must stay the same from it to the next unless a bifurcation lies between them.
 *
 * @param tangent of unit length, in the units of a {@link Corrector}
 */
record Station(Shot shot, double[] tangent, Itinerary itinerary, Cycle cycle) {
    /** The branch with the parameter's part of its tangent below this goes neither way. */
    private static final double UPRIGHT = 1e-9;

    static Station of(Shot shot, double[] direction, Corrector corrector) {
        return new Station(shot, corrector.tangent(shot, direction), shot.itinerary(), shot.cycle(corrector.units));
    }

    double value() {
        return shot.value();
    }

    double advance() {
        return tangent[tangent.length - 1];
    }

    boolean turnsTo(Station other) {
        return advance() * other.advance() < 0 && Math.max(Math.abs(advance()), Math.abs(other.advance())) > UPRIGHT;
    }

    /** How many multipliers are larger than a radius. */
    int outside(double radius) {
        return Lists.filter(cycle.deciding(), one -> one.size() > radius).size();
    }

    /** The multipliers within a distance of the unit circle. */
    List<Cycle.Multiplier> critical(double distance) {
        return Lists.filter(cycle.deciding(), one -> Math.abs(one.size() - 1) < distance);
    }

    /** Whether an odd number of real multipliers lies beyond +1, or beyond −1. */
    boolean isOdd(double side, double radius) {
        return Lists.filter(cycle.deciding(), one -> one.im() == 0 && side * one.re() > radius)
                                .size()
                        % 2
                == 1;
    }

    /** The largest change in the size of a multiplier, as far as that is below 2. */
    double multiplierChange(Station other) {
        List<Cycle.Multiplier> a = cycle.deciding();
        List<Cycle.Multiplier> b = other.cycle.deciding();
        return Vectors.largest(Matrices.vector(
                Math.min(a.size(), b.size()),
                k -> Math.min(2, a.get(k).size()) - Math.min(2, b.get(k).size())));
    }
}
