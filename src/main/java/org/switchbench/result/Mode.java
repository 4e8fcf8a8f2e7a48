package org.switchbench.result;

import java.util.List;
import org.switchbench.model.Keyword;

/** What holds throughout a finite element: the side of each switching function, and the state of each contact. */
public record Mode(List<Side> sides, List<Contact> contacts) {
    public enum Side implements Keyword {
        NEGATIVE,
        /** α is stored at the stage points: a sliding mode, or an element that time-stepping or a relaxation leaves mixed. */
        SLIDING,
        POSITIVE
    }

    public enum Contact implements Keyword {
        OPEN,
        /** The clock stands still while the velocities change. */
        IMPACT,
        /** Lasting contact without friction. */
        CLOSED,
        STICK,
        SLIP_FORWARD,
        SLIP_BACKWARD
    }

    public Mode {
        sides = List.copyOf(sides);
        contacts = List.copyOf(contacts);
    }
}
