package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Cycle;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/**
 * One period from a seed, in the coordinates of its {@link Frame}. An orbit is a shot whose gap r = x(T) − x(0) is zero.
 *
 * @param value of the parameter that a branch varies
 * @param monodromy M = ∂x(T)/∂x(0)
 * @param velocity f = ∂x(T)/∂T
 * @param byValue ∂r/∂value
 */
record Shot(
        Flow flow,
        Seed seed,
        double value,
        Trajectory path,
        double[] gap,
        double[][] monodromy,
        double[] velocity,
        double[] byValue) {
    /** A state whose variation is carried unchanged to this precision has not moved. */
    private static final double EXACT = 1e-13;

    /** Null if the run has no finite sensitivities. */
    static @Nullable Shot of(Flow flow, Seed seed, Result run, double value) {
        Frame frame = flow.frame;
        Trajectory path = run.trajectory();
        double[][] slopes = Objects.requireNonNull(run.sensitivity()).values();
        int[] closing = frame.closing();
        double[][] monodromy = new double[closing.length][closing.length];
        for (int j = 0; j < closing.length; j++) {
            int input = closing[j];
            double[] column = frame.coordinates(Matrices.vector(slopes.length, i -> slopes[i][input]), 0);
            if (!Double.isFinite(Vectors.largest(column))) {
                return null;
            }
            for (int i = 0; i < closing.length; i++) {
                monodromy[i][j] = column[i];
            }
        }
        return new Shot(
                flow,
                seed,
                value,
                path,
                frame.gap(path.finalState(), seed.state(), seed.period()),
                monodromy,
                frame.coordinates(finalRate(path), 1),
                new double[closing.length]);
    }

    /** The slope of the last collocation polynomial at its end, which is a stage point, so that this is f itself. */
    private static double[] finalRate(Trajectory path) {
        int element = path.elements() - 1;
        int last = path.stages() - 1;
        double h = path.time(element + 1) - path.time(element);
        double[] rate = new double[path.stateNames().size()];
        for (int stage = -1; stage < last && h > 0; stage++) {
            double node = stage < 0 ? 0 : path.node(stage);
            double weight = 1 / (node - 1);
            for (int other = -1; other < last; other++) {
                double at = other < 0 ? 0 : path.node(other);
                weight *= other == stage ? 1 : (1 - at) / (node - at);
            }
            for (int i = 0; i < rate.length; i++) {
                double x = stage < 0 ? path.state(element, i) : path.stageState(element, stage, i);
                rate[i] += weight * (x - path.stageState(element, last, i)) / h;
            }
        }
        return rate;
    }

    Shot withSlope(double[] slope) {
        return new Shot(flow, seed, value, path, gap, monodromy, velocity, slope);
    }

    int size() {
        return gap.length;
    }

    Itinerary itinerary() {
        return flow.itinerary(path, path.time(0), path.endTime()).settled();
    }

    Extent extent() {
        return Extent.of(path, flow.frame);
    }

    /** A run from a neighbouring seed that needs more elements than this has gone astray. */
    int elementLimit() {
        return 2000 + 20 * path.elements();
    }

    /** Whether each hysteresis ends as it began. */
    boolean remembers() {
        return Seed.memory(flow.system, path.mode(path.elements() - 1)).equals(seed.memory());
    }

    /** Whether a coordinate only keeps or toggles its value, as a constant or a flag does. It is not solved for. */
    boolean isKept(int k) {
        boolean still = flow.system.rates().get(flow.frame.closing()[k]).isZero();
        boolean kept = Math.abs((still ? Math.abs(monodromy[k][k]) : monodromy[k][k]) - 1) < EXACT
                && (flow.frame.forced() || Math.abs(velocity[k]) * seed.period() < EXACT);
        for (int j = 0; kept && j < size(); j++) {
            kept = j == k || Math.abs(monodromy[k][j]) < EXACT;
        }
        return kept && Math.abs(byValue[k] * value) < EXACT;
    }

    /** How many times the orbit repeats within its period, to a distance in some units. */
    int repeats(double[] units, double distance) {
        double forcing = flow.frame.forcing();
        long beats = forcing > 0 ? Math.round(seed.period() / forcing) : 0;
        for (int parts = Math.min(64, path.elements()); parts > 1; parts--) {
            double part = seed.period() / parts;
            Seed later = Seed.on(flow.system, path, seed.time() + part, part);
            if (beats % parts == 0
                    && later.memory().equals(seed.memory())
                    && Vectors.largest(Matrices.over(flow.frame.gap(later.state(), seed.state(), part), units))
                            < distance) {
                return parts;
            }
        }
        return 1;
    }

    /**
     * The multipliers of a closed orbit. Without forcing M f = f, and that eigenvalue is taken out exactly: on the
     * section where the fastest coordinate k is fixed, the map is M − f M_k / f_k.
     */
    Cycle cycle(double[] units) {
        List<Cycle.Multiplier> trivial = new ArrayList<>();
        List<Integer> moving = new ArrayList<>();
        int fastest = -1;
        for (int k = 0; k < size(); k++) {
            if (isKept(k)) {
                trivial.add(new Cycle.Multiplier(Math.signum(monodromy[k][k]), 0));
            } else {
                moving.add(k);
                boolean faster =
                        fastest < 0 || Math.abs(velocity[k]) / units[k] > Math.abs(velocity[fastest]) / units[fastest];
                fastest = faster && !flow.frame.forced() ? k : fastest;
            }
        }
        moving.remove(Integer.valueOf(fastest));
        double[][] map = new double[moving.size()][moving.size()];
        for (int a = 0; a < map.length; a++) {
            for (int b = 0; b < map.length; b++) {
                int i = moving.get(a);
                int j = moving.get(b);
                double along = fastest < 0 ? 0 : velocity[i] * monodromy[fastest][j] / velocity[fastest];
                map[a][b] = (monodromy[i][j] - along) * units[j] / units[i];
            }
        }
        int count = seed.state().length - map.length;
        trivial.addAll(0, Collections.nCopies(count - trivial.size(), new Cycle.Multiplier(1, 0)));
        return new Cycle(seed.period(), Lists.join(trivial, Matrices.eigenvalues(map)), count);
    }
}
