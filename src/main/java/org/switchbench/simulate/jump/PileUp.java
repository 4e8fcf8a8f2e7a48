package org.switchbench.simulate.jump;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.dcs.EventRule;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;

/** Recognises events that fire without end: at one instant, or ever faster towards one. */
@API(status = INTERNAL)
public final class PileUp {
    private static final int MOST_AT_ONCE = 10_000;

    /** So many firings in a row, each within so many instants of the last, have accumulated. */
    private static final int MOST_HURRIED = 64;

    private static final double INSTANTS = 256;

    /** The time between an event's firings has all but vanished at this share of its longest. */
    private static final double SHRUNK = 1e-4;

    private final VectorField field;
    private final List<EventRule> events;
    private final double[] last;
    private final double[] interval;
    private final double[] longest;
    private final int[] hurried;

    /** The events whose last firing made their condition false. */
    private final BitSet released = new BitSet();

    private final Set<String> cascade = new LinkedHashSet<>();
    private double now = Double.NaN;
    private int atOnce;

    public PileUp(VectorField field, double start) {
        this.field = field;
        events = field.equations.system.events();
        last = new double[events.size()];
        Arrays.fill(last, start);
        interval = new double[last.length];
        longest = new double[last.length];
        hurried = new int[last.length];
    }

    /** Counts a firing, and ends the run in a cascade. */
    public void fire(int event, double time) {
        atOnce = time == now ? atOnce + 1 : 0;
        now = time;
        if (atOnce > MOST_AT_ONCE / 2) {
            cascade.add("'" + events.get(event).name() + "'");
        }
        if (atOnce > MOST_AT_ONCE) {
            throw Halt.failure(
                    time,
                    "the events " + String.join(", ", cascade)
                            + " set each other off without end; part their thresholds, or for a relay that slides, write if(…) in the dynamics");
        }
        interval[event] = time - last[event];
        longest[event] = Math.max(longest[event], interval[event]);
        last[event] = time;
        hurried[event] =
                interval[event] > INSTANTS * field.instant(time) ? 0 : hurried[event] + (interval[event] > 0 ? 1 : 0);
    }

    /**
     * Whether an event's firings have accumulated, given whether its condition is still true after the last, with the
     * state moving on through its surface. If it used to turn the state back, and its firings have closed in, it has only
     * become too weak to be seen.
     */
    public boolean hasAccumulated(int event, boolean through) {
        boolean faded = through && released.get(event) && hasClosedIn(event);
        released.set(event, !through);
        return faded || hurried[event] > MOST_HURRIED;
    }

    /** An event whose firings have closed in on a time, or −1. */
    public int closingIn(double time) {
        return IntStream.range(0, last.length)
                .filter(event ->
                        released.get(event) && hasClosedIn(event) && time - last[event] <= SHRUNK * longest[event])
                .findFirst()
                .orElse(-1);
    }

    private boolean hasClosedIn(int event) {
        return interval[event] <= SHRUNK * longest[event];
    }

    public Halt accumulation(int event) {
        return Halt.failure(
                now,
                "the firings of '" + events.get(event).name()
                        + "' accumulate (a Zeno point), and the model does not say what holds the state from there on; "
                        + "make it a contact in [mechanics], or add an event that stops the run or the motion once it is slow");
    }
}
