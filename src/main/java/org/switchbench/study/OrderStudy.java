package org.switchbench.study;

import static org.switchbench.study.Batch.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Notation;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.model.Model;
import org.switchbench.model.SimulationSettings;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;
import org.switchbench.study.OrderCurve.Point;

/** The error at the end time against the step size, for each method with and without switch detection. */
public record OrderStudy(Plan plan, List<OrderCurve> curves, List<String> summary, boolean complete) implements Study {
    /** An error must exceed the reference's own by this much to be measured within a tenth. */
    private static final double CLEAR_OF_REFERENCE = 10;

    /** A ratio whose powers are not whole keeps the switches from falling at the same place in a step each time. */
    private static final double LADDER_RATIO = 1.27;

    private static final int LADDER_RUNGS = 28;

    /** The reference is of order 9, so with this many times fewer steps the best methods still have errors to show. */
    private static final double COARSER_THAN_REFERENCE = 12;

    /** Steps beyond this make a chosen ladder slow without changing a slope. */
    private static final int MOST_CHOSEN_STEPS = 5_000;

    /** What to compare. With no {@code steps}, the counts are chosen to suit the model. */
    public record Plan(double horizon, List<Scheme> schemes, List<Integer> stages, List<Integer> steps) {
        public static Plan of(Project project) {
            return new Plan(
                    project.model().simulation().horizon(), List.of(Scheme.values()), List.of(1, 2, 3, 4), List.of());
        }
    }

    public static OrderStudy run(Project project, Plan plan, Monitor monitor) {
        require(plan.horizon > 0 && Double.isFinite(plan.horizon), "the horizon must be positive");
        require(!plan.schemes.isEmpty(), "choose at least one scheme");
        require(!plan.stages.isEmpty(), "choose at least one number of stages");
        Batch.requireAllowed(plan.stages, "simulation", "stages");
        Batch.requireAllowed(plan.steps, "simulation", "steps");
        Batch batch = new Batch(monitor);
        monitor.report(Progress.of("reference solution", Double.NaN));
        Reference reference = new Reference(project.system(), plan.horizon, batch);
        if (!reference.solved()) {
            String why = "There is no reference solution to compare with: " + reference.result.message();
            return new OrderStudy(plan, List.of(), List.of(why), false);
        }
        List<OrderCurve> curves = batch.map(
                "methods",
                methods(project.model(), plan),
                method -> curve(project.system(), plan, method, reference, batch));
        List<String> failures = curves.stream()
                .flatMap(curve -> curve.points().stream()
                        .filter(point -> point.status() != Status.SOLVED)
                        .map(point -> name(curve) + ", " + point.steps() + " steps: " + point.message()))
                .toList();
        List<String> summary = new ArrayList<>(findings(plan, reference, curves));
        if (project.model().hasContacts()) {
            summary.add("Impacts need elements of their own, so there are no runs without FESD.");
        }
        summary.addAll(Batch.shortfall(failures, batch.cancelled()));
        return new OrderStudy(plan, curves, summary, failures.isEmpty() && !batch.cancelled());
    }

    private static List<Discretization> methods(Model model, Plan plan) {
        Discretization base = model.simulation().discretization();
        List<Discretization> methods = new ArrayList<>();
        for (Scheme scheme : plan.schemes) {
            for (boolean fesd : model.hasContacts() ? List.of(true) : List.of(true, false)) {
                plan.stages.forEach(
                        stages -> methods.add(base.withMethod(scheme, stages).withFesd(fesd)));
            }
        }
        return methods.stream().distinct().toList();
    }

    private static OrderCurve curve(
            SwitchedSystem system, Plan plan, Discretization method, Reference reference, Monitor monitor) {
        Simulator simulator = Simulator.of(system);
        SimulationSettings settings =
                SimulationSettings.DEFAULT.withHorizon(plan.horizon).withDiscretization(method);
        double floor = CLEAR_OF_REFERENCE * reference.uncertainty;
        List<Point> points = new ArrayList<>();
        int unmeasurable = 0;
        for (int steps : plan.steps.isEmpty()
                ? ladder(reference, method)
                : plan.steps.stream().sorted().distinct().toList()) {
            Result run = simulator.run(Request.of(system).withSettings(settings.withSteps(steps)), monitor);
            if (run.status() == Status.CANCELLED) {
                break;
            }
            double error = reference.error(run);
            points.add(new Point(
                    steps,
                    stepSize(run.trajectory(), Tableau.of(method).order()),
                    error,
                    run.seconds(),
                    run.status(),
                    run.message()));
            unmeasurable = error <= floor ? unmeasurable + 1 : 0;
            if (unmeasurable == 2 && plan.steps.isEmpty()) {
                break;
            }
        }
        return new OrderCurve(method, points, floor);
    }

