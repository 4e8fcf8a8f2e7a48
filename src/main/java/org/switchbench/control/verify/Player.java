package org.switchbench.control.verify;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.control.shooting.Shot;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Control;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.SimulationSettings;
import org.switchbench.model.State;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Feedback;
import org.switchbench.result.Monitor;
import org.switchbench.result.Playback;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Survey;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulation;
import org.switchbench.simulate.Simulator;

/** Plays a finished optimum on a model that may differ from its own, and gives an optimum feedback. */
@API(status = INTERNAL)
public final class Player {
    /** A result as a candidate of its own problem. */
    record Saved(Trajectory trajectory, ControlSolution solution, Scales scales, double residual, double[] unknowns)
            implements Candidate {
        static Saved of(ControlProblem problem, Result optimum) {
            return new Saved(
                    optimum.trajectory(),
                    solutionOf(optimum),
                    Player.scales(problem, optimum),
                    optimum.fesdResidual(),
                    Plan.of(problem, optimum).unknowns());
        }
    }

    /** A run that ends within this share of each state's range has reached the optimum's end. */
    private static final double SAME_END = 1e-3;

    private Player() {}

    /**
     * Drives a model with an optimum's controls over its horizon, at the values that it found for its unknowns. Controls and
     * states are matched by name, and a {@link ModelException} names one that is missing.
     *
     * @param feedback whether to use the optimum's feedback, if it has any
     */
    public static Result play(SwitchedSystem model, Result optimum, boolean feedback, Monitor monitor) {
        ControlSolution solution = solutionOf(optimum);
        SwitchedSystem system = model.at(optimum.unknowns());
        List<Control> controls = system.model().controls();
        int[] inputs = places(
                Lists.map(controls, Control::name),
                solution.controlNames(),
                "the optimum has no values for the control '");
        UnaryOperator<double[]> own = given -> {
            double[] values = new double[inputs.length];
            Arrays.setAll(
                    values,
                    j -> Math.max(
                            controls.get(j).min(), Math.min(controls.get(j).max(), given[inputs[j]])));
            return values;
        };
        double[] times = solution.times();
        ControlLaw law =
                ControlLaw.of(Arrays.copyOf(times, times.length - 1), (k, state) -> own.apply(solution.controls()[k]));
        Feedback gains = feedback ? solution.feedback() : null;
        requireSound(solution, gains);
        if (gains != null) {
            int[] read = places(
                    optimum.trajectory().stateNames(),
                    system.stateNames(),
                    "the model lacks a state that the feedback reads, '");
            law = ControlLaw.of(
                    gains.times(),
                    (j, state) -> own.apply(gains.at(
                            j, Arrays.stream(read).mapToDouble(i -> state[i]).toArray())));
        }
        double horizon = times[times.length - 1];
        Request request = Request.of(system)
                .withSettings(SimulationSettings.DEFAULT
                        .withHorizon(horizon)
                        .withErrorControl(Math.min(
                                PlaybackCheck.ACCURATE,
                                system.model().simulation().tolerance())))
                .withControls(own.apply(solution.controls()[0]))
                .withLaw(law);
        ControlProblem problem = system.model().optimalControl() == null ? null : ControlProblem.of(system);
        Simulation run = (problem == null ? Simulator.withHeldControls(system, Expr.ZERO) : problem.simulator())
                .solve(request, monitor);
        double cost = Double.NaN;
        List<String> notes = new ArrayList<>(run.result().notes());
        if (!plays(optimum)) {
            notes.add("These controls are of a result that is "
                    + optimum.status().keyword() + ", not of a verified optimum.");
        }
        solution.controlNames().stream()
                .filter(name ->
                        controls.stream().noneMatch(control -> control.name().equals(name)))
                .forEach(name -> notes.add("The model has no control '" + name + "', so the optimum's is not used."));
        if (problem != null) {
            Shooter shooter = new Shooter(problem, scales(problem, run.result()), monitor);
            Shot shot = shooter.shot(
                    new Plan(
                            horizon,
                            Arrays.stream(solution.controls()).map(own).toArray(double[][]::new),
                            problem.unknowns().guess()),
                    run);
            cost = shot.finished() ? shot.cost() : cost;
            Sizes sizes = shot.finished() ? shooter.sizes(shot) : null;
            Gap worst = sizes == null ? null : sizes.worst(shot.gaps());
            if (sizes != null
                    && worst != null
                    && sizes.share(worst) > problem.settings().replayTolerance()) {
                notes.add("In this run " + worst.describe() + ".");
            }
        }
        ControlSolution applied = solutionOf(run.result());
        Result played = run.result();
        if (played.status() == Status.SOLVED) {
            played = played.withStatus(
                    Status.SOLVED,
                    "Played "
                            + (controls.isEmpty()
                                    ? "at the values found"
                                    : gains == null ? "without feedback" : "with feedback")
                            + miss(optimum, played) + ".");
        }
        return rebuilt(
                        played,
                        List.copyOf(notes),
                        new ControlSolution(
                                applied.controlNames(),
                                applied.times(),
                                applied.nodes(),
                                applied.controls(),
                                cost,
                                0,
                                Double.NaN))
                .withUnknowns(optimum.unknowns());
    }

