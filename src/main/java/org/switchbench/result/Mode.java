package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.Surface;
import org.switchbench.model.Keyword;

/** What holds throughout a finite element: the side of each switching function, and the state of each contact. */
public record Mode(List<Side> sides, List<Contact> contacts) {
    public enum Side implements Keyword {
        NEGATIVE,
        /** α is stored at the stage points: a sliding mode, or an element that time-stepping or a relaxation leaves mixed. */
        SLIDING,
        POSITIVE,
        /** On the surface without sliding, as a counter is. α is ½, and comparisons have their ordinary values. */
        TIED;

        /** +1 or −1 off the surface, and 0 on it. */
        @API(status = INTERNAL)
        public int sign() {
            return this == POSITIVE ? 1 : this == NEGATIVE ? -1 : 0;
        }

        @API(status = INTERNAL)
        public static Side of(int sign) {
            return sign > 0 ? POSITIVE : sign < 0 ? NEGATIVE : SLIDING;
        }
    }

    public enum Contact implements Keyword {
        OPEN,
        /** The clock stands still while the velocities change. */
        IMPACT,
        /** Lasting contact without friction. */
        CLOSED,
        STICK,
        SLIP_FORWARD,
        SLIP_BACKWARD;

        /** The sign of the tangential velocity, or 0 if it does not slip. */
        @API(status = INTERNAL)
        public int direction() {
            return this == SLIP_FORWARD ? 1 : this == SLIP_BACKWARD ? -1 : 0;
        }

        @API(status = INTERNAL)
        public static Contact slipping(double velocity) {
            return velocity > 0 ? SLIP_FORWARD : SLIP_BACKWARD;
        }
    }

    public Mode {
        sides = List.copyOf(sides);
        contacts = List.copyOf(contacts);
    }

    /** The value of a switching function's {@link Surface#flag}. */
    @API(status = INTERNAL)
    public double flag(int function, Surface surface) {
        return sides.get(function) == (surface.remembers() ? Side.POSITIVE : Side.TIED) ? 1 : 0;
    }
}
