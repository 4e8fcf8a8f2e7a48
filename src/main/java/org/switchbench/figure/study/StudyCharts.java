package org.switchbench.figure.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Chart;
import org.switchbench.figure.plot.Chart.Axis;
import org.switchbench.figure.plot.Chart.Series;
import org.switchbench.figure.plot.Charts;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.OrderCurve;
import org.switchbench.study.OrderStudy;
import org.switchbench.study.ReformulationStudy;
import org.switchbench.study.Study;
import org.switchbench.study.Sweep;

/** Draws what a study found. */
public final class StudyCharts {
    private StudyCharts() {}

    /** A study's charts by name, the main one first. */
    public static Map<String, Figure> of(Study study, Theme theme) {
        return new LinkedHashMap<>(charts(study, theme));
    }

    @API(status = INTERNAL)
    public static Map<String, Charts> charts(Study study, Theme theme) {
        Map<String, Charts> charts = new LinkedHashMap<>();
        if (study instanceof OrderStudy order) {
            charts.put("order", order(order, theme));
        } else if (study instanceof ReformulationStudy forms) {
            charts.put(
                    "reformulation",
                    sideBySide(List.of(
                            timing(forms, theme, "time per iteration (ms)", run -> 1000 * run.secondsPerIteration()),
                            timing(forms, theme, "total time (s)", ReformulationStudy.Run::seconds))));
        } else if (study instanceof Sweep sweep) {
            charts.put(sweep.measured().isEmpty() ? "bifurcation" : "measure", Charts.of(marks(sweep, theme)));
            charts.put("runs", Charts.of(runs(sweep, theme)));
        } else if (study instanceof BranchStudy branch) {
            charts.putAll(BranchCharts.of(branch, null, theme));
        }
        return charts;
    }

    /** A chart for each family of methods; a colour for each number of stages, dashed without switch detection. */
    private static Charts order(OrderStudy study, Theme theme) {
        Map<String, List<Series>> families = new LinkedHashMap<>();
        for (OrderCurve curve : study.curves()) {
            List<OrderCurve.Point> points = curve.points().stream()
                    .sorted(Comparator.comparingDouble(OrderCurve.Point::stepSize))
                    .toList();
            boolean fesd = curve.method().fesd();
            String slope = Double.isNaN(curve.order()) ? "" : String.format(Locale.ROOT, ": %.1f", curve.order());
            families.computeIfAbsent(curve.family(), family -> new ArrayList<>())
                    .add(new Series(
                            "s = " + curve.method().stages() + (fesd ? ", FESD" : ", plain") + slope,
                            column(points, OrderCurve.Point::stepSize),
                            column(points, OrderCurve.Point::error),
                            curve.method().stages() - 1,
                            fesd ? Chart.Style.LINE_AND_MARKERS : Chart.Style.DASHED));
        }
        if (families.isEmpty()) {
            families.put("", List.of());
        }
        List<Chart> charts = new ArrayList<>();
        families.forEach((family, series) -> charts.add(new Chart(
                theme,
                new Axis("step size" + (family.isEmpty() ? "" : ", " + family), true),
                new Axis("relative error", true),
                series)));
        return sideBySide(charts);
    }

    private static Chart timing(
            ReformulationStudy study, Theme theme, String title, ToDoubleFunction<ReformulationStudy.Run> figure) {
        List<Series> series = new ArrayList<>();
        for (Reformulation form : Reformulation.values()) {
            List<ReformulationStudy.Run> runs =
                    study.runs().stream().filter(run -> run.form() == form).toList();
            series.add(new Series(
                    ReformulationStudy.name(form),
                    column(runs, ReformulationStudy.Run::size),
                    column(runs, run -> run.converged() ? figure.applyAsDouble(run) : Double.NaN),
                    series.size(),
                    Chart.Style.LINE_AND_MARKERS));
        }
        // A line of one point draws nothing, but keeps zero on the axis, so that heights compare truly.
        study.runs().stream()
                .limit(1)
                .forEach(run ->
                        series.add(new Series("", new double[] {run.size()}, new double[1], 0, Chart.Style.LINE)));
        return new Chart(theme, new Axis(study.sizeName(), false), new Axis(title, false), series);
    }

    private static Chart marks(Sweep sweep, Theme theme) {
        Sweep.Plan plan = sweep.plan();
        boolean rising = plan.to() > plan.from();
        List<Series> series = !plan.continued()
                ? List.of(dots("", sweep.runs(), 0, Chart.Style.DOTS))
                : Lists.tabulate(
                        2,
                        way -> dots(
                                plan.name() + (rising == (way == 0) ? " rising" : " falling"),
                                Lists.filter(sweep.runs(), run -> run.back() == (way == 1)),
                                way,
                                way == 0 ? Chart.Style.DOTS : Chart.Style.RINGS));
        return new Chart(
                theme, new Axis(plan.name(), false), axis(plan.quantity(), plan.marks(), sweep.measured()), series);
    }

    static Series dots(String name, List<Sweep.Run> runs, int hue, Chart.Style style) {
        double[] values = runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.marks()).map(mark -> run.value()))
                .toArray();
        double[] marks =
                runs.stream().flatMapToDouble(run -> Arrays.stream(run.marks())).toArray();
        return new Series(name, values, marks, hue, style);
    }

    /** That of a bifurcation diagram. */
    static Axis axis(String quantity, Sweep.Marks marks, String measured) {
        return new Axis(
                !measured.isEmpty()
                        ? quantity
                        : switch (marks) {
                            case EXTREMA -> "extrema of " + quantity;
                            case SWITCHES -> quantity + " at the switches";
                            case FINAL -> "final " + quantity;
                            case STROBE -> quantity + " once a period";
                        },
                false);
    }

    private static Chart runs(Sweep sweep, Theme theme) {
        List<Series> series = new ArrayList<>();
        for (Sweep.Run run : sweep.runs()) {
            if (run.times().length > 0) {
                String name = sweep.plan().name() + " = " + Notation.number(run.value(), 4);
                series.add(new Series(name, run.times(), run.values(), series.size(), Chart.Style.LINE));
            }
        }
        return new Chart(
                theme,
                new Axis("t", false),
                new Axis(Styling.or(sweep.measured(), sweep.plan().quantity()), false),
                series);
    }

    private static <T> double[] column(List<T> rows, ToDoubleFunction<T> figure) {
        return rows.stream().mapToDouble(figure).toArray();
    }

    private static Charts sideBySide(List<Chart> charts) {
        return Charts.of(charts, false);
    }
}
