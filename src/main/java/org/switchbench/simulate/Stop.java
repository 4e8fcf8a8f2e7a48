package org.switchbench.simulate;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.result.Status;

/** Why a run has ended. */
@API(status = INTERNAL)
public enum Stop {
    HORIZON(Status.SOLVED),
    /** An event with {@code stop} has fired. */
    EVENT(Status.SOLVED),
    CANCELLED(Status.CANCELLED),
    /** No choice of sides satisfies the equations, as far as the search for one goes. */
    NO_MODE(Status.FAILED),
    /** The stages that error control chose make no headway, so the run is to be repeated with fewer. */
    CRAWL(Status.FAILED),
    FAILURE(Status.FAILED);

    private final Status status;

    Stop(Status status) {
        this.status = status;
    }

    static Stop of(Status status) {
        return status == Status.CANCELLED ? CANCELLED : status == Status.FAILED ? FAILURE : HORIZON;
    }

    Status status() {
        return status;
    }
}
