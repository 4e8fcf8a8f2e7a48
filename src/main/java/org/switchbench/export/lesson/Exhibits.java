package org.switchbench.export.lesson;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.switchbench.control.Optimizer;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Analysis;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.Question;
import org.switchbench.orbit.OrbitSearch;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.result.Cycle;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** Computes the runs of a project's steps, each optimum only once. */
final class Exhibits {
    /** How many runs lie under a slider. */
    private static final int STOPS = 7;

    /** Far above the accuracy to which orbits are closed. */
    private static final double SAME_PERIOD = 1e-6;

    private final Project project;
    private final List<Run> known;
    private final Monitor monitor;
    private final Map<Question, Result> optima = new HashMap<>();

    /** The runs of one step, one for each value of a parameter; {@code own} is the place of the step's own value. */
    record Family(String parameter, List<String> values, List<Exhibit> members, int own) {}

    /** {@code known} are runs at hand. The first that is of this very project stands for it if it has no lesson. */
    Exhibits(Project project, List<Run> known, Monitor monitor) {
        this.project = project;
        this.known = known.stream()
                .filter(run -> run.question().equals(Question.of(project.model(), run.analysis())))
                .toList();
        this.monitor = monitor;
        known.stream()
                .filter(run -> run.result().control() != null && run.result().status() == Status.SOLVED)
                .forEach(run -> optima.putIfAbsent(run.question(), run.result()));
    }

    /** The steps of the lesson, or else one that shows the project. */
    List<Exhibit> all() {
        List<LessonStep> lesson = project.model().lesson();
        if (!lesson.isEmpty()) {
            return Lists.map(lesson, step -> of(step, project.with(step.set())));
        }
        boolean orbit = !known.isEmpty() && known.get(0).analysis() == Analysis.ORBIT;
        LessonStep whole = new LessonStep(
                "",
                "",
                List.of(),
                List.of(),
                orbit ? LessonStep.Run.ORBIT : LessonStep.Run.SIMULATE,
                LessonStep.Show.SCENE,
                List.of(),
                false,
                false,
                null);
        if (known.isEmpty()) {
            return List.of(of(whole, project));
        }
        Run given =
                new Run(project.system(), known.get(0).result(), known.get(0).analysis(), Run.Tag.NONE);
        return List.of(new Exhibit(whole, project, Lineup.of(given, List.of())));
    }

    private Exhibit of(LessonStep step, Project set) {
        List<Run> others = Lists.map(step.compare(), more -> solve(step, set.with(more)));
        return new Exhibit(step, set, Lineup.of(solve(step, set), others));
    }

    private Run solve(LessonStep step, Project set) {
        SwitchedSystem system = set.system();
        Result result = switch (step.run()) {
            case OPTIMIZE ->
                optima.computeIfAbsent(
                        Question.of(set.model(), Analysis.OPTIMUM),
                        unused -> Optimizer.optimize(system, null, monitor));
            case ORBIT -> OrbitSearch.find(system, Double.POSITIVE_INFINITY, monitor);
            case SIMULATE, SENSITIVITY ->
                Simulator.of(system)
                        .run(Request.of(system).withSensitivity(step.run() == LessonStep.Run.SENSITIVITY), monitor);
        };
        stopIfCancelled();
        return new Run(system, result, "");
    }

    /** An orbit is the same from whichever guess it was closed. */
    private static boolean same(Run a, Run b) {
        Cycle one = a.result().cycle();
        Cycle other = b.result().cycle();
        return (one == null || other == null)
                ? Lineup.same(a, b)
                : Math.abs(one.period() - other.period()) <= SAME_PERIOD * one.period();
    }

    void stopIfCancelled() {
        if (monitor.cancelled()) {
            throw new CancellationException();
        }
    }

    /**
     * The exhibit at even values of the first slider that has a range. It stays alone if it is an optimum, which takes
     * long, or if solving its step gives another run, as for a fit or a played optimum.
     */
    Family around(Exhibit exhibit) {
        LessonStep step = exhibit.step();
        Model model = exhibit.project().model();
        Parameter parameter = model.view().slidersOf(model).stream()
                .filter(one -> Double.isFinite(one.max() - one.min()) && one.max() > one.min())
                .findFirst()
                .orElse(null);
        if (parameter == null
                || step.run() == LessonStep.Run.OPTIMIZE
                || exhibit.pictures().isEmpty()
                || !same(exhibit.run(), solve(step, exhibit.project()))) {
            return new Family("", List.of(""), List.of(exhibit), 0);
        }
        double own = parameter.value().value();
        double spacing = (parameter.max() - parameter.min()) / (STOPS - 1);
        double round = Math.pow(10, Math.floor(Math.log10(spacing)) - 1);
        TreeMap<Double, Exhibit> members = new TreeMap<>(Map.of(own, exhibit));
        for (int i = 0; i < STOPS; i++) {
            double even = Math.rint((parameter.min() + i * spacing) / round) * round;
            double value =
                    Double.parseDouble(Notation.number(Math.max(parameter.min(), Math.min(parameter.max(), even)), 12));
            if (Math.abs(value - own) >= spacing / 2) {
                try {
                    String setting = "parameters." + parameter.name() + "=" + value;
                    members.put(value, of(step, exhibit.project().with(List.of(setting))));
                } catch (ProjectException | ModelException refused) {
                    // The model does not take this value, such as a mass of zero; the slider passes over it.
                }
            }
        }
        return new Family(
                parameter.name(),
                members.keySet().stream()
                        .map(value -> (Ticks.format(value, 6) + " " + parameter.unit()).strip())
                        .toList(),
                List.copyOf(members.values()),
                members.headMap(own).size());
    }
}
