package org.switchbench.ui.studies;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Discretization;
import org.switchbench.model.Measure;
import org.switchbench.model.Model;
import org.switchbench.model.Parameter;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/**
 * One kind of study: what it tells, the form for its plan, and how that plan is carried out.
 *
 * @param work reads the form on the window's thread, and returns what is to be done with a project in the background
 */
record Planner(String title, String purpose, Choices form, Function<Project, Function<Monitor, Study>> work) {
    static final String BRANCH = "Branch of a cycle";

    private static final int DIGITS = 12;

    /** What is chosen is remembered for each document. */
    static List<Planner> all(Project project, Workbench workbench) {
        Function<String, Choices> forms = kind -> new Choices(
                "study", workbench.settings(), kind + "." + workbench.document().name());
        List<Planner> planners = List.of(
                order(project, forms.apply("order")),
                reformulation(project, forms.apply("reformulation")),
                sweep(project, forms.apply("sweep")));
        return project.model().parameters().isEmpty()
                ? planners
                : Lists.join(planners, List.of(branch(project, forms.apply("branch"), workbench.solves())));
    }

    private static TextField text(Choices form, String name, String help, String value) {
        return form.row(name, form.remembered(form.field(name.toLowerCase(Locale.ROOT), help, value)));
    }

    private static <T> ComboBox<T> choice(
            Choices form, String name, String help, List<T> choices, Function<T, String> label) {
        return form.row(
                name,
                form.remembered(form.choice(name.toLowerCase(Locale.ROOT), help, choices, choices.get(0), label)));
    }

    private static Planner order(Project project, Choices form) {
        OrderStudy.Plan usual = OrderStudy.Plan.of(project);
        TextField horizon = text(
                form, "Horizon", "The time at which the error is measured", Notation.number(usual.horizon(), DIGITS));
        ComboBox<List<Discretization.Scheme>> schemes = choice(
                form,
                "Schemes",
                "The families of Runge-Kutta methods",
                List.of(
                        usual.schemes(),
                        List.of(Discretization.Scheme.RADAU_IIA),
                        List.of(Discretization.Scheme.GAUSS_LEGENDRE)),
                chosen -> chosen.size() > 1
                        ? "Both"
                        : chosen.contains(Discretization.Scheme.RADAU_IIA) ? "Radau IIA" : "Gauss-Legendre");
        TextField stages = text(form, "Stages", "Numbers of stages, from 1 to 5", PlanFields.list(usual.stages()));
        TextField steps = text(form, "Steps", "Numbers of steps; left empty, they are chosen to suit the model", "");
        steps.setPromptText("automatic");
        return new Planner(
                "Error against step size",
                "Simulates on finer and finer grids, with and without switch detection, and fits each method's order.",
                form,
                now -> {
                    OrderStudy.Plan plan = new OrderStudy.Plan(
                            PlanFields.number(horizon, now),
                            schemes.getValue(),
                            PlanFields.counts(stages),
                            PlanFields.counts(steps));
                    return monitor -> OrderStudy.run(now, plan, monitor);
                });
    }

    private static Planner reformulation(Project project, Choices form) {
        TextField sizes = text(
                form,
                project.model().optimalControl() == null ? "Steps" : "Intervals",
                "The sizes of the grids",
                PlanFields.list(ReformulationStudy.Plan.of(project).sizes()));
        return new Planner(
                "Heaviside against Stewart",
                "Solves the same problem in both forms, on grids of several sizes, and times them.",
                form,
                now -> {
                    ReformulationStudy.Plan plan = new ReformulationStudy.Plan(PlanFields.counts(sizes));
                    return monitor -> ReformulationStudy.run(now, plan, monitor);
                });
    }

