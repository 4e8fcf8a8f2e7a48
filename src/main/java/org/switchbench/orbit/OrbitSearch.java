package org.switchbench.orbit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.linear.Vectors;
import org.switchbench.model.SimulationSettings;
import org.switchbench.model.State;
import org.switchbench.result.Cycle;
import org.switchbench.result.Jump;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/**
 * Finds the periodic orbit nearest to a point of a simulation. Near returns to that point are the guesses. If none of
 * them closes, the simulation goes on for a while, and its new end is tried.
 */
@API(status = INTERNAL)
public final class OrbitSearch {
    /** The simulation is carried on this many times, each at least twice as long as the one before. */
    private static final int ROUNDS = 4;

    private static final int GUESSES = 4;

    /** The limit of each of those runs, so that a search ends in seconds. */
    private static final int MOST_ELEMENTS = 200_000;

    /** The last share of a run in which nothing may move if it is to have come to rest. */
    private static final double TAIL = 0.2;

    /** As a share of its size. An orbit further than this from the simulation is not what that shows. */
    private static final double APART = 0.05;

    private final SwitchedSystem system;
    private final Simulator simulator;
    private final Laws laws;
    private final Monitor outer;
    private final Monitor monitor;
    private final long started = System.nanoTime();
    private final List<String> notes = new ArrayList<>();
    private final double given;
    private final double quiet;

    private final Result first;

    /** The simulation as far as it has been carried. */
    private Result run;

    private @Nullable Closer closer;
    private String verdict = "";

    /** Whether the last run has failed, or an event has stopped it. */
    private boolean broke;

    /** What is sought under a forcing, or a part of it; else 0. */
    private double period;

    OrbitSearch(SwitchedSystem system, @Nullable Result start, Monitor monitor) {
        this.system = system.driven();
        this.outer = monitor;
        this.monitor = Flow.quiet(monitor);
        simulator = Simulator.of(system);
        laws = new Laws(this.system);
        given = Flow.givenPeriod(system);
        quiet = Symmetries.quiet(this.system, laws);
        SimulationSettings own = system.model().simulation();
        run = start != null
                ? start
                : simulator.trace(
                        Request.of(system).withSettings(Flow.settings(system, own.tolerance())), this.monitor);
        first = run;
    }

    /** The orbit nearest to a time of the model's simulation, or to its end. If there is none, the result says why. */
    public static Result find(SwitchedSystem system, double time, Monitor monitor) {
        OrbitSearch search = new OrbitSearch(system, null, monitor);
        return search.result(search.near(time));
    }

    /** The same for a simulation that has been made already. */
    public static Result find(SwitchedSystem system, Result simulation, double time, Monitor monitor) {
        OrbitSearch search = new OrbitSearch(system, simulation, monitor);
        return search.result(search.near(time));
    }

    /** What an orbit of an earlier version of the model has become; or, if it has gone, what {@link #find} gives. */
    public static Result following(SwitchedSystem system, SwitchedSystem earlier, Result orbit, Monitor monitor) {
        OrbitSearch search = new OrbitSearch(system, orbit, monitor);
        Shot moved = search.following(earlier.driven());
        return moved == null ? find(system, Double.POSITIVE_INFINITY, monitor) : search.result(moved);
    }

    Closer closer() {
        return Objects.requireNonNull(closer);
    }

    /** Makes ready for orbits that start from a time on. */
    private Closer prepare(double from) {
        closer = new Closer(Flow.of(system, simulator, laws, run.trajectory(), from, monitor), run);
        return closer;
    }

