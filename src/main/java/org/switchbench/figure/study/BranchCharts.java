package org.switchbench.figure.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plot.Chart;
import org.switchbench.figure.plot.Chart.Axis;
import org.switchbench.figure.plot.Chart.Series;
import org.switchbench.figure.plot.Charts;
import org.switchbench.orbit.Bifurcation;
import org.switchbench.orbit.Branch;
import org.switchbench.result.Cycle;
import org.switchbench.study.BranchStudy;
import org.switchbench.study.Sweep;

/** Draws a branch of orbits: solid where they are stable, dashed where not, and labelled at each bifurcation. */
@API(status = INTERNAL)
public final class BranchCharts {
    private BranchCharts() {}

    /** By name, the main one first. That one lies over a sweep's diagram, if one is given. */
    public static Map<String, Charts> of(BranchStudy study, @Nullable Sweep behind, Theme theme) {
        Map<String, Charts> charts = new LinkedHashMap<>();
        BranchStudy.Plan plan = study.plan();
        for (String name : List.of("branch", "period", "multipliers")) {
            List<Series> series = new ArrayList<>();
            if (behind != null && name.equals("branch")) {
                series.add(StudyCharts.dots("sweep", behind.runs(), 0, Chart.Style.FAINT_DOTS));
            }
            series.addAll(curves(study, name));
            for (Bifurcation one : study.branch().bifurcations()) {
                double[] heights = heights(study, name, one.point());
                if (heights.length > 0) {
                    double[] top = {heights[heights.length - 1]};
                    series.add(new Series(
                            one.kind().label(),
                            new double[] {
                                study.branch().points().get(one.point()).value()
                            },
                            top,
                            0,
                            Chart.Style.LABELLED));
                }
            }
            Axis axis = name.equals("branch")
                    ? StudyCharts.axis(plan.quantity(), plan.marks(), study.measured())
                    : new Axis(name.equals("period") ? "period" : "size of the multipliers, up to 2", false);
            charts.put(name, Charts.of(new Chart(theme, new Axis(plan.name(), false), axis, series)));
        }
        return charts;
    }

    /** The index of the orbit that a chart shows at exactly a point, or −1. */
    public static int orbitAt(BranchStudy study, String chart, double x, double y) {
        return IntStream.range(0, study.marks().size())
                .filter(k -> study.branch().points().get(k).value() == x
                        && Arrays.stream(heights(study, chart, k)).anyMatch(height -> height == y))
                .findFirst()
                .orElse(-1);
    }

    /** What a chart shows of an orbit, in rising order. */
    private static double[] heights(BranchStudy study, String chart, int point) {
        Cycle cycle = study.branch().points().get(point).cycle();
        double[] marks = study.marks().get(point);
        if (chart.equals("branch") || marks.length == 0) {
            return marks;
        }
        return chart.equals("period")
                ? new double[] {cycle.period()}
                : cycle.deciding().stream()
                        .mapToDouble(one -> Math.min(2, one.size()))
                        .sorted()
                        .toArray();
    }

    /** Each height goes on in one of the next orbit. Where their numbers differ, the fewer find their nearest. */
    private static List<Series> curves(BranchStudy study, String chart) {
        List<Branch.Point> points = study.branch().points();
        Map<Boolean, List<List<double[]>>> lines = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
        for (int k = 1; k < points.size(); k++) {
            Branch.Point from = points.get(k - 1);
            Branch.Point to = points.get(k);
            double[] before = heights(study, chart, k - 1);
            double[] after = heights(study, chart, k);
            // The orbit at a bifurcation is on the circle, so its neighbour decides.
            boolean stable = from.cycle().stable() && to.cycle().stable();
            for (int i = 0; from.arc() == to.arc() && i < Math.min(before.length, after.length); i++) {
                double start = before.length <= after.length ? before[i] : nearest(before, after[i]);
                double end = before.length < after.length ? nearest(after, before[i]) : after[i];
                extend(Objects.requireNonNull(lines.get(stable)), new double[] {from.value(), start}, new double[] {
                    to.value(), end
                });
            }
        }
        List<Series> series = new ArrayList<>();
        for (boolean stable : List.of(true, false)) {
            List<double[]> all = Objects.requireNonNull(lines.get(stable)).stream()
                    .flatMap(line -> Stream.concat(line.stream(), Stream.of(new double[] {Double.NaN, Double.NaN})))
                    .toList();
            if (!all.isEmpty()) {
                series.add(new Series(
                        stable ? "stable" : "unstable",
                        all.stream().mapToDouble(point -> point[0]).toArray(),
                        all.stream().mapToDouble(point -> point[1]).toArray(),
                        stable ? 0 : 1,
                        stable ? Chart.Style.LINE : Chart.Style.DASHED));
            }
        }
        return series;
    }

    /** Pieces are joined to lines, or each would start its dashes anew. */
    private static void extend(List<List<double[]>> lines, double[] from, double[] to) {
        lines.stream()
                .filter(line -> Arrays.equals(line.get(line.size() - 1), from))
                .findFirst()
                .ifPresentOrElse(line -> line.add(to), () -> lines.add(new ArrayList<>(List.of(from, to))));
    }

    private static double nearest(double[] values, double wanted) {
        return Arrays.stream(values)
                .boxed()
                .min(Comparator.comparingDouble(value -> Math.abs(value - wanted)))
                .orElseThrow();
    }
}
