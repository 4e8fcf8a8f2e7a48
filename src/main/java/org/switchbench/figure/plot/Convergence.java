package org.switchbench.figure.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Chart.Axis;
import org.switchbench.figure.plot.Chart.Series;
import org.switchbench.result.Progress;

/** The optimiser's course: its cost above, and its residuals on a log axis below. */
public final class Convergence {
    /** A positive cost that spans more than this factor gets a log axis, or its end would be a flat line. */
    private static final double WIDE = 100;

    /** A share of the last cost that counts as zero. */
    private static final double NEGLIGIBLE = 1e-4;

    private Convergence() {}

    /** Reports without figures are left out. */
    public static Figure of(List<Progress> reports, Theme theme) {
        return charts(reports, theme, false);
    }

    @API(status = INTERNAL)
    public static Charts charts(List<Progress> reports, Theme theme, boolean fit) {
        List<Progress> shown = reports.stream()
                .filter(report -> Double.isFinite(report.objective()) || !Double.isNaN(report.infeasibility()))
                .toList();
        double[] steps = iterations(shown);
        double[] cost = column(shown, Progress::objective);
        // A guess at rest costs next to nothing, and would stretch a log axis over decades that say nothing.
        double floor = cost.length == 0 ? 0 : NEGLIGIBLE * Math.abs(cost[cost.length - 1]);
        Arrays.setAll(cost, i -> Math.abs(cost[i]) < floor ? 0 : cost[i]);
        double least = Arrays.stream(cost)
                .filter(value -> Double.isFinite(value) && value != 0)
                .min()
                .orElse(0);
        boolean wide = least > 0 && Arrays.stream(cost).anyMatch(value -> value > WIDE * least);
        // Neither a fit nor the best answers of a global search have residuals.
        boolean alone = !shown.isEmpty() && shown.stream().allMatch(report -> Double.isNaN(report.infeasibility()));
        Chart above = new Chart(
                theme,
                new Axis(alone ? "iteration" : "", false),
                new Axis(fit ? "sum of squares" : "cost", wide),
                List.of(new Series(
                        "", steps, cost, 0, alone && !fit ? Chart.Style.LINE_AND_MARKERS : Chart.Style.LINE)));
        if (alone) {
            return Charts.of(List.of(above), true);
        }
        List<Series> residuals = new ArrayList<>();
        residuals.add(new Series("infeasibility", steps, column(shown, Progress::infeasibility), 1, Chart.Style.LINE));
        double[] products = column(shown, Progress::complementarity);
        if (Arrays.stream(products).anyMatch(value -> value > 0)) {
            residuals.add(new Series("complementarity", steps, products, 2, Chart.Style.LINE));
        }
        Chart below = new Chart(theme, new Axis("iteration", false), new Axis("residual", true), residuals);
        return Charts.of(List.of(above, below), true);
    }

    /** Iterations counted on through phases that each start again from zero. */
    private static double[] iterations(List<Progress> reports) {
        double[] total = new double[reports.size()];
        int last = 0;
        for (int i = 0; i < total.length; i++) {
            int now = reports.get(i).iteration();
            total[i] = (i == 0 ? 0 : total[i - 1]) + (now >= last ? now - last : now);
            last = now;
        }
        return total;
    }

    private static double[] column(List<Progress> reports, ToDoubleFunction<Progress> figure) {
        return reports.stream().mapToDouble(figure).toArray();
    }
}
