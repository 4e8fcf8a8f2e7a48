package org.switchbench.result;

import org.switchbench.model.Keyword;

/** A change of a switching function or of a contact, or the firing of an event, in physical time. */
public record Switch(double time, String name, Kind kind) {
    public enum Kind implements Keyword {
        CROSSING,
        ENTER_SLIDING,
        LEAVE_SLIDING,
        IMPACT,
        LIFT_OFF,
        STICK,
        SLIP,
        EVENT
    }
}
