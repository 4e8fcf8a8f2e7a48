package org.switchbench.ui.state;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Sets the pace of a drag by the picture that follows it. One move at a time is read, solved and drawn, since on a slow
 * machine a second would only hold up the first. How long that takes tells the other panes how much time they may have.
 */
public final class Pace {
    /** A move whose picture takes longer than this no longer holds back the next. */
    private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(150);
    /** The weight of the newest move in the running mean. */
    private static final double NEWEST = 0.1;

    private final LongSupplier clock;
    private final Runnable read;
    private boolean followed;
    private boolean underWay;
    private boolean held;
    private long began;
    private double millis;

    /** {@code read} starts reading the text as it then stands; {@code clock} counts nanoseconds. */
    Pace(LongSupplier clock, Runnable read) {
        this.clock = clock;
        this.read = read;
    }

    /** Whether a picture on screen follows drags, and will call {@link #pictured} for each move. */
    public void setFollowed(boolean now) {
        followed = now;
        release();
    }

    public boolean followed() {
        return followed;
    }

    /** The usual time from a move to its picture, or zero if none follows. */
    public double millis() {
        return followed ? millis : 0;
    }

    /** Says that the move under way is on screen. */
    public void pictured() {
        if (underWay) {
            millis += NEWEST * (Math.min(PATIENCE, clock.getAsLong() - began) / 1e6 - millis);
        }
        underWay = false;
        if (held) {
            moved();
        }
    }

    void moved() {
        held = followed && underWay && clock.getAsLong() - began < PATIENCE;
        if (!held) {
            underWay = true;
            began = clock.getAsLong();
            read.run();
        }
    }

    /** Waits for no picture, as when the drag has ended or the text has a mistake. */
    void release() {
        underWay = false;
        if (held) {
            held = false;
            read.run();
        }
    }
}
