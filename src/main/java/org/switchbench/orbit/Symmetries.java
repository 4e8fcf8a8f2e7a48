package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Trajectory;

/**
 * Finds the shifts that leave a model's {@link Laws} as they are, at scattered points around a motion. The continuous
 * ones are the common null space of the Jacobians there. Periods are guessed from the arguments of periodic functions,
 * and tried.
 */
final class Symmetries {
    private static final int LEAST_POINTS = 8;

    /** A column that the earlier ones give to this share depends on them. */
    private static final double DEPENDENT = 1e-9;

    /** A law that a shift changes by less than this share of its size is unchanged. */
    private static final double UNCHANGED = 1e-8;

    /** The same for a period that the user has written, perhaps with seven digits. */
    private static final double AS_WRITTEN = 1e-5;

    /** A common period of two waves is sought among this many halves of each one's own. */
    private static final int MOST_HALVES = 24;

    private final SwitchedSystem system;
    private final Laws laws;
    private final int states;
    private final Derivatives.Sparse slopes;
    private final Kernel values;
    private final Kernel jacobian;

    /** The states, t, the waves' t, each α and algebraic unknown, and room for the parameters. */
    private final double[][] points;

    /** The points lie around a path's states, at times from one on. */
    Symmetries(SwitchedSystem system, Laws laws, Trajectory path, double from) {
        this.system = system;
        this.laws = laws;
        states = system.states().size();
        List<Expr> shifted = Lists.join(system.states(), List.of(system.time(), Laws.WAVE_TIME));
        List<Expr> inputs = Lists.join(shifted, system.alphas(), system.unknowns(), system.parameters());
        slopes = Derivatives.jacobian(Lists.join(laws.laws, laws.phases), shifted);
        values = Kernel.compile(inputs, laws.laws);
        jacobian = Kernel.compile(inputs, slopes.values());
        points = new double[LEAST_POINTS + states][inputs.size()];
        Random random = new Random(1);
        double span = Math.max(
                path.endTime() - path.time(0),
                1e-3 * system.model().simulation().horizon());
        for (double[] point : points) {
            Arrays.setAll(point, i -> random.nextDouble(0.1, 0.9));
            double[] here = path.state(random.nextInt(path.elements() + 1));
            double[] there = path.state(random.nextInt(path.elements() + 1));
            for (int i = 0; i < states; i++) {
                double size = Math.abs(here[i]) + Math.abs(there[i]);
                point[i] = here[i] + 0.1 * point[i] * (size > 1e-12 ? size : 1);
            }
            point[states] = from + span * random.nextDouble();
            point[states + 1] = point[states];
        }
    }

    /** The time from which nothing happens that does not repeat. */
    static double quiet(SwitchedSystem system, Laws laws) {
        double quiet = 0;
        for (Expr instant : laws.instants) {
            double time = Evaluator.evaluate(system.valued(instant), Map.of());
            quiet = Double.isFinite(time) ? Math.max(quiet, time) : quiet;
        }
        return quiet;
    }

    /** The frame at some values of the parameters. {@code period} is the one that the file gives, or NaN. */
    Frame at(double[] parameters, double period) {
        return new Inquiry(parameters).frame(period);
    }

    private final class Inquiry {
        private final int count = laws.laws.size();

        /** By shifted input, the slope of each law at each point, point after point. */
        private final double[][] columns = new double[states + 2][points.length * count];

        private final double[][] phaseSlopes = new double[states + 2][laws.phases.size()];
        private final double[][] unshifted = new double[points.length][count];
        private final double[] sizes = new double[count];
        private final BitSet ignored = new BitSet();

        Inquiry(double[] parameters) {
            double[] entries = new double[slopes.values().size()];
            for (int s = 0; s < points.length; s++) {
                System.arraycopy(parameters, 0, points[s], points[s].length - parameters.length, parameters.length);
                values.evaluate(points[s], unshifted[s]);
                jacobian.evaluate(points[s], entries);
                for (int e = 0; e < entries.length; e++) {
                    int row = slopes.rows()[e];
                    if (row >= count) {
                        phaseSlopes[slopes.columns()[e]][row - count] = entries[e];
                    } else {
                        // Where a law is undefined, all that is known is what it reads.
                        columns[slopes.columns()[e]][s * count + row] =
                                Double.isFinite(entries[e]) ? entries[e] : Math.cos(e + s * Math.E);
                    }
                }
                for (int row = 0; row < count; row++) {
                    double size = Math.abs(unshifted[s][row]);
                    sizes[row] = size > sizes[row] && Double.isFinite(size) ? size : sizes[row];
                }
            }
        }