    private static void requireSound(ControlSolution solution, @Nullable Feedback law) {
        List<double[][]> tables = new ArrayList<>(List.<double[][]>of(solution.controls()));
        if (law != null) {
            tables.addAll(Lists.join(List.of(law.controls(), law.states()), List.of(law.gains())));
        }
        if (!tables.stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            throw new ModelException(KeyPath.ROOT, "the result has a control or a gain that is not a number");
        } else if (law != null
                && (law.times()[0] != solution.times()[0]
                        || law.times()[law.times().length - 1] > solution.times()[solution.controls().length])) {
            throw new ModelException(KeyPath.ROOT, "the result's feedback does not cover the times of its controls");
        }
    }

    /** How far a run ends from the optimum in the states that both have, as a clause. */
    private static String miss(Result optimum, Result played) {
        double[][] nodes = solutionOf(optimum).nodes();
        double[] ranges = Replay.ranges(nodes, 0);
        List<String> names = optimum.trajectory().stateNames();
        String worst = "";
        double largest = -1;
        for (int i = 0; i < names.size(); i++) {
            int place = played.trajectory().stateNames().indexOf(names.get(i));
            double share = place < 0
                    ? -1
                    : Math.abs(played.trajectory().finalState()[place] - nodes[nodes.length - 1][i]) / ranges[i];
            worst = share > largest ? names.get(i) : worst;
            largest = share > largest ? share : largest;
        }
        return worst.isEmpty()
                ? ""
                : largest < SAME_END
                        ? "; it ends where the optimum does"
                        : "; at the end " + worst + " is off the optimum by "
                                + (largest < 1
                                        ? Figures.percent(largest) + " of"
                                        : Notation.number(largest, 2) + " times")
                                + " its range";
    }

    /** One of the other optima that a search has listed, counted from zero, as a simulation of the system that it was found for. */
    public static Result other(SwitchedSystem system, Result optimum, int index, Monitor monitor) {
        ControlSolution solution = solutionOf(optimum);
        List<Survey.Optimum> others =
                solution.survey() == null ? List.of() : solution.survey().others();
        if (index < 0 || index >= others.size()) {
            throw new ModelException(
                    KeyPath.ROOT,
                    "the result lists " + (others.isEmpty() ? "no" : String.valueOf(others.size())) + " other "
                            + (others.size() == 1 ? "optimum" : "optima"));
        }
        Survey.Optimum other = others.get(index);
        double[] times = new double[other.controls().length + 1];
        Arrays.setAll(times, new Plan(other.horizon(), other.controls(), new double[0])::time);
        ControlSolution controls = new ControlSolution(
                solution.controlNames(), times, solution.nodes(), other.controls(), other.objective(), 0, Double.NaN);
        Map<String, Double> unknowns = new LinkedHashMap<>(other.unknowns());
        unknowns.keySet().retainAll(optimum.unknowns().keySet());
        Result played = play(system, rebuilt(optimum, List.of(), controls).withUnknowns(unknowns), false, monitor);
        return played.status() == Status.SOLVED
                ? played.withStatus(Status.SOLVED, "Played other optimum " + (index + 1) + " without feedback.")
                : played;
    }

