package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.linear.Vectors;
import org.switchbench.model.ModelException;
import org.switchbench.orbit.Bifurcation.Kind;
import org.switchbench.result.Cycle;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;

/**
 * Follows an orbit in a parameter by pseudo-arclength. A step is taken only if the orbit keeps its itinerary, its
 * multipliers their sides of the unit circle, and the branch its direction. So the steps close in on each bifurcation
 * by halving, and the {@link Stepper} then passes it.
 */
@API(status = INTERNAL)
public final class Continuation {
    /** In arclength, in which the range of the parameter and the size of the orbit are each 1. */
    private static final double LONGEST_STEP = 0.03;

    private static final double FIRST_STEP = 0.004;
    private static final double SHORTEST_STEP = 1e-8;

    /** A point nearer than this to the last is not kept. */
    private static final double KEPT_STEP = 2e-3;

    /** The cosine of the most that the tangent may turn in a step. */
    private static final double STRAIGHT = 0.97;

    /** The most that a multiplier may change in a step, lest it leave the circle and come back unseen. */
    private static final double MULTIPLIER_STEP = 0.25;

    /** A coordinate's unit is at least this share of its magnitude, or a small ripple would need countless steps. */
    private static final double OF_MAGNITUDE = 0.2;

    /** An orbit that has shrunk to this share of its largest size is taken for an equilibrium. */
    private static final double SHRUNK = 2e-3;

    /** A period that has grown this many times, while the parameter hardly moves, grows without bound. */
    private static final double ENDLESS = 4;

    private static final int MOST_STEPS = 20_000;
    private static final int MOST_BIFURCATIONS = 200;

    /** The parameter, and between which values it is varied. */
    public record Range(String name, double from, double to) {}

    private final Range range;
    private final Family family;
    private final Monitor monitor;
    private final List<Branch.Point> points = new ArrayList<>();
    private final List<Bifurcation> bifurcations = new ArrayList<>();
    private final List<String> endings = new ArrayList<>();

    /** The orbits at doublings from which no arc has started yet, and at which none has ended. */
    private final List<Shot> doublings = new ArrayList<>();

    private double[] units;
    private double radius = 1;
    private boolean complete = true;
    private double furthest;

    private Continuation(Range range, Family family, double[] units, Monitor monitor) {
        this.range = range;
        this.family = family;
        this.units = units;
        this.monitor = monitor;
    }

    /**
     * The branch of an orbit, with those that its doublings give off.
     *
     * @param systems the model at a value; it throws a {@link ModelException} where there is none
     * @param start an orbit at the first value, or null for the one nearest to where the simulation ends there
     * @param doublings how many times over the doubled orbits are followed too
     */
    public static Branch follow(
            DoubleFunction<SwitchedSystem> systems,
            Range range,
            @Nullable Result start,
            int doublings,
            Monitor monitor) {
        SwitchedSystem system = systems.apply(range.from);
        OrbitSearch search = new OrbitSearch(system, start, Flow.quiet(monitor));
        Shot orbit = start == null ? search.near(Double.POSITIVE_INFINITY) : search.following(system.driven());
        if (orbit == null) {
            return start != null
                    ? follow(systems, range, null, doublings, monitor)
                    : new Branch(
                            List.of(), List.of(), List.of(search.result(null).message()), 0, false);
        }
        double[] units = orbit.extent().units(OF_MAGNITUDE, search.closer().floors);
        Continuation branch = new Continuation(range, new Family(range, systems, orbit), units, monitor);
        branch.start(orbit);
        for (int level = 0; level < doublings; level++) {
            for (Shot doubling : List.copyOf(branch.doublings)) {
                if (branch.doublings.remove(doubling) && !monitor.cancelled()) {
                    branch.startDoubled(doubling);
                }
            }
        }
        return new Branch(branch.points, branch.bifurcations, branch.endings, branch.doublings.size(), branch.complete);
    }

    private Stepper stepper() {
        return new Stepper(new Corrector(units, Math.abs(range.to - range.from), family::shoot), radius);
    }

    private void start(Shot found) {
        Corrector corrector = stepper().corrector;
        Shot shot = family.shoot(found, found.seed(), range.from);
        Shot orbit = shot == null ? null : corrector.close(shot, corrector.alongValue(), 10, trial -> true);
        if (orbit == null) {
            end(
                    false,
                    "The orbit at " + at(range.from) + " does not last when " + range.name
                            + " changes; start from another value.");
            return;
        }
        // A coordinate that is zero only at this value would else set the pace.
        double[] slope = corrector.tangent(orbit, corrector.alongValue());
        double advance = Math.max(1e-9, Math.abs(slope[units.length + 1]));
        double[] ranges = orbit.extent().ranges();
        double[] old = units;
        units = Matrices.vector(
                old.length,
                k -> ranges[k] < old[k] / 2 ? old[k] * Math.max(1, 0.1 * Math.abs(slope[k]) / advance) : old[k]);
        Station first = Station.of(
                orbit, Matrices.times(Math.signum(range.to - range.from), corrector.alongValue()), stepper().corrector);
        // Without damping, multipliers stay on the circle, and their noise must not count as leaving it.
        radius = first.critical(Cycle.NEUTRAL).isEmpty() ? 1 : 1 + Cycle.NEUTRAL;
        keep(first);
        march(first);
    }

