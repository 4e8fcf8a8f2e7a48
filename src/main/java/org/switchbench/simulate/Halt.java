package org.switchbench.simulate;

import org.switchbench.result.Status;

/** Ends a run early, from however deep. {@link Simulator} turns it into a status; it never reaches a caller. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Status status;
    final String sentence;

    private Halt(Status status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
        this.sentence = sentence;
    }

    static Halt failure(double time, String cause) {
        return new Halt(Status.FAILED, "Stopped " + Notes.at(time) + ": " + cause + ".");
    }

    static Halt cancelled(double time) {
        return new Halt(Status.CANCELLED, "Cancelled " + Notes.at(time) + ".");
    }
}
