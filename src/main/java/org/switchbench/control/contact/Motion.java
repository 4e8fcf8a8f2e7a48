package org.switchbench.control.contact;

import java.util.List;

/**
 * A motion with its sequence of modes: a guess, an iterate or a solution.
 *
 * @param times the boundaries of the control intervals
 * @param controls {@code [interval][control]}
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Motion(double[] times, double[][] controls, List<Piece> pieces) {
    int intervals() {
        return controls.length;
    }

    double intervalLength() {
        return times[intervals()] / intervals();
    }

    Motion with(List<Piece> others) {
        return new Motion(times, controls, others);
    }
}
