package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A stage point or a boundary of an element, as indices of a program's variables.
 *
 * @param times the element's start, end and length, and the grid's horizon
 * @param node how far into the element it lies, from 0 to 1
 * @param weight its b in the Butcher tableau; 0 for a boundary that is no stage point
 * @param lean what is added to the time to read a held signal on the element's own side of a jump
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Point(
        int interval,
        int[] states,
        int[] controls,
        int[] times,
        int[] algebraics,
        double node,
        double weight,
        double lean) {

    @API(status = INTERNAL)
    public Point withAlgebraics(int[] others) {
        return new Point(interval, states, controls, times, others, node, weight, lean);
    }

    /** The same point with held signals read at its very time, so that a jump there has already happened. */
    public Point upright() {
        return new Point(interval, states, controls, times, algebraics, node, weight, 0);
    }
}