        Frame frame(double given) {
            ignoreTallies();
            equilibrate();
            List<Integer> closing = new ArrayList<>();
            List<double[]> basis = new ArrayList<>();
            List<double[]> makeups = new ArrayList<>();
            Map<Integer, double[]> shifts = new TreeMap<>();
            double[] drift = new double[states];
            for (int j = 0; j <= states; j++) {
                // Gram-Schmidt, which keeps track of how each remainder is made up of the columns.
                double[] rest = columns[j];
                double[] makeup = unit(j, states + 1);
                for (int k = 0; k < basis.size(); k++) {
                    double share = Vectors.dot(rest, basis.get(k)) / Vectors.dot(basis.get(k), basis.get(k));
                    rest = Matrices.plus(rest, -share, basis.get(k));
                    makeup = Matrices.plus(makeup, -share, makeups.get(k));
                }
                boolean dependent = Matrices.norm(rest) <= DEPENDENT * Matrices.norm(columns[j]);
                if (dependent && j == states) {
                    drift = tidy(makeup);
                } else if (dependent) {
                    shifts.put(j, tidy(makeup));
                } else if (j < states) {
                    closing.add(j);
                    basis.add(rest);
                    makeups.add(makeup);
                }
            }
            double forcing = forcing(drift, given);
            if (Double.isNaN(forcing) && Vectors.largest(drift) > 0) {
                drift = new double[states];
                forcing = forcing(drift, given);
            }
            double[] turns = Matrices.vector(closing.size(), k -> {
                double turn = period(unit(closing.get(k), states + 2), phaseSlopes[closing.get(k)]);
                return Double.isNaN(turn) ? 0 : turn;
            });
            boolean timeless = quiet(system, laws) == 0 && timeless(drift, forcing);
            return new Frame(closing.stream().mapToInt(i -> i).toArray(), shifts, drift, turns, forcing, timeless);
        }

        /** A state that no law reads is a tally. Its own laws then do not matter, which may leave others unread. */
        private void ignoreTallies() {
            for (boolean found = true; found; ) {
                found = false;
                for (int row = ignored.nextClearBit(0); row < count; row = ignored.nextClearBit(row + 1)) {
                    int owner = laws.owners.get(row);
                    if (owner != Laws.COMMON && Vectors.largest(columns[owner]) == 0) {
                        found = true;
                        ignored.set(row);
                        for (double[] column : columns) {
                            for (int at = row; at < column.length; at += count) {
                                column[at] = 0;
                            }
                        }
                    }
                }
            }
        }

        private void equilibrate() {
            for (int at = 0; at < columns[0].length; at++) {
                double largest = 0;
                for (double[] column : columns) {
                    largest = Math.max(largest, Math.abs(column[at]));
                }
                for (int j = 0; j < columns.length && largest > 0; j++) {
                    columns[j][at] /= largest;
                }
            }
        }

        /** The states' part of a shift, with whole numbers whole, so that counters stay exact. */
        private double[] tidy(double[] shift) {
            return Matrices.vector(
                    states, i -> Math.abs(shift[i] - Math.rint(shift[i])) < 1e-13 ? Math.rint(shift[i]) : shift[i]);
        }

        private double[] passing(double[] drift) {
            return Matrices.vector(states + 2, i -> i < states ? drift[i] : 1);
        }

        private double forcing(double[] drift, double given) {
            double[] passing = passing(drift);
            double horizon = system.model().simulation().horizon();
            if (allows(passing, horizon / Math.E, UNCHANGED) && allows(passing, horizon * Math.sqrt(2), UNCHANGED)) {
                return 0;
            }
            double found = period(passing, Matrices.plus(phaseSlopes[states], 1, phaseSlopes[states + 1]));
            return Double.isNaN(found) && given > 0 && allows(passing, given, AS_WRITTEN) ? given : found;
        }

        /** Tried at times from just after the start on. */
        private boolean timeless(double[] drift, double forcing) {
            for (int s = 0; s < points.length; s++) {
                double time = points[s][states];
                double back = forcing > 0 ? forcing * Math.floor(time / forcing) : time * (1 - Math.scalb(1.0, -s - 1));
                if (!allows(s, passing(drift), -back, AS_WRITTEN)) {
                    return false;
                }
            }
            return true;
        }

        /** The shortest shift in a direction that changes nothing, or NaN. The phases turn at these rates. */
        private double period(double[] direction, double[] rates) {
            Set<Double> candidates = new TreeSet<>();
            for (double rate : rates) {
                for (int halves = 1; halves <= MOST_HALVES && Math.abs(rate) > 0; halves++) {
                    candidates.add(halves / (2 * Math.abs(rate)));
                }
            }
            for (double candidate : candidates) {
                if (candidate > 0 && allows(direction, candidate, UNCHANGED)) {
                    return candidate;
                }
            }
            return Double.NaN;
        }

        private boolean allows(double[] direction, double length, double tolerance) {
            for (int s = 0; s < points.length; s++) {
                if (!allows(s, direction, length, tolerance)) {
                    return false;
                }
            }
            return true;
        }

        private boolean allows(int s, double[] direction, double length, double tolerance) {
            double[] point = points[s].clone();
            for (int i = 0; i < direction.length; i++) {
                point[i] += length * direction[i];
            }
            double[] shifted = new double[count];
            values.evaluate(point, shifted);
            for (int row = ignored.nextClearBit(0); row < count; row = ignored.nextClearBit(row + 1)) {
                if (Math.abs(shifted[row] - unshifted[s][row]) > tolerance * sizes[row]) {
                    return false;
                }
            }
            return true;
        }
    }

    private static double[] unit(int index, int size) {
        return Matrices.vector(size, i -> i == index ? 1 : 0);
    }
}
