package org.switchbench.ui.studies;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.switchbench.expr.Notation;
import org.switchbench.model.Discretization;
import org.switchbench.model.Model;
import org.switchbench.model.Parameter;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;

/**
 * One kind of study: what it tells, the form for its plan, and how that plan is carried out.
 *
 * @param work reads the form on the window's thread, and returns what is to be done in the background
 */
record Planner(String title, String purpose, PlanForm form, Supplier<Function<Monitor, Study>> work) {
    private static final int DIGITS = 12;

    static List<Planner> all(Project project) {
        return List.of(order(project), reformulation(project), sweep(project));
    }

    private static Planner order(Project project) {
        OrderStudy.Plan usual = OrderStudy.Plan.of(project);
        PlanForm form = new PlanForm();
        TextField horizon = form.text(
                "Horizon", "The time at which the error is measured", Notation.number(usual.horizon(), DIGITS));
        ComboBox<List<Discretization.Scheme>> schemes = form.choice(
                "Schemes",
                "The families of Runge-Kutta methods",
                List.of(
                        usual.schemes(),
                        List.of(Discretization.Scheme.RADAU_IIA),
                        List.of(Discretization.Scheme.GAUSS_LEGENDRE)),
                chosen -> chosen.size() > 1
                        ? "Both"
                        : chosen.contains(Discretization.Scheme.RADAU_IIA) ? "Radau IIA" : "Gauss-Legendre");
        TextField stages = form.text("Stages", "Numbers of stages, from 1 to 5", PlanForm.list(usual.stages()));
        TextField steps = form.text("Steps", "Numbers of steps; left empty, they are chosen to suit the model", "");
        steps.setPromptText("automatic");
        return new Planner(
                "Error against step size",
                "Simulates on finer and finer grids, with and without switch detection, and fits each method's order.",
                form,
                () -> {
                    OrderStudy.Plan plan = new OrderStudy.Plan(
                            PlanForm.number(horizon, project),
                            schemes.getValue(),
                            PlanForm.counts(stages),
                            PlanForm.counts(steps));
                    return monitor -> OrderStudy.run(project, plan, monitor);
                });
    }

    private static Planner reformulation(Project project) {
        PlanForm form = new PlanForm();
        TextField sizes = form.text(
                project.model().optimalControl() == null ? "Steps" : "Intervals",
                "The sizes of the grids",
                PlanForm.list(ReformulationStudy.Plan.of(project).sizes()));
        return new Planner(
                "Heaviside against Stewart",
                "Solves the same problem in both forms, on grids of several sizes, and times them.",
                form,
                () -> {
                    ReformulationStudy.Plan plan = new ReformulationStudy.Plan(PlanForm.counts(sizes));
                    return monitor -> ReformulationStudy.run(project, plan, monitor);
                });
    }

    private static Planner sweep(Project project) {
        Model model = project.model();
        List<String> states = project.system().stateNames();
        List<String> names = Stream.concat(model.parameters().stream().map(Parameter::name), states.stream())
                .toList();
        List<String> quantities = Stream.of(
                        states, model.definitions().keySet(), model.switches().keySet())
                .flatMap(Collection::stream)
                .toList();
        Sweep.Plan usual = Sweep.Plan.of(project, names.get(0));
        PlanForm form = new PlanForm();
        ComboBox<String> varied = form.choice(
                "Vary", "A parameter or an initial value", names, name -> states.contains(name) ? name + "(0)" : name);
        TextField from = form.text("From", "The first value", "");
        TextField to = form.text("To", "The last value", "");
        varied.valueProperty().subscribe(name -> {
            Sweep.Plan range = Sweep.Plan.of(project, name);
            from.setText(Notation.number(range.from(), DIGITS));
            to.setText(Notation.number(range.to(), DIGITS));
        });
        TextField runs = form.text("Runs", "How many values, evenly spaced", Integer.toString(usual.count()));
        ComboBox<String> watched = form.choice("Watch", "The quantity that is plotted", quantities, name -> name);
        ComboBox<Sweep.Marks> marks = form.choice(
                "Mark",
                "What the bifurcation diagram shows of each run",
                List.of(Sweep.Marks.values()),
                Planner::label);
        TextField settling = form.text(
                "Settling",
                "The share of the horizon that is left out of the diagram",
                Notation.number(usual.settling(), DIGITS));
        return new Planner(
                "Parameter sweep",
                "Simulates over a range of one value, and shows the runs overlaid and as a bifurcation diagram.",
                form,
                () -> {
                    Sweep.Plan plan = new Sweep.Plan(
                            varied.getValue(),
                            PlanForm.number(from, project),
                            PlanForm.number(to, project),
                            PlanForm.count(runs),
                            watched.getValue(),
                            PlanForm.number(settling, project),
                            marks.getValue());
                    return monitor -> Sweep.run(project, plan, monitor);
                });
    }

    private static String label(Sweep.Marks marks) {
        return switch (marks) {
            case EXTREMA -> "Its peaks and troughs";
            case SWITCHES -> "Its value at switches";
            case FINAL -> "Its final value";
        };
    }
}
