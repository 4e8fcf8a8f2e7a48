package org.switchbench.orbit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Cycle;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** Turns a guess into a periodic orbit, and refuses what only looks like one. */
final class Closer {
    /** A coordinate's unit is at least this share of its magnitude. */
    static final double OF_MAGNITUDE = 1e-2;

    /** And this share of the largest that it has ever been. */
    private static final double OF_HISTORY = 1e-6;

    /** A coordinate that stays below this share of the largest is zero, and has that one's unit. */
    private static final double ROUNDING = 1e-13;

    /** The largest is never taken to be less than this. */
    private static final double LEAST = 1e-10;

    /** In units. A motion smaller than this is rest. */
    static final double STILL = 1e-6;

    /** An unforced orbit that has shrunk to this share of its guess is on its way to an equilibrium. */
    private static final double SHRUNK = 1e-3;

    /** The gap of an orbit is below this share of its own size. That of a tiny spiral is not. */
    static final double CLOSED = 1e-6;

    private static final int ITERATIONS = 20;

    /** A round time is apt to be a tick of a clock, or an extreme. This share of a period away from it is not. */
    static final double OFF_BEAT = 0.0382;

    /** In units. A state that is this near the start is the start again. */
    private static final double REPEATED = 1e-5;

    /** In units: the push off an unstable orbit. The motion is then followed for so many periods at most. */
    private static final double NUDGE = 1e-3;

    private static final int MOST_PERIODS = 200;

    /** A guess gets this many elements at least. */
    private static final int ELEMENTS = 2000;

    final Flow flow;
    final double[] floors;

    private boolean collapsed;

    /** A run tells how large each coordinate can be. */
    Closer(Flow flow, Result history) {
        this.flow = flow;
        Trajectory path = history.trajectory();
        // The end of a run that blows up says nothing of the sizes.
        double end = path.endTime() - (history.status() == Status.FAILED ? 0.1 * (path.endTime() - path.time(0)) : 0);
        double[] magnitudes = Extent.of(path, flow.frame, path.time(0), end).magnitudes();
        double[] start = flow.frame.coordinates(flow.system.initialState(), 0);
        Arrays.setAll(magnitudes, k -> Math.max(magnitudes[k], Math.abs(start[k])));
        // All coordinates may be noise, so the other states count too, as far as their size is no accident of their
        // unit.
        double others = Math.max(LEAST, Math.min(1, Vectors.largest(flow.system.initialState())));
        double largest = Math.max(others, Vectors.largest(magnitudes));
        floors = Matrices.vector(
                magnitudes.length, k -> magnitudes[k] > ROUNDING * largest ? OF_HISTORY * magnitudes[k] : largest);
    }

    /** Whether some guess has led to an equilibrium. */
    boolean collapsed() {
        return collapsed;
    }

    /** Those in which a coordinate that has nearly died away counts for little. */
    double[] coarseUnits(Extent extent) {
        return extent.units(OF_MAGNITUDE, Matrices.times(OF_MAGNITUDE / OF_HISTORY, floors));
    }

    double[] units(Extent extent) {
        return extent.units(OF_MAGNITUDE, floors);
    }

    /** From a stretch of a path. */
    @Nullable
    Shot close(Trajectory path, double from, double period) {
        double to = Math.min(path.endTime(), from + period);

        Itinerary itinerary = flow.itinerary(path, from, to);
        double start = itinerary.start();
        start += start == from ? OFF_BEAT * itinerary.legs().get(0).duration() : 0;
        int elements = path.elementAt(to) - path.elementAt(from);
        return close(flow.seed(path, start, period), ELEMENTS + 50 * elements);
    }

    @Nullable
    Shot close(Seed seed, int elementLimit) {
        Shot guess = flow.shoot(seed, elementLimit);
        if (guess == null) {
            return null;
        }
        double[] units = units(guess.extent());
        double least = flow.frame.forced()
                ? STILL
                : Math.max(STILL, SHRUNK * guess.extent().size(units));
        Shot orbit = correct(retimed(guess, units), units, least);
        if (orbit == null) {
            return null;
        }
        // The orbit may have other switches and another size than the guess.
        double start = orbit.itinerary().start();
        if (start != orbit.seed().time()) {
            orbit = flow.shoot(flow.seed(orbit.path(), start, orbit.seed().period()), orbit.elementLimit());
        }
        return orbit == null ? null : correct(orbit, units(orbit.extent()), STILL);
    }

