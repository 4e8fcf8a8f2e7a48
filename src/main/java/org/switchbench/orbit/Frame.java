package org.switchbench.orbit;

import java.util.Arrays;
import java.util.Map;

/**
 * What counts as the same state again. A shift that leaves the equations as they are, of a counter, of all positions
 * on a belt, or of an angle by a whole turn, is no difference. The coordinates that are left must close.
 *
 * @param closing the states that have a coordinate
 * @param shifts by each other state: the shift that moves it by 1
 * @param drift the shift that goes with one unit of time
 * @param turns for each coordinate, its period, or 0
 * @param forcing the period of the equations in time; 0 if they do not depend on it, NaN if they do not repeat
 * @param timeless whether the equations are the same from t = 0 on as they are later
 */
record Frame(
        int[] closing,
        Map<Integer, double[]> shifts,
        double[] drift,
        double[] turns,
        double forcing,
        boolean timeless) {
    boolean forced() {
        return forcing != 0;
    }

    /** The coordinates of a state at a time. This is linear, so it serves for rates and variations too. */
    double[] coordinates(double[] state, double time) {
        double[] coordinates = Matrices.vector(closing.length, k -> state[closing[k]] - drift[closing[k]] * time);
        shifts.forEach((pivot, shift) -> {
            for (int k = 0; k < closing.length; k++) {
                coordinates[k] -= state[pivot] * shift[closing[k]];
            }
        });
        return coordinates;
    }

    /** How far a state is from one that is so much earlier. */
    double[] gap(double[] later, double[] earlier, double duration) {
        double[] gap = coordinates(Matrices.plus(later, -1, earlier), duration);
        for (int k = 0; k < gap.length; k++) {
            gap[k] -= wholeTurns(k, gap[k]);
        }
        return gap;
    }

    private double wholeTurns(int coordinate, double angle) {
        return turns[coordinate] == 0 ? 0 : turns[coordinate] * Math.rint(angle / turns[coordinate]);
    }

    /** The same state, so much earlier, and shifted as near to another as can be. */
    double[] home(double[] state, double earlier, double[] near) {
        double[] moved = Matrices.plus(state, -earlier, drift);
        for (Map.Entry<Integer, double[]> shift : shifts.entrySet()) {
            moved = Matrices.plus(moved, near[shift.getKey()] - moved[shift.getKey()], shift.getValue());
        }
        for (int k = 0; k < closing.length; k++) {
            moved[closing[k]] -= wholeTurns(k, moved[closing[k]] - near[closing[k]]);
        }
        return moved;
    }

    /** Whether another has the same coordinates, and is forced if this is. */
    boolean fits(Frame other) {
        return Arrays.equals(closing, other.closing) && forced() == other.forced();
    }
}