    private void startDoubled(Shot single) {
        Stepper stepper = stepper();
        Shot twice =
                family.shoot(single, single.seed().lasting(2 * single.seed().period()), single.value());
        Station next = null;
        for (double step = FIRST_STEP; twice != null && next == null && step > 1e-4; step /= 4) {
            double[] direction = stepper.corrector.doubling(single);
            Station root = new Station(twice, direction, twice.itinerary(), twice.cycle(units));
            next = stepper.step(root, direction, step);
            if (next != null) {
                // On the circle itself, it is drawn as its successors are.
                points.add(new Branch.Point(endings.size(), single.value(), twice.seed(), root.cycle()));
            }
        }
        if (next == null) {
            end(false, "No doubled orbit was found at " + at(single.value()) + ".");
        } else {
            keep(next);
            march(next);
        }
    }

    private void march(Station first) {
        Station here = first;
        double[] heading = first.tangent();
        double step = FIRST_STEP;
        double unkept = 0;
        double largest = 0;
        double shortest = Double.POSITIVE_INFINITY;
        int calm = 0;
        for (int count = 0; count < MOST_STEPS && bifurcations.size() < MOST_BIFURCATIONS; count++) {
            if (monitor.cancelled()) {
                end(false, "The branch was cancelled at " + at(here.value()) + ".");
                return;
            }
            largest = Math.max(largest, here.shot().extent().size(units));
            shortest = Math.min(shortest, here.cycle().period());
            double bound = here.advance() * (range.to - range.from) > 0 ? range.to : range.from;
            double left = (bound - here.value()) / Math.abs(range.to - range.from) / here.advance();
            String ending = left <= SHORTEST_STEP && here.advance() != 0
                    ? (bound == range.to ? "reaches " : "turns back, and leaves the range at ") + at(bound)
                    : degeneration(here, largest, shortest);
            if (!ending.isEmpty()) {
                keep(here);
                end(true, subject() + ending + ".");
                return;
            }
            Stepper stepper = stepper();
            step = Math.min(step, left);
            Station next = step < SHORTEST_STEP
                    ? null
                    : step == left ? stepper.stepTo(here, bound, step) : stepper.step(here, here.tangent(), step);
            Stepper.Passage passage = step < SHORTEST_STEP
                    ? stepper.pass(here, heading)
                    : next == null || !isGentle(here, next, step) ? null : stepper.crossing(here, next, step);
            if (passage != null) {
                Station beyond = pass(here, passage);
                if (beyond == null) {
                    return;
                }
                here = beyond;
                heading = here.tangent();
                step = Math.max(step, 1e-4);
                continue;
            }
            if (next == null || !stepper.areAlike(here, next) || !isGentle(here, next, step)) {
                step /= 2;
                calm = 0;
                continue;
            }
            here = step >= KEPT_STEP / 100 ? renewed(next) : next;
            heading = step >= KEPT_STEP / 100 ? here.tangent() : heading;
            unkept += step;
            if (unkept >= KEPT_STEP) {
                keep(here);
                unkept = 0;
            }
            step = Math.min(LONGEST_STEP, ++calm >= 2 ? 2 * step : step);
        }
        keep(here);
        end(
                false,
                subject() + "was given up at " + at(here.value()) + ", after " + bifurcations.size()
                        + " bifurcations and " + points.size() + " orbits.");
    }

    /** How the orbit ceases to be one, beside the largest size and the shortest period so far; or nothing. */
    private String degeneration(Station here, double largest, double shortest) {
        double growth = here.cycle().period() / shortest;
        if (here.shot().extent().size(units) < SHRUNK * largest) {
            return "ends near " + roughly(here.value()) + ", where its orbit shrinks to an equilibrium";
        } else if (growth > ENDLESS
                && Math.abs(here.advance()) < 2e-5 * growth
                && !here.shot().flow().frame.forced()) {
            return "ends near " + roughly(here.value()) + ", where its period has grown to "
                    + Notation.number(here.cycle().period(), 4) + " and seems to have no bound";
        }
        return "";
    }

    private boolean isGentle(Station from, Station to, double step) {
        double share = (to.value() - range.from) / (range.to - range.from);
        return share >= 0
                && share <= 1
                && (step < 1e-5 || Vectors.dot(from.tangent(), to.tangent()) > STRAIGHT)
                && (step < KEPT_STEP || from.multiplierChange(to) < MULTIPLIER_STEP);
    }

