package org.switchbench.simulate.mode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.RoundingScales;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;

/**
 * Recognises a Zeno point: a level that returns to zero again and again, each time too soon or from too near for the
 * arithmetic to follow. The levels that take part are then put on their surfaces together.
 */
final class ZenoWatch {
    /** A return is too soon within this many instants. */
    private static final double INSTANTS = 256;

    /** It is from too near within this many roundings, provided that it took less than this share of the horizon. */
    private static final double ROUNDINGS = 1024;

    private static final double BRIEF = 1e-4;

    /** Levels that were zero within this many periods take part, if they have shrunk to this share of their size. */
    private static final double PERIODS = 8;

    private static final double SHRUNK = 1e-4;

    /** The same share for chatter that is given up long before the arithmetic would end it. */
    private static final double FADED = 0.02;

    /** This many hurried returns in a row make a Zeno point. */
    private static final int STREAK = 2;

    /** Bounces first end by a plastic impact; only if that has not helped are the speeds themselves taken as zero. */
    private static final int LONG_STREAK = 6;

    private final VectorField field;
    private final KernelLayout layout;
    private final RoundingScales rounding;
    private final double[] last;
    private final double[] period;
    private final ChatterWatch[] chatter;
    private final int[] streak;
    private final double[] peaks;
    private boolean fading;

    ZenoWatch(VectorField field, RoundingScales rounding) {
        this.field = field;
        this.rounding = rounding;
        layout = field.layout;
        last = new double[layout.pairs];
        period = new double[layout.pairs];
        chatter = new ChatterWatch[layout.pairs];
        Arrays.setAll(chatter, pair -> new ChatterWatch());
        streak = new int[layout.pairs];
        peaks = new double[layout.flow];
        Arrays.fill(last, Double.NEGATIVE_INFINITY);
        Arrays.fill(period, Double.POSITIVE_INFINITY);
    }

    void observe(KernelPoint point) {
        for (int level = 0; level < peaks.length; level++) {
            peaks[level] = Math.abs(point.out[level]) > peaks[level] ? Math.abs(point.out[level]) : peaks[level];
        }
    }

    /** Records a located zero of a guard, and tells whether it is a Zeno point. */
    boolean arrive(Guard guard, KernelPoint point, double noise) {
        int pair = guard.pair();
        period[pair] = point.time - last[pair];
        last[pair] = point.time;
        double reach = period[pair] * Math.abs(point.out[field.slopeOf(guard.index())]);
        fading = chatter[pair].hasFaded(point.time, period[pair], field);
        boolean hurried = period[pair] <= INSTANTS * field.instant(point.time)
                || (reach <= ROUNDINGS * noise && period[pair] <= BRIEF * field.horizon)
                || fading;
        streak[pair] = hurried ? streak[pair] + 1 : 0;
        return streak[pair] >= STREAK;
    }

    /** What to tell the user about the accumulation of a pair's returns. */
    String describe(int pair) {
        String name = "'" + field.equations.name(pair) + "'";
        return fading
                ? "the chatter on " + name
                        + " is dying down too slowly to follow to its end; the run goes on from its limit, and leaves out the switches and the small motion that remain"
                : "the switches of " + name + " accumulate (a Zeno point); the run goes on from their limit";
    }

    /** A pair whose returns were about to accumulate when the step size collapsed; or −1. */
    int hurrying(KernelPoint point) {
        for (int pair = 0; pair < layout.pairs; pair++) {
            boolean recent = period[pair] <= BRIEF * field.horizon && point.time - last[pair] <= period[pair];
            if (recent && hasShrunk(layout.inner + pair, point)) {
                return pair;
            }
        }
        return -1;
    }

    /** Guesses that the pairs that take part with this one are held, and lets their levels count as zero. */
    void gather(int pair, KernelPoint point, ZeroBands bands, byte[] guess) {
        double since = point.time
                - PERIODS * Math.min(period[pair], BRIEF * field.horizon)
                - INSTANTS * field.instant(point.time);
        List<Integer> surfaces = new ArrayList<>();
        for (int other = 0; other < layout.pairs; other++) {
            if (other == pair
                    || (last[other] >= since && (hasShrunk(other, point) || bands.isZero(other, point.out[other])))) {
                bands.admit(other, point.out[other]);
                int inner = layout.inner + other;
                if (hasShrunk(inner, point) && (!layout.isNormal(other) || streak[pair] >= LONG_STREAK)) {
                    bands.admit(inner, point.out[inner]);
                }
                guess[other] = Side.HELD;
                if (layout.isSwitch(other)) {
                    surfaces.add(other);
                }
            }
        }
        if (surfaces.size() > 1) {
            CornerProjection.reach(field, rounding, surfaces, point);
        }
    }

    private boolean hasShrunk(int level, KernelPoint point) {
        return Math.abs(point.out[level]) <= (fading ? FADED : SHRUNK) * peaks[level];
    }
}
