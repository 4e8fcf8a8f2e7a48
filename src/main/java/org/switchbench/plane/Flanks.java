package org.switchbench.plane;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.View.Point;

/** How the fields on the two sides of one switching surface meet it. */
final class Flanks {
    /** Points on a curve are exact to far less than this share of the frame. What changes sign within it is zero. */
    private static final double NUDGE = 1e-10;

    private static final double ROUNDING = 64 * Math.ulp(1.0);

    /** A velocity this much smaller than the fields that it is mixed from is what their cancellation leaves. */
    private static final double AT_REST = 1e-8;

    private final SwitchedSystem system;
    private final Slice slice;
    private final Sampler sampler;
    private final Frame frame;
    private final int function;
    private final Map<Cell, Sides> known = new HashMap<>();

    /**
     * What holds at a point of the curve.
     *
     * @param cell the cell above it
     * @param above the sign of ψ̇ above the curve
     * @param decided false where a field is missing, or where another curve passes through the point
     */
    record Meeting(Cell cell, int above, int below, boolean decided) {
        Stretch.Kind kind() {
            if (!decided || (above == 0 && below == 0)) {
                return Stretch.Kind.UNDECIDED;
            }
            return above == below
                    ? Stretch.Kind.CROSSING
                    : above < below ? Stretch.Kind.ATTRACTING : Stretch.Kind.REPELLING;
        }
    }

    private record Sides(double[] above, double[] below, boolean move, boolean regionsDiffer) {}

    Flanks(Slice slice, Frame frame, int function) {
        this.slice = slice;
        this.frame = frame;
        this.function = function;
        system = slice.plane().system();
        sampler = slice.sampler();
    }

    double level(Point at) {
        return sampler.levels(at)[function];
    }

    private Sides sides(Cell upper) {
        return known.computeIfAbsent(upper, unused -> {
            Cell lower = upper.with(function, -1);
            return new Sides(
                    upper.alphas(),
                    lower.alphas(),
                    upper.moves(system) && lower.moves(system),
                    system.groups().stream()
                            .anyMatch(group -> !upper.region(group).equals(lower.region(group))));
        });
    }

    Meeting at(Point at) {
        Point right = new Point(at.x() + Math.max(NUDGE * frame.width(), ROUNDING * Math.abs(at.x())), at.y());
        Point up = new Point(at.x(), at.y() + Math.max(NUDGE * frame.height(), ROUNDING * Math.abs(at.y())));
        double[] levels = sampler.levels(at).clone();
        double[] beside = sampler.levels(right).clone();
        double[] over = sampler.levels(up);
        boolean alone = true;
        for (int j = 0; j < sampler.functions(); j++) {
            if (j != function && !slice.lying().contains(j) && sign(levels[j], beside[j], over[j], 0) == 0) {
                alone = false;
                levels[j] = 1;
            }
        }
        levels[function] = 1;
        Cell cell = sampler.cell(levels);
        Sides sides = sides(cell);
        double above = riseSign(at, right, up, sides.above);
        double below = riseSign(at, right, up, sides.below);
        if (system.surface(function).remembers()) {
            // Nothing slides on a threshold, which gives way to the other one as soon as it is reached.
            return new Meeting(cell, 1, 1, true);
        }
        return alone && sides.move && !Double.isNaN(above + below)
                ? new Meeting(cell, (int) above, (int) below, true)
                : new Meeting(cell, 0, 0, false);
    }

    private double riseSign(Point at, Point right, Point up, double[] alphas) {
        double rise = rise(at, alphas);
        double rounding = ROUNDING * sampler.riseTerms(function);
        return sign(rise, rise(right, alphas), rise(up, alphas), rounding);
    }

    private static double sign(double value, double beside, double over, double rounding) {
        return Math.abs(value) <= Math.abs(beside - value) + Math.abs(over - value) + rounding ? 0 : Math.signum(value);
    }

    private double rise(Point at, double[] alphas) {
        sampler.rates(at, alphas);
        return sampler.rise(function);
    }

    /** ψ̇ on one side of the curve. */
    double rise(Point at, Cell upper, boolean above) {
        return rise(at, above ? sides(upper).above : sides(upper).below);
    }

    /** Whether the field jumps across the curve at a point. */
    boolean jumps(Point at, Cell upper) {
        double[] above = sampler.rates(at, sides(upper).above).clone();
        double[] below = sampler.rates(at, sides(upper).below);
        return !system.switches().get(function).kink()
                && IntStream.range(0, above.length)
                        .anyMatch(i -> Math.abs(above[i] - below[i]) > ROUNDING * Math.abs(above[i]));
    }

    /** By how much an event's condition, which is 0 or 1, is greater above the curve than below it. */
    double turn(Expr condition, Point at, Cell upper) {
        return sampler.evaluate(condition, at, sides(upper).above)
                - sampler.evaluate(condition, at, sides(upper).below);
    }

    boolean regionsDiffer(Cell upper) {
        return sides(upper).regionsDiffer;
    }

    /** Filippov's field: the rates at the α in [0, 1] that gives ψ̇ = 0. */
    Point sliding(Point at, Cell upper) {
        Sides sides = sides(upper);
        double above = rise(at, sides.above);
        double below = rise(at, sides.below);
        double[] alphas = sides.above.clone();
        DoubleUnaryOperator rise = alpha -> {
            alphas[function] = alpha;
            return rise(at, alphas);
        };
        // At a tangency, rounding may put both on one side; the field that runs along the curve then holds.
        alphas[function] = (above < 0) != (below < 0)
                ? Roots.share(rise, below, above)
                : Math.abs(above) < Math.abs(below) ? 1 : 0;
        Point velocity = sampler.velocity(at, alphas);
        double mixed = speed(sampler.velocity(at, sides.above)) + speed(sampler.velocity(at, sides.below));
        return speed(velocity) > AT_REST * mixed ? velocity : new Point(0, 0);
    }

    private double speed(Point velocity) {
        return frame.length(velocity.x(), velocity.y());
    }
}
