package org.switchbench.study;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.switchbench.study.Batch.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Spelling;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.State;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Status;

/**
 * Simulations over a range of one parameter or initial value, each from the project's own start or from
 * the end of the one before.
 *
 * @param measured what the watched measure is of; empty if a quantity is watched
 */
public record Sweep(Plan plan, List<Run> runs, List<String> summary, boolean complete, String measured)
        implements Study {
    private static final int MOST_RUNS = 10_000;

    public Sweep(Plan plan, List<Run> runs, List<String> summary, boolean complete) {
        this(plan, runs, summary, complete, "");
    }

    /** What the bifurcation diagram shows of a run. One that has no such points shows its final value. */
    public enum Marks implements Keyword {
        EXTREMA,
        SWITCHES,
        FINAL,
        /** Once in each period of the forcing. */
        STROBE
    }

    /**
     * What to vary and what to watch.
     *
     * @param name a parameter, or a state whose initial value is varied
     * @param quantity a measure, whose value is then each run's one mark, or else a quantity
     * @param settling the share of the horizon that is left out of the marks, from 0 to below 1
     * @param continued whether each run starts where the last has ended, there and back, which shows hysteresis
     */
    public record Plan(
            String name,
            double from,
            double to,
            int count,
            String quantity,
            double settling,
            Marks marks,
            boolean continued) {
        public Plan(String name, double from, double to, int count, String quantity, double settling, Marks marks) {
            this(name, from, to, count, quantity, settling, marks, false);
        }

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

    /**
     * One simulation. Only a few, evenly spread, keep their curve; the others have no {@code times} and {@code values}.
     *
     * @param back whether it is on the way back of a continued sweep
     */
    public record Run(
            double value,
            Status status,
            String message,
            int switches,
            double[] marks,
            double[] times,
            double[] values,
            boolean back) {
        public Run(
                double value,
                Status status,
                String message,
                int switches,
                double[] marks,
                double[] times,
                double[] values) {
            this(value, status, message, switches, marks, times, values, false);
        }
    }

    public static Sweep run(Project project, Plan plan, Monitor monitor) {
        require(plan.count >= 2 && plan.count <= MOST_RUNS, "the number of runs must be from 2 to " + MOST_RUNS);
        require(
                Double.isFinite(plan.to - plan.from) && plan.from != plan.to,
                "the range needs two different, finite ends");
        require(plan.settling >= 0 && plan.settling < 1, "the settling share must be at least 0 and below 1");
        KeyPath key = key(project.model(), plan.name);
        require(
                !plan.continued || key.segments().get(0).equals("parameters"),
                "runs that start where the last ended cannot vary an initial value");
        requireForcing(project, key, plan.marks, plan.from, plan.to);
        Batch batch = new Batch(monitor);
        List<Run> runs = Lists.filter(
                plan.continued
                        ? thereAndBack(project, key, plan, batch, monitor)
                        : batch.map(
                                "runs",
                                IntStream.range(0, plan.count).boxed().toList(),
                                index -> new SweepRunner(project, key, plan, batch).run(index, false)),
                run -> run.status != Status.CANCELLED);
        List<String> failures = runs.stream()
                .filter(run -> run.status != Status.SOLVED)
                .map(run -> plan.name + " = " + Notation.number(run.value, 6) + ": " + run.message)
                .toList();
        List<String> summary = new ArrayList<>(List.of(runs.size() + " runs with " + plan.name + " from "
                + Notation.number(plan.from, 6) + " to " + Notation.number(plan.to, 6)
                + (plan.continued ? " and back, each from the end of the last." : ".")));
        summary.addAll(Batch.shortfall(failures, batch.cancelled()));
        String measured = Watch.measured(project.model(), plan.quantity);
        long without = runs.stream()
                .filter(run -> run.marks.length == 1 && Double.isNaN(run.marks[0]))
                .count();
        if (without > 0) {
            summary.add("In " + without + " of them " + plan.quantity + " does not exist.");
        }
        return new Sweep(plan, runs, summary, failures.isEmpty() && !batch.cancelled(), measured);
    }

    private static List<Run> thereAndBack(Project project, KeyPath key, Plan plan, Batch batch, Monitor monitor) {
        SweepRunner runner = new SweepRunner(project, key, plan, batch);
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < 2 * plan.count && !batch.cancelled(); k++) {
            boolean back = k >= plan.count;
            runs.add(runner.run(back ? 2 * plan.count - 1 - k : k, back));
            monitor.report(Progress.of("runs", (k + 1) / (2.0 * plan.count)));
        }
        return runs;
    }

    /** Refuses a strobe for a model that has no period, in the middle of a range. */
    static void requireForcing(Project project, KeyPath key, Marks marks, double from, double to) {
        if (marks == Marks.STROBE) {
            SwitchedSystem system =
                    at(project, key, from + (to - from) / Math.E).system();
            require(
                    SweepRunner.rhythm(system).period() > 0,
                    "a stroboscopic mark needs a periodic forcing, and none was found; give its period as [orbit] period");
        }
    }

    /** The project is read anew for each value, so that whatever is written in terms of it follows. */
    static Project at(Project project, KeyPath key, double value) {
        return Project.read(TomlEditor.set(project.text(), key, value), project.folder());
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

    static ModelException unknown(String kind, String name, List<String> names) {
        String hint = Spelling.suggestion(name, names);
        return new ModelException(
                KeyPath.ROOT,
                "there is no " + kind + " '" + name + "'"
                        + (hint.isEmpty() ? "; there are " + String.join(", ", names) : hint));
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
                List<Object> row = List.of(run.value, mark, run.switches, run.status.keyword());
                rows.add(plan.continued ? Lists.join(row, List.of(run.back ? "back" : "there")) : row);
            }
        }
        List<String> columns = List.of("value", "mark", "switches", "status");
        return new Table(plan.continued ? Lists.join(columns, List.of("way")) : columns, rows);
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
