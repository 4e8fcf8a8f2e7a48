package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.simulate.Stop;

/** Ends a run early, from however deep. {@link Simulator} turns it into a status; it never reaches a caller. */
@API(status = INTERNAL)
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final Stop stop;
    public final String sentence;

    private Halt(Stop stop, String sentence) {
        super(sentence, null, false, false);
        this.stop = stop;
        this.sentence = sentence;
    }

    public static Halt failure(double time, String cause) {
        return new Halt(Stop.FAILURE, "Stopped " + Notes.at(time) + ": " + cause + ".");
    }

    public static Halt noMode(double time, String cause) {
        return new Halt(Stop.NO_MODE, failure(time, cause).sentence);
    }

    public static Halt crawl(double time) {
        return new Halt(Stop.CRAWL, failure(time, "the run has stalled").sentence);
    }

    /** The sentence is the start of the summary. */
    public static Halt byEvent(String name) {
        return new Halt(Stop.EVENT, "'" + name + "' ended the run at");
    }

    static Halt cancelled(double time) {
        return new Halt(Stop.CANCELLED, "Cancelled " + Notes.at(time) + ".");
    }
}
