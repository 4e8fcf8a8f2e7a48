package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A kind of question that is put to a model. Each gives a run of its own. */
@API(status = INTERNAL)
public enum Analysis implements Keyword {
    SIMULATION,
    OPTIMUM,
    FIT,
    ORBIT,
    /** A simulation under the controls of an optimum. */
    PLAYBACK
}