    /** The same orbit in units that have grown with it, and started elsewhere if a switch has come near its start. */
    private Station renewed(Station station) {
        Shot shot = station.shot();
        double[] old = units;
        units = shot.extent().units(OF_MAGNITUDE, old);
        Corrector corrector = stepper().corrector;
        double start = station.itinerary().start();
        if (start != shot.seed().time() && Math.abs(station.advance()) > 1e-3) {
            Shot moved = family.shoot(
                    shot, shot.flow().seed(shot.path(), start, shot.seed().period()), shot.value());
            moved = moved == null ? null : corrector.close(moved, corrector.alongValue(), 4, trial -> true);
            if (moved != null) {
                return Station.of(
                        moved, Matrices.times(Math.signum(station.advance()), corrector.alongValue()), corrector);
            }
        }
        double[] tangent =
                Matrices.vector(old.length + 2, k -> station.tangent()[k] * (k < old.length ? old[k] / units[k] : 1));
        return new Station(
                shot, Matrices.times(1 / Matrices.norm(tangent), tangent), station.itinerary(), station.cycle());
    }

    /** Notes what was passed. Null if the arc has ended there. */
    private @Nullable Station pass(Station at, Stepper.Passage passage) {
        Kind kind = passage.kind();
        Station beyond = passage.beyond();
        if (monitor.cancelled()) {
            return at;
        }
        keep(at);
        keep(passage.there());
        boolean halves = !at.critical(1e-2).isEmpty() && at.shot().repeats(units, 1e-2) % 2 == 0;
        if (halves && (beyond == null || at.turnsTo(beyond))) {
            double near = 1e-4 * Math.abs(range.to - range.from);
            if (!doublings.removeIf(other -> Math.abs(other.value() - at.value()) < near)) {
                note(Kind.PERIOD_DOUBLING, passage.value(), "it joins the orbit of half its period", 0);
            }
            end(true, subject() + "ends at " + at(passage.value()) + ", where it joins the orbit of half its period.");
            return null;
        }
        if (kind != null) {
            // With a multiplier at 1, rounding alone parts the two sides of a symmetric orbit.
            boolean blurred = !passage.place().isEmpty() && !at.critical(1e-3).isEmpty();
            note(kind, passage.value(), detail(at, passage), blurred ? 1e-3 : 1e-7);
        }
        if (kind == Kind.PERIOD_DOUBLING) {
            doublings.add(at.shot());
        }
        if (beyond == null) {
            boolean atEnd = Math.abs(at.value() - range.to) < 1e-5 * Math.abs(range.to - range.from);
            end(
                    kind != null || atEnd,
                    subject() + "ends at " + at(at.value())
                            + (atEnd
                                    ? ""
                                    : kind != null
                                            ? ": no orbit was found close by beyond the " + kind.keyword()
                                            : ": no orbit was found beyond it, where the period is "
                                                    + Notation.number(at.cycle().period(), 4)
                                                    + " and the largest multiplier "
                                                    + Notation.number(at.cycle().largest(), 3))
                            + ".");
            return null;
        }
        keep(beyond);
        return beyond;
    }

    private String detail(Station at, Stepper.Passage passage) {
        Station beyond = passage.beyond();
        List<String> parts = new ArrayList<>();
        if (!passage.place().isEmpty()) {
            parts.add("at " + passage.place());
        }
        if (beyond != null) {
            if (at.turnsTo(beyond)) {
                parts.add("turns back");
            }
            boolean was = at.outside(radius) == 0;
            boolean is = beyond.outside(radius) == 0;
            parts.add((was == is ? "stays " : "becomes ") + (is ? "stable" : "unstable"));
        }
        return String.join(", ", parts);
    }

    /** Of two that a symmetry makes one, to a share of the range, only the first is noted. */
    private void note(Kind kind, double value, String detail, double same) {
        Bifurcation last = bifurcations.isEmpty() ? null : bifurcations.get(bifurcations.size() - 1);
        if (last == null
                || last.kind() != kind
                || Math.abs(last.value() - value) > same * Math.abs(range.to - range.from)) {
            bifurcations.add(new Bifurcation(kind, value, points.size() - 1, detail));
        }
    }

    private void keep(Station station) {
        Seed seed = station.shot().seed();
        if (points.isEmpty() || !points.get(points.size() - 1).seed().equals(seed)) {
            points.add(new Branch.Point(endings.size(), station.value(), seed, station.cycle()));
        }
        furthest = Math.max(furthest, (station.value() - range.from) / (range.to - range.from));
        monitor.report(Progress.of("branch", Math.min(1, furthest)));
    }

    private void end(boolean properly, String sentence) {
        complete &= properly;
        endings.add(sentence);
    }

    private String subject() {
        return endings.isEmpty() ? "The branch " : "Doubled branch " + endings.size() + " ";
    }

    /** To a thousandth of the range. */
    private String roughly(double value) {
        double place = Math.pow(10, Math.floor(Math.log10(Math.abs(range.to - range.from))) - 3);
        return at(place * Math.rint(value / place) + 0.0);
    }

    private String at(double value) {
        return range.name + " = " + Notation.number(value, 8);
    }
}
