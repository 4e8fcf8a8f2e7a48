package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Surface;
import org.switchbench.result.Mode;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.numerics.Precision;

/** The equations with the numbers of one run: its coefficients, its span, and the piece of the signals that holds. */
@API(status = INTERNAL)
public final class VectorField {
    /** Times closer than this share of their size are one instant: a located switch carries a few roundings. */
    private static final double INSTANT = 64 * Precision.EPSILON;

    /** Near t = 0, where floating point has no natural resolution, times count as this share of the horizon. */
    private static final double NEAR_ZERO = 1e-3;

    private static final double SHARPEST = 1e-30;

    public final Kernels kernels;
    public final ModeEquations equations;
    public final KernelLayout layout;
    public final double horizon;
    public final double endTime;
    public final double tolerance;

    public final RootWidths roots;

    private final int[] slopes;
    private final double[] coefficients;
    private final double[] breakpoints;
    private double nearZero;
    private int piece;
    private double earliest = Double.NEGATIVE_INFINITY;
    private double latest = Double.NEGATIVE_INFINITY;

    public VectorField(Kernels kernels, double[] breakpoints, Request request) {
        this.kernels = kernels;
        this.breakpoints = breakpoints;
        equations = kernels.equations;
        layout = equations.layout;
        horizon = request.settings().horizon();
        endTime = request.endTime();
        tolerance = request.settings().tolerance();
        nearZero = NEAR_ZERO * horizon;
        roots = new RootWidths(this);
        slopes = new int[layout.flow];
        for (int pair = 0; pair < layout.pairs; pair++) {
            int[] chain = equations.chains[pair];
            slopes[pair] = layout.rate + pair;
            for (int k = 0; k < chain.length; k++) {
                slopes[chain[k]] = k + 1 < chain.length ? chain[k + 1] : layout.rate + pair;
            }
        }
        coefficients = new double[2 * layout.contacts + 1];
        enterPiece(request.startTime());
        kernels.coefficients.evaluate(start(request).in, coefficients);
    }

    /** The first point of a run, with no mode yet. */
    public KernelPoint start(Request request) {
        KernelPoint point = new KernelPoint(layout);
        System.arraycopy(request.state(), 0, point.in, 0, request.state().length);
        System.arraycopy(request.parameters(), 0, point.in, layout.parameters, request.parameters().length);
        System.arraycopy(request.controls(), 0, point.in, layout.controls, request.controls().length);
        point.in[layout.clock] = 1;
        Mode before = request.options().memory();
        for (int j = 0; j < layout.switches; j++) {
            if (equations.remembers(j)) {
                point.in[layout.flags + j] = before != null
                        ? before.flag(j, equations.surfaces[j])
                        : equations.surfaces[j].kind() == Surface.Kind.HYSTERESIS_ON ? 1 : 0;
            }
        }
        guessUnknowns(point, 0);
        point.numericalTime = request.startTime();
        place(point, request.startTime());
        roots.follow(point);
        return point;
    }

    /** Sets the algebraic unknowns to their guesses, each moved by a share of its size or of 1. */
    public void guessUnknowns(KernelPoint point, double share) {
        for (int i = 0; i < layout.unknowns; i++) {
            double guess = equations.system.model().unknowns().get(i).guess().value();
            point.in[layout.z + layout.firstUnknown + i] = guess + share * (guess == 0 ? 1 : guess) / (1 + 0.1 * i);
        }
    }

    /** Sets a point's time. The kernels see it inside the present piece, so that a signal's jump is never half seen. */
    public void place(KernelPoint point, double time) {
        point.time = time;
        point.in[layout.time] = time < earliest ? earliest : time > latest ? latest : time;
    }

    /** The shortest span that counts as time passing. */
    public double instant(double time) {
        return INSTANT * Math.max(Math.abs(time), nearZero);
    }

    /** Makes the instants near t = 0 shorter, for a start that is fast beside the horizon. False if they cannot be. */
    public boolean sharpen(double time) {
        boolean possible = Math.abs(time) < nearZero && nearZero > SHARPEST * horizon;
        nearZero *= possible ? NEAR_ZERO : 1;
        return possible;
    }

    /** Where the present piece of the signals ends; infinite for the last one. */
    public double nextBreakpoint() {
        return piece < breakpoints.length ? breakpoints[piece] : Double.POSITIVE_INFINITY;
    }

    public boolean hasBreakpoints() {
        return breakpoints.length > 0;
    }

    public boolean atBreakpoint(double time) {
        return nextBreakpoint() <= time + 2 * instant(time);
    }

