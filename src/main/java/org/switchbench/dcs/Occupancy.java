package org.switchbench.dcs;

/** Whether any state has a given sign pattern. */
public enum Occupancy {
    EMPTY,
    OCCUPIED,
    /** Neither a point nor a proof that there is none was found. */
    UNDECIDED
}
