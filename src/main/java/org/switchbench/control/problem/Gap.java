package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The value of a demand's gap at one point of a motion.
 *
 * @param index of the demand among the problem's
 * @param fraction how far into the element the point lies
 */
@API(status = INTERNAL)
public record Gap(
        Demand demand, int index, int interval, Place place, int element, double fraction, double time, double value) {
    /** Where in its control interval it lies. */
    public enum Place {
        START,
        /** The highest point inside, which is above both ends. */
        PEAK,
        END,
        INSTANT
    }

    /** An equation need not hold inside an interval. */
    public boolean binds() {
        return place != Place.PEAK || !demand.constraint().equality();
    }

    /** In the constraint's own units. A value that is not a number breaks it without limit. */
    public double breach() {
        return Double.isNaN(value)
                ? Double.POSITIVE_INFINITY
                : demand.constraint().breach(value);
    }

    /** The same for gaps of two motions that stand for each other. */
    public long key() {
        return ((long) index << 32)
                + (place == Place.INSTANT
                        ? 0
                        : 3L * interval + (place == Place.START ? 0 : place == Place.PEAK ? 1 : 2));
    }

    public String describe() {
        return "'" + demand.constraint().text() + "' is violated by " + Figures.number(breach()) + " at t = "
                + Figures.number(time);
    }
}