    @Nullable
    Shot following(SwitchedSystem earlier) {
        Trajectory path = run.trajectory();
        Cycle cycle = run.cycle();
        if (cycle == null
                || !earlier.stateNames().equals(system.stateNames())
                || !wish(earlier).equals(wish(system))) {
            return null;
        }
        double start =
                Itinerary.of(path, path.time(0), path.endTime(), Jump::name).start();
        Seed seed = Seed.on(earlier, path, start, cycle.period());
        Flow flow = prepare(Math.max(start, quiet)).flow;
        if (flow.frame.forced()) {
            double stretch = flow.frame.forcing() / new Rhythm(earlier, path).period();
            seed = seed.at(start * stretch, seed.state()).lasting(cycle.period() * stretch);
        } else if (flow.frame.timeless()) {
            seed = seed.at(0, flow.frame.home(seed.state(), start, system.initialState()));
        }
        boolean usable = seed.period() > 0 && seed.time() >= quiet;
        Shot orbit = usable ? closer().close(seed, 2000 + 20 * path.elements()) : null;
        return orbit == null || (flow.frame.forced() && given > 0) ? orbit : closer().shortest(orbit);
    }

    /** What a user changes to get another orbit, rather than to move this one. */
    private static List<String> wish(SwitchedSystem system) {
        return Stream.concat(
                        system.model().states().stream().map(State::initial),
                        Stream.ofNullable(system.model().orbit().period()))
                .map(quantity -> quantity.formula().text())
                .toList();
    }

    /** Null leaves a {@link #verdict}. */
    @Nullable
    Shot near(double wanted) {
        double horizon = system.model().simulation().horizon();
        broke = endsBefore(horizon);
        if (!broke && quiet > 0 && run.trajectory().endTime() < quiet + 0.1 * horizon) {
            notes.add("The inputs change until t = " + Notation.number(quiet, 6)
                    + ", so the orbit is sought after that.");
            goOn(
                    run.trajectory().endTime(),
                    Math.max(0, quiet - run.trajectory().endTime()) + horizon);
        }
        Trajectory path = run.trajectory();
        if (path.elements() == 0 || path.endTime() <= quiet) {
            return none(breakdown());
        }
        Frame frame = prepare(Math.max(quiet, broke ? 0 : path.endTime())).flow.frame;
        period = frame.forced() ? period(frame.forcing()) : 0;
        if (broke && wanted >= path.endTime()) {
            notes.add("The simulation ends early, at t = " + Notation.number(path.endTime(), 6)
                    + ", so the orbit is sought near its start.");
        }
        if (!frame.forced() && given > 0) {
            notes.add("The equations do not depend on time, so the period is found, not taken from [orbit].");
        }
        // A run that breaks down has left whatever orbit it started near.
        double time = wanted < path.endTime() && wanted >= quiet
                ? Math.max(wanted, path.time(0))
                : broke ? Math.max(quiet, path.time(0)) : path.endTime();
        return Double.isNaN(period) ? null : search(time, Math.max(horizon, 4 * period));
    }

    /** The first point is kept for as long as the motion has not come back to it; then the ends of further runs are tried. */
    private @Nullable Shot search(double first, double length) {
        double origin = first;
        for (int round = 0; !monitor.cancelled(); round++) {
            outer.report(Progress.of("orbit", round / (ROUNDS + 1.0)));
            Trajectory path = run.trajectory();
            double end = path.endTime();
            boolean last = broke || round == ROUNDS || path.elements() >= MOST_ELEMENTS;
            boolean rests = !broke && end - Math.max(quiet, path.time(0)) >= period && size(path, end) < 1;
            List<Returns.Return> early =
                    Double.isNaN(origin) || (rests && origin == end) ? List.of() : guesses(path, origin);
            Shot orbit = tryEach(early, path, path.stateAt(Double.isNaN(origin) ? end : origin), origin);
            if (orbit == null && period == 0 && closer().collapsed() && !early.isEmpty()) {
                Trajectory rim = new Rim(closer(), path, early.get(0)).approach();
                orbit = rim == null ? null : tryEach(guesses(rim, rim.time(0)), rim, path.stateAt(origin), origin);
            }
            if (orbit == null && round > 0 && !broke && !rests) {
                orbit = tryEach(guesses(path, end), path, path.finalState(), end);
            }
            if (orbit != null) {
                return orbit;
            } else if (rests || last) {
                return none(rests ? rest(path, closer().flow.frame) : broke ? breakdown() : wandering());
            }
            origin = round == 0 || early.isEmpty() ? origin : Double.NaN;
            goOn(
                    Double.isNaN(origin) ? end : origin,
                    length * Math.pow(early.isEmpty() && !Double.isNaN(origin) ? 4 : 2, round + 1));
            if (run.trajectory().elements() == 0) {
                return none(breakdown());
            }
        }
        return null;
    }