    /** A gap that lies along the path is one of time alone. In a family of orbits, this keeps to the one of the guess. */
    private Shot retimed(Shot guess, double[] units) {
        Shot shot = guess;
        for (int round = 0; round < 3 && !flow.frame.forced(); round++) {
            double[] gap = Matrices.over(shot.gap(), units);
            double[] velocity = Matrices.over(shot.velocity(), units);
            double late = Vectors.dot(gap, velocity) / Vectors.dot(velocity, velocity);
            double share = Math.abs(late) / shot.seed().period();
            boolean along = Matrices.norm(Matrices.plus(gap, -late, velocity)) < 0.1 * Matrices.norm(gap);
            Shot next = along && share > 1e-9 && share < 0.01
                    ? flow.shoot(shot.seed().lasting(shot.seed().period() - late), shot.elementLimit())
                    : null;
            if (next == null) {
                break;
            }
            shot = next;
        }
        return shot;
    }

    /** The same orbit over its shortest period. */
    Shot shortest(Shot orbit) {
        int repeats = repeats(orbit);
        Shot once = repeats == 1
                ? null
                : close(
                        flow.seed(
                                orbit.path(), orbit.seed().time(), orbit.seed().period() / repeats),
                        orbit.elementLimit());
        return once == null ? orbit : once;
    }

    /**
     * An orbit with the whole period of one that repeats within it, or else that one. If it is unstable, the motion
     * that leaves it passes near whatever has branched off.
     */
    Shot unrepeated(Shot orbit) {
        double[] units = units(orbit.extent());
        double growth = orbit.cycle(units).largest();
        if (growth <= 1 + Cycle.NEUTRAL || repeats(orbit) == 1) {
            return orbit;
        }
        Seed seed = orbit.seed();
        double[] state = seed.state().clone();
        for (int k = 0; k < units.length; k++) {
            state[flow.frame.closing()[k]] += orbit.isKept(k) ? 0 : NUDGE * units[k] / (k + 1);
        }
        // Long enough for the push to grow far beyond a unit, which is small for a state that hardly moves.
        int periods = (int) Math.min(MOST_PERIODS, Math.ceil(-2 * Math.log(NUDGE) / Math.log(growth)) + 2);
        Result away = flow.trace(
                seed.at(seed.time(), state).lasting(periods * seed.period()), periods * orbit.elementLimit());
        for (int tenths = 9; tenths > 0 && away.status() == Status.SOLVED; tenths--) {
            Shot other =
                    close(away.trajectory(), seed.time() + (periods - 1) * seed.period() * tenths / 9, seed.period());
            if (other != null && repeats(other) == 1) {
                return other;
            }
        }
        return orbit;
    }

    int repeats(Shot orbit) {
        double[] units = units(orbit.extent());
        return orbit.repeats(units, REPEATED * orbit.extent().size(units));
    }

    private @Nullable Shot correct(Shot guess, double[] units, double least) {
        boolean[] shrunk = {false};
        Corrector corrector = new Corrector(
                units, 1, (neighbour, seed, value) -> shrunk[0] ? null : flow.shoot(seed, guess.elementLimit()));
        Shot orbit = corrector.close(guess, corrector.alongValue(), ITERATIONS, trial -> {
            double ratio = trial.seed().period() / guess.seed().period();
            shrunk[0] |= trial.extent().size(units) < least;
            return ratio > 0.3 && ratio < 3;
        });
        double size = orbit == null ? 0 : orbit.extent().size(units);
        collapsed |= shrunk[0] || (orbit != null && size < least);
        return orbit != null && size >= least && corrector.miss(orbit) <= CLOSED * size ? orbit : null;
    }
}