    /** Moves on to the piece that starts at a time. */
    public void enterPiece(double time) {
        while (atBreakpoint(time)) {
            earliest = Math.nextUp(breakpoints[piece++]);
        }
        latest = Math.nextDown(nextBreakpoint());
    }

    /** Lets the kernels see every time as it is, for elements that pay no heed to the signals. */
    public void ignoreBreakpoints() {
        earliest = Double.NEGATIVE_INFINITY;
        latest = Double.POSITIVE_INFINITY;
    }

    public double friction(int contact) {
        return coefficients[2 * contact];
    }

    public double restitution(int contact) {
        return coefficients[2 * contact + 1];
    }

    /** Writes a mode into a point: the clock, and each z that its side fixes. A z that is held is left alone. */
    public void impose(byte[] sides, KernelPoint point) {
        double[] in = point.in;
        in[layout.clock] = isFrozen(sides) ? 0 : 1;
        for (int pair = 0; pair < layout.pairs; pair++) {
            byte side = sides[pair];
            double fixed = 0;
            if (layout.isSwitch(pair)) {
                in[layout.held + pair] = side == Side.HELD ? 1 : 0;
                fixed = side == Side.POSITIVE ? 1 : side == Side.TIED ? 0.5 : 0;
                if (equations.canTie(pair)) {
                    in[layout.flags + pair] = side == Side.TIED ? 1 : 0;
                }
            } else if (layout.isFriction(pair)) {
                in[layout.slip + layout.contact(pair)] = Side.isSigned(side) ? -side : 0;
            } else if (side == Side.NEGATIVE) {
                fixed = coefficients[2 * layout.contacts];
            }
            if (side != Side.HELD) {
                in[layout.z + pair] = fixed;
            }
        }
    }

    /** Whether some contact is in an impact, so that the clock stands still. */
    public boolean isFrozen(byte[] sides) {
        for (int contact = 0; contact < layout.contacts; contact++) {
            if (sides[layout.normal(contact)] == Side.NEGATIVE) {
                return true;
            }
        }
        return false;
    }

    public void evaluate(KernelPoint point) {
        kernels.full.evaluate(point.in, point.out);
    }

    public void evaluateLevels(KernelPoint point) {
        kernels.levels.evaluate(point.in, point.out);
    }

    /** The output that is the derivative of a level in numerical time, on its surface. */
    public int slopeOf(int level) {
        return slopes[level];
    }

    /**
     * A root can hold a level closer to zero than its error. It still cannot cross while the other terms push it back.
     * This is that push towards a side, or NaN for a pair with no root.
     */
    public double pushesBack(int pair, double side, KernelPoint point) {
        return equations.isRooted(pair) ? side * point.out[slopes[pair]] : Double.NaN;
    }

    /** Whether a pair's level moves with an α that is free at a point, so that its rate stands for the level itself. */
    public boolean isAlgebraic(int pair, KernelPoint point) {
        for (int other : equations.jumps[pair]) {
            if (point.in[layout.held + other] == 1) {
                return true;
            }
        }
        return layout.isUnknown(pair);
    }

    /** What is not a finite number at an evaluated point, in words, or null. */
    public @Nullable String undefinedAt(KernelPoint point) {
        for (int i = 0; i < layout.states; i++) {
            double rate = point.out[layout.flow + i];
            if (!Double.isFinite(point.in[i])) {
                return equations.stateName(i) + " grows without bound";
            } else if (!Double.isFinite(rate)) {
                return "the rate of " + equations.stateName(i) + " is "
                        + (Double.isNaN(rate) ? "not a number (NaN)" : "infinite");
            }
        }
        for (int pair = 0; pair < layout.pairs; pair++) {
            if (Double.isNaN(point.out[pair])
                    && (layout.isSwitch(pair) ? matters(pair, point) : layout.isNormal(pair))) {
                return "'" + equations.name(pair) + "' is not a number (NaN)";
            }
        }
        return null;
    }

    /** A switching function may be undefined inside a term that is switched off. */
    private boolean matters(int pair, KernelPoint point) {
        KernelPoint flipped = new KernelPoint(layout);
        flipped.set(point);
        flipped.in[layout.z + pair] = point.in[layout.z + pair] == 0 ? 1 : 0;
        evaluate(flipped);
        return !Arrays.equals(point.out, layout.flow, layout.rate, flipped.out, layout.flow, layout.rate)
                || !Arrays.equals(
                        point.out, layout.firstUnknown, layout.pairs, flipped.out, layout.firstUnknown, layout.pairs);
    }
}