    /** The period to look for under a forcing; NaN leaves a verdict. */
    private double period(double forcing) {
        if (Double.isNaN(forcing)) {
            none(
                    given > 0
                            ? "the equations depend on time, and do not repeat with the period in [orbit]."
                            : "the equations depend on time, and no period was found in them. If they have one, give it as [orbit] period.");
            return Double.NaN;
        }
        double beats = Math.rint(given / forcing);
        if (given > 0 && !(Math.abs(given / forcing - beats) < 1e-5 * beats)) {
            none("the period in [orbit] is " + Notation.number(given, 8)
                    + ", which is no multiple of that of the forcing, " + Notation.number(forcing, 8) + ".");
            return Double.NaN;
        }
        return given > 0 ? beats * forcing : forcing;
    }

    /** Simulates on from a time of the last run. */
    private void goOn(double from, double duration) {
        Request request = Seed.on(system, run.trajectory(), from, duration)
                .request(
                        system,
                        Flow.settings(system, system.model().simulation().tolerance()))
                .withElementLimit(MOST_ELEMENTS);
        run = simulator.trace(request, monitor);
        broke = run.trajectory().elements() < MOST_ELEMENTS && endsBefore(request.endTime());
    }

    private boolean endsBefore(double time) {
        return run.status() == Status.FAILED || run.trajectory().endTime() < time * (1 - 1e-12);
    }

    private double tail(Trajectory path) {
        return Math.max(period, TAIL * (path.endTime() - path.time(0)));
    }

    /** How much moves shortly before a time, in units of what counts as rest. */
    private double size(Trajectory path, double time) {
        return Extent.of(path, closer().flow.frame, Math.max(path.time(0), time - tail(path)), time)
                .size(Matrices.times(0.1, closer().floors));
    }

    private List<Returns.Return> guesses(Trajectory path, double time) {
        Flow flow = closer().flow;
        double half = (path.endTime() - path.time(0)) / 2;
        Extent around =
                Extent.of(path, flow.frame, Math.max(path.time(0), time - half), Math.min(path.endTime(), time + half));
        double off = Closer.OFF_BEAT * Math.min(period, half);
        Returns returns =
                new Returns(flow, path, time - off < path.time(0) ? time + off : time - off, closer().units(around));
        List<Returns.Return> ranked = Lists.filter(
                period > 0 ? returns.everyPeriod(period) : returns.anyTime(),
                one -> one.from() >= quiet && one.period() > 1e-9 * half);
        List<Returns.Return> guesses = new ArrayList<>();
        // The period that is asked for comes first, from several places, since the motion may only circle its orbit.
        for (int back = 0; period > 0 && given > 0 && back < 2 * GUESSES; back++) {
            double from = Math.min(time, path.endTime() - period) - back * period;
            if (from >= Math.max(quiet, path.time(0))) {
                guesses.add(new Returns.Return(from, period, 0, 1));
            }
        }
        guesses.addAll(ranked.subList(0, Math.min(GUESSES, ranked.size())));
        return guesses;
    }

    /** The guesses lie on the path. The simulation had the state at the time. */
    private @Nullable Shot tryEach(List<Returns.Return> guesses, Trajectory path, double[] state, double time) {
        boolean asked = given > 0 && closer().flow.frame.forced();
        for (Returns.Return guess : guesses) {
            Shot orbit = monitor.cancelled() ? null : closer().close(path, guess.from(), guess.period());
            if (orbit == null) {
                continue;
            }
            orbit = asked && guess.turns() == 1 ? closer().unrepeated(orbit) : closer().shortest(orbit);
            double apart = distance(orbit, state, time);
            // Of a family of orbits, only the one that the motion is on means anything.
            if (apart > APART / 5 && isInFamily(cycle(orbit))) {
                continue;
            }
            if (apart > APART) {
                notes.add("At t = " + Notation.number(time, 6) + " the simulation is not on this orbit.");
            }
            if (asked && orbit.seed().period() > 1.5 * given) {
                notes.add("No orbit has the period in [orbit]; this one has "
                        + Math.round(orbit.seed().period() / given) + " times that.");
            } else if (asked && closer().repeats(orbit) > 1) {
                notes.add("The orbit repeats " + closer().repeats(orbit) + " times within the period in [orbit].");
            }
            return orbit;
        }
        return null;
    }