    private static Planner sweep(Project project, Choices form) {
        Model model = project.model();
        List<String> states = project.system().stateNames();
        List<String> names = Lists.join(Lists.map(model.parameters(), Parameter::name), states);
        List<String> measures = Lists.map(model.measures(), Measure::name);

        ComboBox<String> varied = choice(
                form,
                "Vary",
                "A parameter or an initial value",
                names,
                name -> states.contains(name) ? name + "(0)" : name);
        Sweep.Plan usual = Sweep.Plan.of(project, varied.getValue());
        TextField from = text(form, "From", "The first value", Notation.number(usual.from(), DIGITS));
        TextField to = text(form, "To", "The last value", Notation.number(usual.to(), DIGITS));
        varied.valueProperty().subscribe((old, name) -> {
            Sweep.Plan range = Sweep.Plan.of(project, name);
            from.setText(Notation.number(range.from(), DIGITS));
            to.setText(Notation.number(range.to(), DIGITS));
        });
        TextField runs = text(form, "Runs", "How many values, evenly spaced", Integer.toString(usual.count()));
        ComboBox<String> watched = watched(project, form);
        ComboBox<Sweep.Marks> marks = choice(
                form,
                "Mark",
                "What the bifurcation diagram shows of each run",
                List.of(Sweep.Marks.values()),
                Planner::label);
        TextField settling = text(
                form,
                "Settling",
                "The share of the horizon that is left out of the diagram",
                Notation.number(usual.settling(), DIGITS));
        ComboBox<Boolean> continued = choice(
                form,
                "Start",
                "Runs that go on from each other, there and back, show hysteresis",
                List.of(false, true),
                on -> on ? "Where the last run ended" : "At the initial state");
        marks.visibleProperty().bind(watched.valueProperty().map(name -> !measures.contains(name)));
        settling.visibleProperty().bind(marks.visibleProperty());
        return new Planner(
                "Parameter sweep",
                "Simulates over a range of one value, and charts a measure or a bifurcation diagram.",
                form,
                now -> {
                    Sweep.Plan plan = new Sweep.Plan(
                            varied.getValue(),
                            PlanFields.number(from, now),
                            PlanFields.number(to, now),
                            PlanFields.count(runs),
                            watched.getValue(),
                            settling.isVisible() ? PlanFields.number(settling, now) : usual.settling(),
                            marks.getValue(),
                            continued.getValue());
                    return monitor -> Sweep.run(now, plan, monitor);
                });
    }

    private static ComboBox<String> watched(Project project, Choices form) {
        Model model = project.model();
        List<String> quantities = Stream.of(
                        Lists.map(model.measures(), Measure::name),
                        project.system().stateNames(),
                        model.definitions().keySet(),
                        model.switches().keySet())
                .flatMap(Collection::stream)
                .distinct()
                .toList();
        return choice(form, "Watch", "The measure or the quantity that is plotted", quantities, name -> name);
    }

    private static Planner branch(Project project, Choices form, Solves solves) {
        List<String> names = Lists.map(project.model().parameters(), Parameter::name);
        ComboBox<String> varied = choice(form, "Vary", "A parameter", names, name -> name);
        BranchStudy.Plan usual = BranchStudy.Plan.of(project, varied.getValue());
        TextField from = form.row(
                "From",
                form.field(
                        "from",
                        "At the model's own value, the branch is that of the cycle in view",
                        Notation.number(usual.from(), DIGITS)));
        TextField to = text(form, "To", "How far it is followed", Notation.number(usual.to(), DIGITS));
        varied.valueProperty().subscribe((old, name) -> {
            BranchStudy.Plan range = BranchStudy.Plan.of(project, name);
            from.setText(Notation.number(range.from(), DIGITS));
            to.setText(Notation.number(range.to(), DIGITS));
        });
        ComboBox<String> watched = watched(project, form);
        ComboBox<Sweep.Marks> marks = choice(
                form,
                "Mark",
                "What the diagram shows of each orbit",
                List.of(Sweep.Marks.EXTREMA, Sweep.Marks.SWITCHES, Sweep.Marks.STROBE),
                Planner::label);
        marks.visibleProperty()
                .bind(watched.valueProperty()
                        .map(name -> project.model().measures().stream()
                                .noneMatch(one -> one.name().equals(name))));
        return new Planner(
                BRANCH,
                "Follows a periodic orbit in a parameter, stable or not, and names its bifurcations.",
                form,
                now -> {
                    BranchStudy.Plan plan = new BranchStudy.Plan(
                            varied.getValue(),
                            PlanFields.number(from, now),
                            PlanFields.number(to, now),
                            watched.getValue(),
                            marks.isVisible() ? marks.getValue() : usual.marks(),
                            0);
                    Run shown = solves.run();
                    double own = BranchStudy.Plan.of(now, plan.name()).from();
                    boolean here = Notation.number(own, DIGITS).equals(Notation.number(plan.from(), DIGITS));
                    Result start = here && shown != null && shown.result().cycle() != null && shown.answers(now)
                            ? shown.result()
                            : null;
                    return monitor -> BranchStudy.run(now, plan, start, monitor);
                });
    }

    private static String label(Sweep.Marks marks) {
        return switch (marks) {
            case EXTREMA -> "Its peaks and troughs";
            case SWITCHES -> "Its value at switches";
            case FINAL -> "Its final value";
            case STROBE -> "Its value once a period";
        };
    }
}
