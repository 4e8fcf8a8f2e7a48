package org.switchbench.orbit;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;

/**
 * Newton's method on u = (x, T, p), in units that make each of order one:
 *
 * <pre>
 *   (M − I) δx + f δT + r_p δp = −r
 *   f·δx = 0, or δT = 0 under forcing
 *   n·δu = 0, with the normal n of a plane that the iterates stay in
 * </pre>
 *
 * Directions that the equations leave free, as in a family of orbits, are left alone.
 */
final class Corrector {
    /** In units. A step this short leaves an error of its square. */
    private static final double CONVERGED = 1e-9;

    /** A gap that no longer shrinks is the noise of the error control, if it is this small. */
    private static final double NOISE = 1e-7;

    /** No step changes the period by more than this share. */
    private static final double PERIOD_STEP = 0.3;

    private static final int HALVINGS = 4;

    /** Shoots from a seed that was made for the neighbour's value, at another value. */
    interface Gun {
        @Nullable
        Shot shoot(Shot neighbour, Seed seed, double value);
    }

    final double[] units;
    final double span;
    private final Gun gun;

    /** {@code span} is the unit of the parameter. */
    Corrector(double[] units, double span, Gun gun) {
        this.units = units;
        this.span = span;
        this.gun = gun;
    }

    /** The normal of the planes in which the parameter is fixed. */
    double[] alongValue() {
        return Matrices.vector(units.length + 2, i -> i == units.length + 1 ? 1 : 0);
    }

    double miss(Shot shot) {
        return Matrices.norm(Matrices.over(shot.gap(), units));
    }

    /** The orbit near a shot, or null. Iterates that are not {@code admitted} are stepped back from. */
    @Nullable
    Shot close(Shot first, double[] normal, int iterations, Predicate<Shot> admitted) {
        Shot shot = first;
        for (int iteration = 0; ; iteration++) {
            double[][] matrix = matrix(shot, normal);
            double[] step = step(matrix, shot);
            double length = Matrices.norm(step);
            if (length < CONVERGED || miss(shot) < 1e-3 * CONVERGED) {
                return miss(shot) < NOISE && shot.remembers() ? shot : null;
            }
            double share = Math.min(1, PERIOD_STEP / Math.abs(step[units.length]));
            Shot next = null;
            for (int halving = 0; next == null && halving <= HALVINGS && iteration < iterations; halving++) {
                Shot trial = moved(shot, Matrices.times(share, step));
                double less = 1 - share / 4;
                if (trial != null
                        && admitted.test(trial)
                        && (miss(trial) < less * miss(shot) || Matrices.norm(step(matrix, trial)) < less * length)) {
                    next = trial;
                } else if (miss(shot) < NOISE && length < 100 * NOISE) {
                    break;
                }
                share /= 2;
            }
            if (next == null) {
                return miss(shot) < NOISE && length < 100 * NOISE && shot.remembers() ? shot : null;
            }
            shot = next;
        }
    }

    /** The unit tangent of the branch through an orbit, on the side of a direction. */
    double[] tangent(Shot shot, double[] direction) {
        double[] tangent = Matrices.solve(matrix(shot, direction), alongValue());
        return Matrices.times(1 / Matrices.norm(tangent), tangent);
    }

    /** The direction in which orbits of twice the period leave one with the multiplier −1. */
    double[] doubling(Shot shot) {
        int n = units.length;
        double[][] matrix = new double[n][];
        Arrays.setAll(matrix, i -> Matrices.vector(n, j -> scaled(shot, i, j) + (i == j ? 1 : 0)));
        return Arrays.copyOf(Matrices.nullVector(matrix), n + 2);
    }

    private double scaled(Shot shot, int i, int j) {
        return shot.monodromy()[i][j] * units[j] / units[i];
    }

    private double[] step(double[][] matrix, Shot shot) {
        return Matrices.solve(
                matrix, Matrices.vector(matrix.length, i -> i < units.length ? -shot.gap()[i] / units[i] : 0));
    }

    private double[][] matrix(Shot shot, double[] normal) {
        int n = units.length;
        double[][] matrix = new double[n + 2][n + 2];
        double[] velocity = Matrices.over(shot.velocity(), units);
        double speed = Math.max(Matrices.norm(velocity), Double.MIN_NORMAL);
        boolean forced = shot.flow().frame.forced();
        for (int j = 0; j < n; j++) {
            boolean kept = shot.isKept(j);
            for (int i = 0; i < n && !kept; i++) {
                matrix[i][j] = scaled(shot, i, j) - (i == j ? 1 : 0);
            }
            matrix[j][n] = forced ? 0 : velocity[j] * shot.seed().period();
            matrix[j][n + 1] = shot.byValue()[j] * span / units[j];
            matrix[n][j] = forced ? 0 : velocity[j] / speed;
        }
        matrix[n][n] = forced ? 1 : 0;
        matrix[n + 1] = normal;
        return matrix;
    }

    @Nullable
    Shot moved(Shot from, double[] step) {
        return moved(
                from,
                step,
                from.value() + (Math.abs(step[units.length + 1]) < 1e-15 ? 0 : step[units.length + 1]) * span);
    }

    /** The same, to exactly this value. */
    @Nullable
    Shot moved(Shot from, double[] step, double value) {
        Seed seed = from.seed();
        double[] state = seed.state().clone();
        double[] end = from.path().finalState();
        int[] closing = from.flow().frame.closing();
        for (int k = 0; k < closing.length; k++) {
            int i = closing[k];
            double next = state[i] + step[k] * units[k];
            // A flag or a body at rest must be exactly on its surface, where the simulator has left it.
            state[i] = Math.abs(next - end[i]) < 1e-13 * units[k] ? end[i] : next;
        }
        double period = seed.period() * (from.flow().frame.forced() ? 1 : 1 + step[units.length]);

        return period > 0
                        && Double.isFinite(Vectors.largest(step))
                        && !from.flow().monitor.cancelled()
                ? gun.shoot(from, seed.at(seed.time(), state).lasting(period), value)
                : null;
    }

    /** In units, between two shots that start at the same phase. */
    double distance(Shot a, Shot b) {
        double[] apart = a.flow().frame.gap(b.seed().state(), a.seed().state(), 0);
        double period =
                a.flow().frame.forced() ? 0 : b.seed().period() / a.seed().period() - 1;
        return Math.hypot(
                Matrices.norm(Matrices.over(apart, units)), Math.hypot(period, (b.value() - a.value()) / span));
    }
}