    private static boolean isInFamily(Cycle cycle) {
        return cycle.deciding().stream().anyMatch(one -> Math.hypot(one.re() - 1, one.im()) < Cycle.NEUTRAL);
    }

    /** From a state to the nearest point of an orbit, as a share of the orbit's size. */
    private double distance(Shot orbit, double[] state, double time) {
        Trajectory path = orbit.path();
        double[] units = closer().coarseUnits(orbit.extent());
        double[] point = new double[state.length];
        int samples = Math.max(2, 1000 / path.elements());
        double least = Double.POSITIVE_INFINITY;
        for (int element = 0; element < path.elements(); element++) {
            for (int sample = 0; sample < samples; sample++) {
                double fraction = (double) sample / samples;
                double then = path.time(element) + fraction * (path.time(element + 1) - path.time(element));
                path.interpolate(element, fraction, point);
                least = Math.min(
                        least,
                        Vectors.largest(Matrices.over(orbit.flow().frame.gap(state, point, time - then), units)));
            }
        }
        return least / orbit.extent().size(units);
    }

    private Cycle cycle(Shot orbit) {
        return orbit.cycle(closer().units(orbit.extent()));
    }

    private @Nullable Shot none(String why) {
        verdict = "No periodic orbit: " + why;
        return null;
    }

    private String rest(Trajectory path, Frame frame) {
        double[] end = path.finalState();
        double[] before = path.stateAt(path.endTime() - TAIL * (path.endTime() - path.time(0)));
        List<String> moving = IntStream.range(0, end.length)
                .filter(i -> frame.shifts().containsKey(i) || frame.drift()[i] != 0)
                .filter(i -> Math.abs(end[i] - before[i]) > Closer.STILL * Math.abs(end[i]) + 1e-12)
                .mapToObj(system.stateNames()::get)
                .toList();
        return "the motion comes to rest"
                + (moving.isEmpty() ? "." : ", but for a drift of " + String.join(", ", moving) + ".");
    }

    private String breakdown() {
        return run.status() == Status.FAILED
                ? "the simulation fails. " + run.message()
                : "an event stops the simulation at t = "
                        + Notation.number(run.trajectory().endTime(), 6) + ".";
    }

    private String wandering() {
        Trajectory path = run.trajectory();
        double growth = size(path, path.endTime()) / size(path, path.time(0) + tail(path));
        String until = "t = " + Notation.number(path.endTime(), 6);
        if (growth < 0.98 && closer().collapsed()) {
            return "the motion dies away, and is still coming to rest at " + until + ".";
        } else if (growth > 2) {
            return "the motion does not recur, but keeps growing up to " + until + ".";
        }
        return "the motion does not recur, though it was followed to " + until
                + ". It may drift, be quasi-periodic or chaotic, or need a longer horizon.";
    }

    /** Without an orbit, it holds the simulation. */
    Result result(@Nullable Shot orbit) {
        Result result = orbit == null
                ? new Result(
                        Status.FAILED,
                        verdict,
                        List.of(),
                        first.trajectory(),
                        first.switches(),
                        0,
                        0,
                        Double.NaN,
                        null,
                        null)
                : OrbitRun.checked(closer(), simulator, orbit.seed(), cycle(orbit));
        for (String note : notes) {
            result = result.withNote(note);
        }
        if (monitor.cancelled() && result.status() != Status.SOLVED) {
            result = result.withStatus(Status.CANCELLED, "The search for an orbit was cancelled.");
        }
        return result.withSeconds((System.nanoTime() - started) * 1e-9);
    }
}
