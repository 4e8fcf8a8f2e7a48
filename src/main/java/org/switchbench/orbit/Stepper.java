package org.switchbench.orbit;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.switchbench.linear.Vectors;
import org.switchbench.orbit.Bifurcation.Kind;
import org.switchbench.result.Cycle;

/** Single steps along a branch: a plain one, and the one that passes a bifurcation and names it. */
final class Stepper {
    private static final int ITERATIONS = 6;

    /** More for the first orbit past a border, where the map may have the singularity of a root. */
    private static final int PATIENT_ITERATIONS = 25;

    /** In arclength: the steps with which a smooth bifurcation is passed. The last gets clear of a crossing branch. */
    private static final double[] HOPS = {1e-5, 1e-4, 3e-3};

    /** The same for a border. */
    private static final double[] LEAPS = {1e-5, 1e-4, 1e-3, 1e-2};

    /** How far ahead another itinerary is looked for. */
    private static final double[] PROBES = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3};

    /** In arclength: how near a crossing branch the steps come. */
    private static final double CLEAR = 1e-3;

    /** Multipliers that are this many times those beyond a border are on their way to infinity. */
    private static final double STEEP = 30;

    /** A multiplier that is about to cross the unit circle is this near it. */
    private static final double CRITICAL = 1e-2;

    /**
     * What was passed.
     *
     * @param kind null if nothing worth a name happens
     * @param there the orbit that is nearest to the bifurcation
     * @param beyond null if the branch does not go on
     */
    record Passage(
            @Nullable Kind kind,
            String place,
            Station there,
            double value,
            @Nullable Station beyond) {
        Passage(@Nullable Kind kind, String place, Station there, @Nullable Station beyond) {
            this(kind, place, there, there.value(), beyond);
        }
    }

    final Corrector corrector;

    /** Multipliers larger than this count as outside the unit circle. */
    private final double radius;

    Stepper(Corrector corrector, double radius) {
        this.corrector = corrector;
        this.radius = radius;
    }

    /** The orbit in the plane that lies so far along a direction; null unless it has the same itinerary. */
    @Nullable
    Station step(Station from, double[] direction, double length) {
        return close(from, corrector.moved(from.shot(), Matrices.times(length, direction)), direction, length);
    }

    /** The orbit at exactly this value, which lies so far ahead. */
    @Nullable
    Station stepTo(Station from, double value, double length) {
        Shot predicted = corrector.moved(from.shot(), Matrices.times(length, from.tangent()), value);
        return close(from, predicted, corrector.alongValue(), length);
    }

    private @Nullable Station close(Station from, @Nullable Shot predicted, double[] normal, double length) {
        // Close to a border the prediction alone tells, and nearly all steps are there.
        if (predicted == null || (length < HOPS[0] && !predicted.itinerary().isLike(from.itinerary()))) {
            return null;
        }
        Shot orbit = corrector.close(predicted, normal, ITERATIONS, trial -> true);
        if (orbit == null || corrector.distance(predicted, orbit) > length / 2 + 1e-6) {
            return null;
        }
        Station next =
                Station.of(orbit, Vectors.dot(normal, from.tangent()) > 0.999 ? normal : from.tangent(), corrector);
        return next.itinerary().isLike(from.itinerary()) ? next : null;
    }

    /** Whether no smooth bifurcation shows between two orbits. */
    boolean areAlike(Station a, Station b) {
        return a.outside(radius) == b.outside(radius)
                && a.isOdd(1, radius) == b.isOdd(1, radius)
                && a.isOdd(-1, radius) == b.isOdd(-1, radius)
                && !a.turnsTo(b);
    }

    /**
     * The crossing of another branch between two close orbits, or null. Newton's matrix is singular there, and steps that
     * came nearer might turn off, so its place is interpolated: from the multiplier, or from the slope at a turn.
     */
    @Nullable
    Passage crossing(Station at, Station next, double length) {
        boolean throughOne = at.isOdd(1, radius) != next.isOdd(1, radius);
        double before = nearest(at, 1);
        double after = nearest(next, 1);
        if (length > CLEAR
                || throughOne == at.turnsTo(next)
                || Math.max(before, after) > 10 * CRITICAL
                || Math.abs(at.outside(radius) - next.outside(radius)) != (throughOne ? 1 : 0)) {
            return null;
        }
        double advance = throughOne
                ? (next.value() - at.value()) * before / (before + after)
                : corrector.span * length * at.advance() * at.advance() / (at.advance() - next.advance()) / 2;
        return new Passage(Kind.BRANCH_POINT, "", at, at.value() + advance, next);
    }

    /** Passes whatever lies just ahead. {@code heading} is the tangent of a while ago, before any noise. */
    Passage pass(Station at, double[] heading) {
        Passage smooth = null;
        for (double distance : PROBES) {
            Shot probe = corrector.moved(at.shot(), Matrices.times(distance, at.tangent()));
            if (probe != null && !probe.itinerary().isLike(at.itinerary())) {
                return passBorder(at, probe, distance);
            }
            smooth = distance == HOPS[0] ? passSmoothly(at, heading) : smooth;
            if (smooth != null && smooth.beyond() != null) {
                return smooth;
            }
        }
        // Where the branch runs along the border, that lies to one side.
        for (double distance : new double[] {1e-8, -1e-8, 1e-6, -1e-6}) {
            for (int k = 0; k < corrector.units.length; k++) {
                double[] aside = new double[heading.length];
                aside[k] = distance;
                Shot probe = corrector.moved(at.shot(), aside);
                if (probe != null && !probe.itinerary().isLike(at.itinerary())) {
                    return passBorder(at, probe, HOPS[0]);
                }
            }
        }
        return new Passage(null, "", at, null);
    }

    private Passage passSmoothly(Station at, double[] heading) {
        Station before = new Station(at.shot(), heading, at.itinerary(), at.cycle());
        boolean nearOne = nearest(at, 1) < CRITICAL;
        Station after = null;
        for (double hop : HOPS) {
            Station next = step(before, hop < 1e-3 ? at.tangent() : heading, hop);
            after = next != null ? next : after;
            boolean folds = next != null && at.turnsTo(next) && !areAlike(at, next) && nearest(next, 1) > Cycle.NEUTRAL;
            if (next != null && (!nearOne || (folds && at.isOdd(1, radius) != next.isOdd(1, radius)))) {
                break;
            }
        }
        return new Passage(after == null ? null : kind(at, after, nearOne), "", at, after);
    }

    private @Nullable Kind kind(Station at, Station after, boolean nearOne) {
        int crossing = Math.abs(after.outside(radius) - at.outside(radius));
        boolean throughOne = at.isOdd(1, radius) != after.isOdd(1, radius);
        boolean throughMinusOne = at.isOdd(-1, radius) != after.isOdd(-1, radius);
        if (crossing == 0 && !throughOne && !throughMinusOne) {
            return nearOne && at.turnsTo(after) ? Kind.BRANCH_POINT : null;
        } else if (crossing == 1 && throughOne && !throughMinusOne && nearOne) {
            return at.turnsTo(after) ? Kind.FOLD : Kind.BRANCH_POINT;
        } else if (crossing == 1 && throughMinusOne && !throughOne && nearest(at, -1) < CRITICAL) {
            return Kind.PERIOD_DOUBLING;
        }
        boolean pair = at.critical(CRITICAL).stream().anyMatch(one -> Math.abs(one.im()) > 1e-4);
        return crossing == 2 && pair && !throughOne && !throughMinusOne ? Kind.TORUS : Kind.UNCLASSIFIED;
    }

    /** How near a multiplier comes to a real number. */
    private static double nearest(Station at, double real) {
        return at.cycle().deciding().stream()
                .mapToDouble(one -> Math.hypot(one.re() - real, one.im()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The far side has a tangent of its own. The branch takes that way along it which stays on the far side. */
    private Passage passBorder(Station at, Shot probe, double distance) {
        Border border = Border.between(at.shot(), probe);
        Station beyond = null;
        double[] tangent = corrector.tangent(probe, at.tangent());
        for (int k = 0; k < 2 * LEAPS.length && beyond == null; k++) {
            double leap = LEAPS[k / 2];
            beyond = leap < distance ? null : leap(at, probe, Matrices.times(k % 2 == 0 ? 1 : -1, tangent), leap);
        }
        boolean harmless = border == null
                || (border.reordered()
                        && beyond != null
                        && at.multiplierChange(beyond) < 1e-3
                        && Vectors.dot(at.tangent(), beyond.tangent()) > 0.9999);
        return border == null || harmless
                ? new Passage(null, "", at, beyond)
                : new Passage(border.kind(), border.place(), beyond == null ? at : nearest(at, beyond), beyond);
    }

    /** Beside a graze the map is as steep as a root, and the steps stall early. Then the far side is closed in from. */
    private Station nearest(Station at, Station beyond) {
        if (at.cycle().largest() < STEEP * Math.max(1, beyond.cycle().largest())) {
            return at;
        }
        Station near =
                new Station(beyond.shot(), Matrices.times(-1, beyond.tangent()), beyond.itinerary(), beyond.cycle());
        double length = corrector.distance(at.shot(), beyond.shot());
        for (int trial = 0; trial < 60 && length > 1e-9; trial++) {
            Station next = step(near, near.tangent(), length);
            near = next != null ? next : near;
            length /= next != null ? 1 : 2;
        }
        return near;
    }

    private @Nullable Station leap(Station at, Shot probe, double[] direction, double length) {
        Predicate<Shot> across = shot -> !shot.itinerary().isLike(at.itinerary());
        Shot predicted = corrector.moved(probe, Matrices.times(length, direction));
        Shot orbit = predicted == null || !across.test(predicted)
                ? null
                : corrector.close(predicted, direction, PATIENT_ITERATIONS, across);
        if (orbit == null || corrector.distance(at.shot(), orbit) > 10 * length) {
            return null;
        }
        // By Feigin's rule a branch turns at a border only if det(I − M) changes sign. Else this is the way back.
        Station beyond = Station.of(orbit, direction, corrector);
        return at.turnsTo(beyond) && at.isOdd(1, radius) == beyond.isOdd(1, radius) ? null : beyond;
    }
}
