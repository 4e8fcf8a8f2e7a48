package org.switchbench.study;

import static org.switchbench.study.Batch.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.switchbench.control.Optimizer;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.model.OptimalControl;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Simulator;

/**
 * The same problem solved with Heaviside's and with Stewart's reformulation, on grids of several sizes. A project
 * without optimal control is simulated by the homotopy, as only that solver works on the complementarity system.
 *
 * @param sizeName what a size counts: intervals or steps
 */
public record ReformulationStudy(String sizeName, List<Run> runs, List<String> summary, boolean complete)
        implements Study {
    /** The homotopy solves programs for every step, so a simulation is compared on few. */
    private static final int MOST_DEFAULT_STEPS = 40;

    private static final long WARM_UP_NANOSECONDS = 2_000_000_000L;

    /** The numbers of control intervals, or of steps, to solve with. */
    public record Plan(List<Integer> sizes) {
        public static Plan of(Project project) {
            OptimalControl control = project.model().optimalControl();
            int steps = project.model().simulation().steps();
            int usual = control != null
                    ? control.intervals()
                    : steps > 0 ? Math.min(steps, MOST_DEFAULT_STEPS) : MOST_DEFAULT_STEPS;
            return new Plan(DoubleStream.of(0.5, 1, 1.5)
                    .mapToObj(share -> (int) Math.ceil(share * usual))
                    .distinct()
                    .toList());
        }
    }

    /** One solve; the objective and the replay error are NaN for a simulation. */
    public record Run(
            Reformulation form,
            int size,
            Status status,
            String message,
            int iterations,
            double seconds,
            double objective,
            double replayError) {
        /** Whether it converged on its grid, which is all that the comparison needs. */
        public boolean converged() {
            return status == Status.SOLVED || status == Status.UNVERIFIED;
        }

        public double secondsPerIteration() {
            return iterations == 0 ? Double.NaN : seconds / iterations;
        }
    }

    /** The runs are timed, so they go one after another, each with all cores to itself. */
    public static ReformulationStudy run(Project project, Plan plan, Monitor monitor) {
        boolean optimal = project.model().optimalControl() != null;
        String table = optimal ? "optimal_control" : "simulation";
        String sizeName = optimal ? "intervals" : "steps";
        require(!plan.sizes.isEmpty(), "choose at least one number of " + sizeName);
        Batch.requireAllowed(plan.sizes, table, sizeName);
        Structure structure = Structure.of(project.system(), project.lifting());
        Section stewart = structure.section(Section.Topic.STEWART);
        require(!structure.system().switches().isEmpty(), "the model has no switching function to reformulate");
        require(!stewart.lines().isEmpty(), stewart.note());
        Project fixed = project.with(List.of(optimal ? "optimal_control.refine=false" : "simulation.solver=homotopy"));
        List<Integer> sizes = plan.sizes.stream().sorted().distinct().toList();
        Batch batch = new Batch(monitor);
        List<Run> runs = new ArrayList<>();
        for (int size : sizes) {
            for (Reformulation form : Reformulation.values()) {
                monitor.report(
                        Progress.of(name(form) + ", " + size + " " + sizeName, runs.size() / (2.0 * sizes.size())));
                SwitchedSystem system = fixed.with(List.of(
                                table + "." + sizeName + "=" + size, table + ".reformulation=" + form.keyword()))
                        .system();
                if (runs.size() < 2) {
                    warmUp(system, optimal, batch);
                }
                Result result = solve(system, optimal, batch);
                if (result.status() != Status.CANCELLED) {
                    runs.add(row(form, size, result));
                }
            }
        }
        List<String> failures = runs.stream()
                .filter(run -> !run.converged())
                .map(run -> name(run.form) + ", " + run.size + " " + sizeName + ": " + run.message)
                .toList();
        List<String> summary = findings(structure, runs);
        summary.addAll(Batch.shortfall(failures, batch.cancelled()));
        return new ReformulationStudy(sizeName, runs, summary, failures.isEmpty() && !batch.cancelled());
    }

    private static Result solve(SwitchedSystem system, boolean optimal, Monitor monitor) {
        return optimal ? Optimizer.optimize(system, null, monitor) : Simulator.simulate(system, monitor);
    }

    /** Otherwise the first form would be charged for the time that Java takes to compile the solver. */
    private static void warmUp(SwitchedSystem system, boolean optimal, Monitor monitor) {
        long end = System.nanoTime() + WARM_UP_NANOSECONDS;
        solve(system, optimal, new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled() || System.nanoTime() - end > 0;
            }
        });
    }

    private static Run row(Reformulation form, int size, Result result) {
        ControlSolution control = result.control();
        return new Run(
                form,
                size,
                result.status(),
                result.message(),
                result.iterations(),
                result.seconds(),
                control == null ? Double.NaN : control.objective(),
                control == null ? Double.NaN : control.replayError());
    }

    private static List<String> findings(Structure structure, List<Run> runs) {
        List<String> lines = new ArrayList<>(List.of("At each stage point Heaviside has "
                + structure.heavisideSizes().algebraic() + " algebraic variables and "
                + structure.heavisideSizes().complementarities() + " complementarities; Stewart has "
                + structure.stewartSizes().algebraic() + " and "
                + structure.stewartSizes().complementarities() + "."));
        double total = ratio(runs, Run::seconds);
        double each = ratio(runs, Run::secondsPerIteration);
        if (Double.isFinite(total) && Double.isFinite(each)) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Where both converged, Stewart took %.2f times as long as Heaviside for an iteration, and %.2f times in total.",
                    each,
                    total));
        }
        return lines;
    }

    /** The geometric mean of Stewart's figure over Heaviside's. */
    private static double ratio(List<Run> runs, ToDoubleFunction<Run> figure) {
        DoubleStream.Builder logarithms = DoubleStream.builder();
        for (int i = 0; i + 1 < runs.size(); i += 2) {
            if (runs.get(i).converged() && runs.get(i + 1).converged()) {
                logarithms.add(Math.log(figure.applyAsDouble(runs.get(i + 1)) / figure.applyAsDouble(runs.get(i))));
            }
        }
        return Math.exp(logarithms.build().average().orElse(Double.NaN));
    }

    public static String name(Reformulation form) {
        return form == Reformulation.HEAVISIDE ? "Heaviside" : "Stewart";
    }

    @Override
    public String title() {
        return "Heaviside against Stewart";
    }

    @Override
    public Table table() {
        return new Table(
                List.of(
                        "reformulation",
                        sizeName,
                        "status",
                        "iterations",
                        "seconds",
                        "seconds_per_iteration",
                        "objective",
                        "replay_error"),
                runs.stream()
                        .map(run -> List.<Object>of(
                                run.form.keyword(),
                                run.size,
                                run.status.keyword(),
                                run.iterations,
                                run.seconds,
                                run.secondsPerIteration(),
                                run.objective,
                                run.replayError))
                        .toList());
    }

    @Override
    public Table overview() {
        return table();
    }
}
