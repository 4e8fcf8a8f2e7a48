package org.switchbench.study;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.switchbench.study.Batch.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Spelling;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.Measure;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.State;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Series;
import org.switchbench.result.Status;
import org.switchbench.result.measure.Measures;
import org.switchbench.simulate.Simulator;

/**
 * Simulations over a range of one parameter or initial value, each from the project's own start.
 *
 * @param measured what the watched measure is of; empty if a quantity is watched
 */
public record Sweep(Plan plan, List<Run> runs, List<String> summary, boolean complete, String measured)
        implements Study {
    private static final int MOST_RUNS = 10_000;

    /** More curves than this cannot be told apart in one plot. */
    private static final int CURVES = 7;

    /** The end of a run is nearest to its attractor, so those marks are the ones kept. */
    private static final int MOST_MARKS = 200;

    public Sweep(Plan plan, List<Run> runs, List<String> summary, boolean complete) {
        this(plan, runs, summary, complete, "");
    }

    /** What the bifurcation diagram shows of a run. One that has no such points shows its final value. */
    public enum Marks implements Keyword {
        EXTREMA,
        SWITCHES,
        FINAL
    }

    /**
     * What to vary and what to watch.
     *
     * @param name a parameter, or a state whose initial value is varied
     * @param quantity a measure, whose value is then each run's one mark, or else a quantity
     * @param settling the share of the horizon that is left out of the marks, from 0 to below 1
     */
    public record Plan(String name, double from, double to, int count, String quantity, double settling, Marks marks) {
        /** Over the name's own range, or else half its value to each side, watching the first state. */
        public static Plan of(Project project, String name) {
            Model model = project.model();
            double[] span = Stream.concat(
                            model.parameters().stream()
                                    .filter(p -> p.name().equals(name))
                                    .map(p -> span(p.value().value(), p.min(), p.max())),
                            model.states().stream()
                                    .filter(x -> x.name().equals(name))
                                    .map(x -> span(x.initial().value(), x.min(), x.max())))
                    .findFirst()
                    .orElseThrow(() -> unknown(model, name));
            return new Plan(name, span[0], span[1], 101, model.states().get(0).name(), 0.5, Marks.EXTREMA);
        }

        private static double[] span(double value, double min, double max) {
            double reach = value == 0 ? 1 : Math.abs(value) / 2;
            return new double[] {Double.isFinite(min) ? min : value - reach, Double.isFinite(max) ? max : value + reach
            };
        }

        /** Rounded to fifteen digits, so that a step of 0.1 gives 0.3. */
        double value(int index) {
            double share = (double) index / (count - 1);
            return Double.parseDouble(Notation.number(from * (1 - share) + to * share, 15));
        }
    }

    /** One simulation. Only a few, evenly spread, keep their curve; the others have no {@code times} and {@code values}. */
    public record Run(
            double value,
            Status status,
            String message,
            int switches,
            double[] marks,
            double[] times,
            double[] values) {}

    public static Sweep run(Project project, Plan plan, Monitor monitor) {
        require(plan.count >= 2 && plan.count <= MOST_RUNS, "the number of runs must be from 2 to " + MOST_RUNS);
        require(
                Double.isFinite(plan.to - plan.from) && plan.from != plan.to,
                "the range needs two different, finite ends");
        require(plan.settling >= 0 && plan.settling < 1, "the settling share must be at least 0 and below 1");
        KeyPath key = key(project.model(), plan.name);
        Batch batch = new Batch(monitor);
        List<Run> runs = batch
                .map(
                        "runs",
                        IntStream.range(0, plan.count).boxed().toList(),
                        index -> simulate(project, key, plan, index, batch))
                .stream()
                .filter(run -> run.status != Status.CANCELLED)
                .toList();
        List<String> failures = runs.stream()
                .filter(run -> run.status != Status.SOLVED)
                .map(run -> plan.name + " = " + Notation.number(run.value, 6) + ": " + run.message)
                .toList();
        List<String> summary = new ArrayList<>(List.of(runs.size() + " runs with " + plan.name + " from "
                + Notation.number(plan.from, 6) + " to " + Notation.number(plan.to, 6) + "."));
        summary.addAll(Batch.shortfall(failures, batch.cancelled()));
        String measured = measure(project.model(), plan.quantity)
                .map(one -> one.of().text())
                .orElse("");
        long without = runs.stream()
                .filter(run -> run.marks.length == 1 && Double.isNaN(run.marks[0]))
                .count();
        if (without > 0) {
            summary.add("In " + without + " of them " + plan.quantity + " does not exist.");
        }
        return new Sweep(plan, runs, summary, failures.isEmpty() && !batch.cancelled(), measured);
    }

    /** Where the project holds a parameter or an initial value. */
    @API(status = INTERNAL)
    public static KeyPath key(Model model, String name) {
        if (model.parameters().stream().anyMatch(parameter -> parameter.name().equals(name))) {
            return KeyPath.of("parameters", name);
        } else if (model.states().stream().anyMatch(state -> state.name().equals(name))) {
            return KeyPath.of("states", name);
        }
        throw unknown(model, name);
    }

    private static ModelException unknown(Model model, String name) {
        List<String> names = Stream.concat(
                        model.parameters().stream().map(Parameter::name),
                        model.states().stream().map(State::name))
                .toList();
        return unknown("parameter or state", name, names);
    }

    private static ModelException unknown(String kind, String name, List<String> names) {
        String hint = Spelling.suggestion(name, names);
        return new ModelException(
                KeyPath.ROOT,
                "there is no " + kind + " '" + name + "'"
                        + (hint.isEmpty() ? "; there are " + String.join(", ", names) : hint));
    }

    /** The project is read anew for each value, so that whatever is written in terms of it follows. */
    private static Run simulate(Project project, KeyPath key, Plan plan, int index, Monitor monitor) {
        double value = plan.value(index);
        double[] none = {};
        Readout readout;
        try {
            Project varied = Project.read(TomlEditor.set(project.text(), key, value), project.folder());
            readout = Readout.of(varied.system(), Simulator.simulate(varied.system(), monitor));
        } catch (ProjectException invalid) {
            return new Run(value, Status.FAILED, invalid.diagnostics().get(0).summary(), 0, none, none, none);
        } catch (ModelException refused) {
            return new Run(value, Status.FAILED, refused.problems().get(0).toString(), 0, none, none, none);
        }
        Result result = readout.result();
        Optional<Measure> measure = measure(readout.system().model(), plan.quantity);
        Expr watched = measure.flatMap(one -> Measures.subject(readout, one))
                .or(() -> readout.series(plan.quantity).map(Series::expression))
                .orElseThrow(() -> unknown(
                        "quantity or measure",
                        plan.quantity,
                        Lists.join(
                                Lists.map(project.model().measures(), Measure::name),
                                Lists.map(readout.series(), Series::name))));
        Signature signature = new Signature(result, readout.probe(List.of(watched)));
        boolean drawn =
                IntStream.range(0, CURVES).anyMatch(k -> Math.round(k * (plan.count - 1.0) / (CURVES - 1)) == index);
        double[][] curve = drawn ? signature.curve() : new double[][] {none, none};
        double[] marks = result.status() != Status.SOLVED
                ? none
                : measure.map(one -> new double[] {
                            Measures.of(readout, List.of(one)).get(0).value()
                        })
                        .orElseGet(() -> marks(signature, plan, result));
        return new Run(
                value, result.status(), result.message(), result.switches().size(), marks, curve[0], curve[1]);
    }

    private static Optional<Measure> measure(Model model, String name) {
        return model.measures().stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst();
    }

    private static double[] marks(Signature signature, Plan plan, Result result) {
        double from = plan.settling * result.trajectory().endTime();
        double[] marks = switch (plan.marks) {
            case EXTREMA -> signature.extrema(from);
            case SWITCHES -> signature.atSwitches(from);
            case FINAL -> new double[0];
        };
        return marks.length == 0
                ? new double[] {signature.last()}
                : Arrays.copyOfRange(marks, Math.max(0, marks.length - MOST_MARKS), marks.length);
    }

    @Override
    public String title() {
        return "Sweep of " + plan.name;
    }

    /** A row for each mark, or one without a mark for a run that failed. */
    @Override
    public Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (Run run : runs) {
            for (double mark : run.marks.length == 0 ? new double[] {Double.NaN} : run.marks) {
                rows.add(List.of(run.value, mark, run.switches, run.status.keyword()));
            }
        }
        return new Table(List.of("value", "mark", "switches", "status"), rows);
    }

    @Override
    public Table overview() {
        if (!measured.isEmpty()) {
            return new Table(
                    List.of(plan.name, "switches", plan.quantity),
                    runs.stream()
                            .filter(run -> run.times.length > 0)
                            .map(run -> List.<Object>of(
                                    run.value, run.switches, run.marks.length == 0 ? Double.NaN : run.marks[0]))
                            .toList());
        }
        return new Table(
                List.of(plan.name, "switches", "least " + plan.quantity, "greatest " + plan.quantity),
                runs.stream()
                        .filter(run -> run.times.length > 0)
                        .map(run -> List.<Object>of(
                                run.value,
                                run.switches,
                                Arrays.stream(run.marks).min().orElse(Double.NaN),
                                Arrays.stream(run.marks).max().orElse(Double.NaN)))
                        .toList());
    }
}
