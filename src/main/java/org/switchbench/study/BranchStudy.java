package org.switchbench.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.orbit.Branch;
import org.switchbench.orbit.Continuation;
import org.switchbench.orbit.OrbitRun;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.result.Cycle;
import org.switchbench.result.Monitor;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/**
 * A periodic orbit followed in a parameter, with what a diagram shows of each of its orbits.
 *
 * @param marks for each point of the branch, in rising order; none for an orbit that a checked run did not confirm
 * @param measured what the watched measure is of; empty if a quantity is watched
 */
@API(status = INTERNAL)
public record BranchStudy(
        Plan plan, Branch branch, List<double[]> marks, List<String> summary, boolean complete, String measured)
        implements Study {
    public static final int MOST_DOUBLINGS = 8;

    /**
     * What to vary and what to watch.
     *
     * @param quantity a measure, which is taken over one period, or else a quantity
     * @param doublings how many times over the orbits that a period doubling gives off are followed too
     */
    public record Plan(String name, double from, double to, String quantity, Sweep.Marks marks, int doublings) {
        /** From the parameter's value to the further end of its range, watching the first state. */
        public static Plan of(Project project, String name) {
            List<Parameter> parameters = project.model().parameters();
            Parameter parameter = parameters.stream()
                    .filter(one -> one.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> parameters.isEmpty()
                            ? new ModelException(KeyPath.ROOT, "a branch needs a parameter, and the model has none")
                            : Sweep.unknown("parameter", name, Lists.map(parameters, Parameter::name)));
            Sweep.Plan range = Sweep.Plan.of(project, name);
            double value = parameter.value().value();
            double to = range.to() - value >= (value - range.from()) * (1 - 1e-9) ? range.to() : range.from();
            return new Plan(name, value, to, range.quantity(), Sweep.Marks.EXTREMA, 0);
        }
    }

    /** {@code start} is an orbit at the first value, or null for the one nearest to where the simulation ends there. */
    public static BranchStudy run(Project project, Plan plan, @Nullable Result start, Monitor monitor) {
        KeyPath key = Sweep.key(project.model(), Plan.of(project, plan.name).name);
        Batch.require(
                Double.isFinite(plan.to - plan.from) && plan.from != plan.to,
                "the range needs two different, finite ends");
        Batch.require(
                plan.doublings >= 0 && plan.doublings <= MOST_DOUBLINGS,
                "the number of doublings must be from 0 to " + MOST_DOUBLINGS);
        Batch.require(
                plan.marks != Sweep.Marks.FINAL, "an orbit has no final value; mark its extrema, switches or strobe");
        DoubleFunction<SwitchedSystem> systems = value -> system(project, key, value);
        // A range that leaves the model without meaning is refused.
        system(project, key, plan.to);
        Sweep.requireForcing(project, key, plan.marks, plan.from, plan.to);
        Result unstarted = Unstarted.result(project.system(), Status.FAILED, "");
        // A misspelt quantity is refused before the work.
        new Watch(Readout.of(project.system(), unstarted), plan.quantity).marks(plan.marks, 0);
        Branch branch = Continuation.follow(
                systems, new Continuation.Range(plan.name, plan.from, plan.to), start, plan.doublings, monitor);
        // What was found before a cancellation is still shown.
        List<double[]> marks = new Batch(Monitor.NONE).map("orbits", branch.points(), point -> {
            SwitchedSystem system = systems.apply(point.value());
            Result orbit = OrbitRun.of(system, point, true, Monitor.NONE);
            return Arrays.stream(new Watch(Readout.of(system, orbit), plan.quantity).marks(plan.marks, 0))
                    .sorted()
                    .toArray();
        });
        List<String> summary = new ArrayList<>(branch.endings());
        long doubted = marks.stream().filter(some -> some.length == 0).count();
        if (doubted > 0) {
            summary.add(doubted + " of its " + marks.size() + " orbits did not pass their check, and are left out.");
        } else if (branch.bifurcations().isEmpty() && marks.size() > 1) {
            summary.add("It meets no bifurcation.");
        }
        long missing = marks.stream()
                .filter(some -> some.length > 0 && Double.isNaN(some[0]))
                .count();
        if (missing > 0) {
            summary.add("On " + missing + " of its " + marks.size() + " orbits " + plan.quantity + " does not exist.");
        }
        return new BranchStudy(
                plan,
                branch,
                marks,
                summary,
                branch.complete() && doubted == 0,
                Watch.measured(project.model(), plan.quantity));
    }

    private static SwitchedSystem system(Project project, KeyPath key, double value) {
        try {
            return Sweep.at(project, key, value).system();
        } catch (ProjectException invalid) {
            throw new ModelException(
                    KeyPath.ROOT,
                    "with " + key.segments().get(1) + " = " + Notation.number(value, 8) + ", "
                            + invalid.diagnostics().get(0).summary());
        }
    }

    /** Whether it has a period doubling from which no doubled orbit has been followed. */
    public boolean canDouble() {

        return branch.unfollowed() > 0 && plan.doublings < MOST_DOUBLINGS;
    }

    /** The same branch of its project, with one doubling more. */
    public BranchStudy doubled(Project project, Monitor monitor) {
        SwitchedSystem first = system(project, Sweep.key(project.model(), plan.name), plan.from);
        Result start = OrbitRun.of(first, branch.points().get(0), true, monitor);
        Plan more = new Plan(plan.name, plan.from, plan.to, plan.quantity, plan.marks, plan.doublings + 1);
        return run(project, more, start, monitor);
    }

    /** Whether a sweep's diagram shows the same thing along the same parameter. */
    public boolean suits(Sweep sweep) {
        return sweep.plan().name().equals(plan.name)
                && sweep.plan().quantity().equals(plan.quantity)
                && (sweep.plan().marks() == plan.marks || !measured.isEmpty());
    }

    @Override
    public String title() {
        return "Branch in " + plan.name;
    }

    /** A row for each mark. Branch 0 is the first, and each further one starts at a doubling. */
    @Override
    public Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (int k = 0; k < marks.size(); k++) {
            Branch.Point point = branch.points().get(k);
            String kind =
                    branch.bifurcationAt(k).map(one -> one.kind().keyword()).orElse("");
            Cycle cycle = point.cycle();
            for (double mark : marks.get(k)) {
                rows.add(List.of(
                        point.arc(), point.value(), mark, cycle.period(), cycle.stable(), cycle.largest(), kind));
            }
        }
        return new Table(List.of("branch", "value", "mark", "period", "stable", "multiplier", "bifurcation"), rows);
    }

    @Override
    public Table overview() {
        return new Table(
                List.of("bifurcation", plan.name, "period", "there"),
                Lists.map(
                        branch.bifurcations(),
                        one -> List.of(
                                one.kind().keyword(),
                                Notation.number(one.value(), 8),
                                Notation.number(
                                        branch.points().get(one.point()).cycle().period(), 6),
                                one.detail())));
    }
}