    /**
     * FESD stretches elements to reach a switch, so this is the length of the equal elements that would gather the same
     * error: h = (Σ h_e^(p+1) / Σ h_e)^(1/p).
     */
    private static double stepSize(Trajectory path, int order) {
        double span = path.endTime() - path.time(0);
        double sum = IntStream.range(0, path.elements())
                .mapToDouble(element -> Math.pow((path.time(element + 1) - path.time(element)) / span, order + 1))
                .sum();
        return span * Math.pow(sum, 1.0 / order);
    }

    private static List<Integer> ladder(Reference reference, Discretization method) {
        double coarsest =
                Math.max(1, reference.result.trajectory().elements() / COARSER_THAN_REFERENCE / method.elements());
        double most = Math.max(MOST_CHOSEN_STEPS, 4 * COARSER_THAN_REFERENCE * coarsest);
        // With fewer steps than this, the switches and not the grid set the lengths of the elements.
        double first =
                Math.max(coarsest, Math.min(2.0 * reference.result.switches().size(), 4 * coarsest));
        return IntStream.range(0, LADDER_RUNGS)
                .mapToObj(rung -> (int) Math.round(first * Math.pow(LADDER_RATIO, rung)))
                .filter(steps -> steps <= most)
                .distinct()
                .toList();
    }

    private static List<String> findings(Plan plan, Reference reference, List<OrderCurve> curves) {
        List<String> lines = new ArrayList<>();
        int switches = reference.result.switches().size();
        lines.add("Errors are taken at t = " + Notation.number(plan.horizon, 6) + ", after " + switches
                + (switches == 1 ? " switch" : " switches") + ", against a reference good to "
                + Notation.number(reference.uncertainty, 1) + ".");
        if (curves.stream().anyMatch(curve -> Double.isNaN(curve.order()))) {
            lines.add("Where no order is given, fewer than three errors stood clear of the reference's own.");
        }
        return lines;
    }

    private static String name(OrderCurve curve) {
        return curve.family() + " " + curve.smoothOrder() + (curve.method().fesd() ? "" : " without FESD");
    }

    @Override
    public String title() {
        return "Error against step size";
    }

    @Override
    public Table table() {
        List<List<Object>> rows = new ArrayList<>();
        for (OrderCurve curve : curves) {
            Discretization method = curve.method();
            List<Point> fitted = curve.fitted();
            for (Point point : curve.points()) {
                rows.add(List.of(
                        method.scheme().keyword(),
                        method.stages(),
                        method.fesd(),
                        point.steps(),
                        point.stepSize(),
                        point.error(),
                        point.seconds(),
                        point.status().keyword(),
                        fitted.contains(point),
                        curve.order()));
            }
        }
        return new Table(
                List.of(
                        "scheme",
                        "stages",
                        "fesd",
                        "steps",
                        "step_size",
                        "error",
                        "seconds",
                        "status",
                        "fitted",
                        "order"),
                rows);
    }

    @Override
    public Table overview() {
        return new Table(
                List.of("scheme", "stages", "smooth_order", "with_fesd", "without_fesd"),
                curves.stream()
                        .filter(curve -> curve.method().fesd())
                        .map(curve -> List.<Object>of(
                                curve.method().scheme().keyword(),
                                curve.method().stages(),
                                curve.smoothOrder(),
                                order(curve.method()),
                                order(curve.method().withFesd(false))))
                        .toList());
    }

    /** Rounded, as a fit deserves. */
    private double order(Discretization method) {
        return curves.stream()
                .filter(curve -> curve.method().equals(method))
                .mapToDouble(curve -> Math.rint(100 * curve.order()) / 100)
                .findFirst()
                .orElse(Double.NaN);
    }
}
