package org.switchbench.result.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.switchbench.model.Measure;
import org.switchbench.model.View.Point;
import org.switchbench.result.Rounding;
import org.switchbench.result.Switch;

/** Reads each kind of measure off an outline. */
final class Gauge {
    /** Values this near, as a share of the largest magnitude, differ by no more than a located switch does. */
    private static final double SAME = 1e-9;

    /** On an orbit, a quantity whose ends differ by more than this share of its largest magnitude is a tally. */
    private static final double CLOSED = 1e-6;

    private final Outline course;
    private final List<Switch> switches;
    private final double from;
    private final double to;
    private final boolean closed;
    private final double same;
    private final double floor;

    /** {@code orbit} tells whether the times are one turn of a periodic orbit. */
    Gauge(Outline course, List<Switch> switches, double from, double to, boolean orbit) {
        this.course = course;
        this.switches = switches;
        this.from = from;
        this.to = to;
        same = SAME * course.size();
        closed = orbit && Math.abs(finalValue() - course.value(0)) <= CLOSED * course.size();
        floor = Rounding.floor(
                course.knots().stream().mapToDouble(Outline.Knot::value).toArray());
    }

    double finalValue() {
        return course.value(course.last());
    }

    Measured read(Measure.Kind kind, double target, double band) {
        double step = target - course.value(0);
        boolean steps = Math.abs(step) > same;
        return switch (kind) {
            case MIN -> knot(course.extreme(-1));
            case MAX -> knot(course.extreme(1));
            case FINAL -> knot(course.last());
            case MEAN -> level(integral() / (to - from));
            case RMS -> level(Math.sqrt(Math.max(0, course.squares()) / (to - from)));
            case INTEGRAL -> Measured.at(integral(), point(0), point(course.last()));
            case OVERSHOOT -> steps ? overshoot(target, step) : Measured.NONE;
            case RISE -> steps ? rise(step) : Measured.NONE;
            case SETTLING -> steps ? settling(target, band * Math.abs(step)) : Measured.NONE;
            case FIRST -> first(target);
            case PERIOD -> period();
        };
    }

    private double integral() {
        return Rounding.drop(course.integral(), floor * (to - from));
    }

    private Point point(int knot) {
        return new Point(course.time(knot), course.value(knot));
    }

    private Measured knot(int knot) {
        return Measured.at(Rounding.drop(course.value(knot), floor), point(knot));
    }

    private Measured level(double value) {
        return new Measured(value, List.of(), List.of(new Measured.Guide(value, from, to)));
    }

    /** max(0, (peak − target)/step) */
    private Measured overshoot(double target, double step) {
        int peak = course.extreme(Math.signum(step));
        double beyond = (course.value(peak) - target) * Math.signum(step);
        return beyond > same ? Measured.at(beyond / Math.abs(step), point(peak)) : Measured.at(0);
    }

    private Measured rise(double step) {
        Measured low = first(course.value(0) + 0.1 * step);
        Measured high = first(course.value(0) + 0.9 * step);
        return Double.isNaN(high.value())
                ? Measured.NONE
                : Measured.at(
                        high.value() - low.value(),
                        low.points().get(0),
                        high.points().get(0));
    }

    /** A motion that a switch stops at the level, as a floor stops a ball, reaches it whichever way it is rounded. */
    private Measured first(double level) {
        if (Math.abs(level - course.value(0)) <= same) {
            return Measured.at(from, new Point(from, level));
        }
        double side = Math.signum(level - course.value(0));
        DoublePredicate reached = value -> side * (value - level) >= 0;
        for (int knot = 1; knot <= course.last(); knot++) {
            boolean passes = reached.test(course.value(knot));
            if (passes || (Math.abs(course.value(knot) - level) <= same && switchesAt(knot))) {
                double time = passes ? course.entry(knot, reached) : course.time(knot);
                return Measured.at(time, new Point(time, level));
            }
        }
        return Measured.NONE;
    }

    private boolean switchesAt(int knot) {
        double time = course.trajectory().time(course.knots().get(knot).element() + 1);
        Switch sought = new Switch(time, "", Switch.Kind.CROSSING);
        return course.knots().get(knot).fraction() > 1 - SAME
                && Collections.binarySearch(switches, sought, Comparator.comparingDouble(Switch::time)) >= 0;
    }

    private Measured settling(double target, double reach) {
        DoublePredicate inside = value -> Math.abs(value - target) <= reach;
        int knot = course.last() + 1;
        while (knot > 0 && inside.test(course.value(knot - 1))) {
            knot--;
        }
        List<Measured.Guide> band =
                List.of(new Measured.Guide(target - reach, from, to), new Measured.Guide(target + reach, from, to));
        if (knot > course.last()) {
            return new Measured(Double.NaN, List.of(), band);
        }
        double time = course.entry(knot, inside);
        double edge = knot == 0 ? course.value(0) : target + Math.copySign(reach, course.value(knot - 1) - target);
        return new Measured(time, List.of(new Point(time, edge)), band);
    }

    /** A pass leads from clearly below the middle to clearly above it, so that resting there counts once at most. */
    private Measured period() {
        double middle = (course.value(course.extreme(1)) + course.value(course.extreme(-1))) / 2;
        DoublePredicate passed = value -> value > middle + same;
        List<Point> passes = new ArrayList<>();
        int below = course.find(0, value -> value < middle - same);
        while (below >= 0) {
            int above = course.find(below, passed);
            if (above < 0) {
                break;
            }

            passes.add(new Point(course.entry(above, passed), middle));
            below = course.find(above, value -> value < middle - same);
        }
        if (closed) {
            // One more pass leads over the end of the turn if it ends below the middle and starts above.
            int above = course.find(0, passed);
            int turns = passes.size()
                    + (below >= 0 && above >= 0 && above < course.find(0, value -> value < middle - same) ? 1 : 0);
            return turns == 0 ? Measured.NONE : new Measured((to - from) / turns, passes, List.of());
        }
        int gaps = passes.size() - 1;
        return gaps < 1
                ? Measured.NONE
                : Measured.at((passes.get(gaps).x() - passes.get(0).x()) / gaps, passes.get(0), passes.get(gaps));
    }
}