    /** Whether a result has been verified by playing it, as even the best answer of a cancelled search may have been. */
    public static boolean plays(Result optimum) {
        ControlSolution solution = optimum.control();
        return solution != null
                && (optimum.status() == Status.SOLVED
                        || (optimum.status() == Status.CANCELLED
                                && solution.playback() != null
                                && (solution.survey() == null
                                        || solution.survey().reached() > 0)));
    }

    /** An optimum without the unknowns that a model has lost, or has given another value, since it was solved. */
    public static Result adapted(Result optimum, Model solved, Model now) {
        Map<String, Double> kept = new LinkedHashMap<>(optimum.unknowns());
        kept.keySet().removeIf(name -> !written(solved, name).equals(written(now, name)));
        return optimum.withUnknowns(kept);
    }

    private static List<String> written(Model model, String name) {
        return Stream.concat(
                        model.parameters().stream()
                                .filter(p -> p.name().equals(name))
                                .map(Parameter::value),
                        model.states().stream()
                                .filter(x -> x.name().equals(name))
                                .map(State::initial))
                .map(value -> value.formula().text().strip())
                .toList();
    }

    /** An optimum of this system that {@link #plays}, with the feedback that best takes a push, or else with a note that none plays. */
    public static Result withFeedback(SwitchedSystem system, Result optimum, Monitor monitor) {
        if (!plays(optimum) || system.controls().isEmpty()) {
            return optimum;
        }
        ControlSolution solution = solutionOf(optimum);
        ControlProblem problem = ControlProblem.of(system);
        Saved saved = Saved.of(problem, optimum);
        Shooter shooter = new Shooter(problem, saved.scales(), monitor);
        FeedbackSearch.Found found = FeedbackSearch.best(problem, shooter, saved, shooter.sizes(saved), true);
        if (found == null || found.deviation().worst() > problem.settings().replayTolerance()) {
            return solution.feedback() != null || monitor.cancelled()
                    ? optimum
                    : optimum.withNote("No feedback law was found that follows this motion.");
        }
        Playback playback = solution.playback();
        boolean needed = playback != null && playback.feedback();
        Answer answer = Answer.unfinished(Status.SOLVED, optimum.message(), saved);
        answer = needed ? PlaybackCheck.played(answer, found.deviation(), found.law()) : answer;
        return rebuilt(
                        optimum,
                        optimum.notes(),
                        solution.checked(
                                solution.replayError(), answer.solution().playback(), found.law(), solution.survey()))
                .withStatus(optimum.status(), optimum.status() == Status.SOLVED ? answer.message() : optimum.message());
    }

    private static Scales scales(ControlProblem problem, Result motion) {
        List<double[]> states = Lists.tabulate(motion.trajectory().elements() + 1, motion.trajectory()::state);
        double[] usual = new double[states.get(0).length];
        Arrays.setAll(usual, i -> Sizes.extent(states, i));
        Arrays.fill(usual, Math.min(1, Arrays.stream(usual).max().orElseThrow()));
        return new Scales(
                Sizes.extents(states, usual),
                problem.controlSizes(solutionOf(motion).controls()));
    }

    static ControlSolution solutionOf(Result optimum) {
        ControlSolution solution = optimum.control();
        if (solution == null) {
            throw new ModelException(KeyPath.ROOT, "the result has no controls to play; save one with optimize --out");
        }
        return solution;
    }

    private static int[] places(List<String> wanted, List<String> among, String lack) {
        for (String name : wanted) {
            if (!among.contains(name)) {
                throw new ModelException(KeyPath.ROOT, lack + name + "'");
            }
        }
        return wanted.stream().mapToInt(among::indexOf).toArray();
    }

    private static Result rebuilt(Result from, List<String> notes, ControlSolution control) {
        return new Result(
                        from.status(),
                        from.message(),
                        notes,
                        from.trajectory(),
                        from.switches(),
                        from.seconds(),
                        from.iterations(),
                        from.fesdResidual(),
                        null,
                        control)
                .withUnknowns(from.unknowns());
    }
}
