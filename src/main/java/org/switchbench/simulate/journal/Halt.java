package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.result.Status;

/** Ends a run early, from however deep. {@link Simulator} turns it into a status; it never reaches a caller. */
@API(status = INTERNAL)
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final Status status;
    public final String sentence;

    private Halt(Status status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
        this.sentence = sentence;
    }

    public static Halt failure(double time, String cause) {
        return new Halt(Status.FAILED, "Stopped " + Notes.at(time) + ": " + cause + ".");
    }

    static Halt cancelled(double time) {
        return new Halt(Status.CANCELLED, "Cancelled " + Notes.at(time) + ".");
    }
}
