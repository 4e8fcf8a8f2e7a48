package org.switchbench.result.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.switchbench.expr.Expr;
import org.switchbench.result.Readout;
import org.switchbench.result.Trajectory;

/**
 * Cuts an expression's course into pieces on which it is a polynomial but for rounding, and those at their turns. A
 * kink or a jump inside an element is closed in by halving. Elements that take no time are jumps, and are passed over.
 */
final class Outliner {
    /** How near a piece's polynomial must come, as a share of the largest magnitude. */
    private static final double RESOLVED = 1e-11;

    /** Near underflow a value has no digits to resolve. */
    private static final double TINY = 1e-290;

    /** A piece this short, as a share of its element, is not cut again. */
    private static final double SHORTEST = 1e-13;

    /** A value this many times those seen at first, and so steep that rounding leaves as few digits of it, is a pole. */
    private static final double POLE = 1e6;

    /** A turn this near a piece's end is that of the cut before. */
    private static final double EDGE = 1e-3;

    /** Cuts that are allowed in all, and for each element: a kink takes about forty. Noise would take any number. */
    private static final long CUTS = 1_000_000;

    private static final long CUTS_AN_ELEMENT = 100;

    private final Watched watched;
    private final Trajectory trajectory;
    private final double[] sizes;
    private final List<Outline.Knot> knots = new ArrayList<>();
    private double integral;
    private double squares;
    private long cutsLeft;
    private boolean undefined;

    private Outliner(Watched watched, Trajectory trajectory) {
        this.watched = watched;
        this.trajectory = trajectory;
        sizes = new double[watched.parts()];
        cutsLeft = CUTS + CUTS_AN_ELEMENT * trajectory.elements();
    }

    /** Empty if the expression has no finite value somewhere between the two times, which lie within the run. */
    static Optional<Outline> of(Readout readout, Expr expression, double from, double to) {
        Trajectory trajectory = readout.result().trajectory();
        Watched watched = new Watched(readout, expression);
        Outliner outliner = new Outliner(watched, trajectory);
        outliner.walk(from, to, outliner::gauge);
        outliner.walk(from, to, outliner::trace);
        int last = trajectory.elements() - 1;
        if (to == trajectory.endTime() && to == trajectory.time(last)) {
            outliner.add(last, 1, watched.exactly(last, 1));
        }
        return outliner.undefined || outliner.knots.isEmpty()
                ? Optional.empty()
                : Optional.of(new Outline(watched, trajectory, outliner.knots, outliner.integral, outliner.squares));
    }

    private interface Visitor {
        void visit(int element, double start, double end);
    }

    private void walk(double from, double to, Visitor visitor) {
        double time = from;
        while (time < to && !undefined) {
            int element = trajectory.elementAt(time);
            double next = Math.min(to, Math.min(trajectory.time(element + 1), watched.nextCorner(time)));
            // A signal that jumps at either end must be read on this side of its jump.
            double start = time == trajectory.time(element) ? time : Math.min(next, time + 4 * Math.ulp(time));
            double end = Math.max(start, next - 4 * Math.ulp(next));
            visitor.visit(element, trajectory.fraction(element, start), trajectory.fraction(element, end));
            time = next;
        }
    }

    /** Takes each part's size from places that are no simple fractions, so that they are unlikely to hit a pole. */
    private void gauge(int element, double start, double end) {
        undefined |=
                Double.isInfinite(watched.exactly(element, start)) || Double.isInfinite(watched.exactly(element, end));
        for (int point = 1; point < Octic.POINTS; point += 3) {
            double[] values = watched.at(element, start + (end - start) * Octic.place(point) * 0.9871);
            for (int part = 0; part < sizes.length; part++) {
                sizes[part] = Math.max(sizes[part], Double.isFinite(values[part]) ? Math.abs(values[part]) : 0);
            }
        }
    }

    private void trace(int element, double start, double end) {
        if (undefined) {
            return;
        }
        double[][] samples = new double[sizes.length][Octic.POINTS];
        for (int point = 0; point < Octic.POINTS; point++) {
            double[] values = watched.at(element, start + (end - start) * Octic.place(point));
            for (int part = 0; part < sizes.length; part++) {
                samples[part][point] = values[part];
            }
            undefined |= !Double.isFinite(values[0]);
        }
        double[] noise = watched.noise(element, (start + end) / 2);
        double duration = (end - start) * (trajectory.time(element + 1) - trajectory.time(element));
        boolean least = end - start < SHORTEST || duration < 16 * Math.ulp(trajectory.time(element + 1));
        double cut = least ? Double.NaN : cut(samples, noise);
        if (!Double.isNaN(cut)) {
            undefined |= --cutsLeft < 0;
            trace(element, start, start + cut * (end - start));
            trace(element, start + cut * (end - start), end);
            return;
        }
        Octic course = Octic.through(samples[0]);
        double size = Math.abs(course.mean());
        undefined |= sizes[0] > 0 && size > POLE * sizes[0] && size < POLE * noise[0];
        integral += duration * course.mean();
        squares += duration * course.meanSquare();
        add(element, start, samples[0][0]);
        for (double turn : least ? new double[0] : course.turns(noise[0])) {
            double fraction = start + turn * (end - start);
            add(element, fraction, watched.at(element, fraction)[0]);
        }
        add(element, end, samples[0][Octic.POINTS - 1]);
    }

    /** Where a piece must be cut, or NaN. An argument that does not turn shows every step that it passes at the ends. */
    private double cut(double[][] samples, double[] noise) {
        for (int part = samples.length - 1; part >= 0; part--) {
            Octic course = Octic.through(samples[part]);
            double size = Math.max(sizes[part], Math.abs(samples[part][Octic.POINTS / 2]));
            double unseen = RESOLVED * size + noise[part] + TINY;
            if (course.tail() > unseen) {
                return 0.5;
            }
            for (double turn : part > 0 ? course.turns(unseen) : new double[0]) {
                if (turn > EDGE && turn < 1 - EDGE) {
                    return turn;
                }
            }
        }
        return Double.NaN;
    }

    private void add(int element, double fraction, double value) {
        undefined |= !Double.isFinite(value);
        knots.add(new Outline.Knot(element, fraction, value));
    }
}
