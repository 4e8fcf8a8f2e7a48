package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Mode.Side;

/**
 * Makes a list of pieces a sequence that the time-frozen system can follow: it starts in the initial state's mode, each
 * contact closes with an impact, and each change that the state triggers lies between two pieces of one interval, so
 * that its time is an unknown.
 */
final class Sequence {
    /** Scaled gaps, velocities and ψ of the initial state below this are the rounding of a zero. */
    static final double ROUNDING = 1e-9;

    private Sequence() {}

    static Contact slip(double velocity) {
        return velocity > 0 ? Contact.SLIP_FORWARD : Contact.SLIP_BACKWARD;
    }

    /** The sign of the tangential velocity in a contact state, or 0 if it does not slip. */
    static int direction(Contact grip) {
        return grip == Contact.SLIP_FORWARD ? 1 : grip == Contact.SLIP_BACKWARD ? -1 : 0;
    }

    static Mode with(Mode mode, int contact, Contact grip) {
        List<Contact> contacts = new ArrayList<>(mode.contacts());
        contacts.set(contact, grip);
        return new Mode(mode.sides(), contacts);
    }

    static Mode initialMode(Setting setting) {
        Scales scales = setting.scales;
        double[] values = setting.switches.atSample(setting.problem.initialState(), 0);
        List<Contact> contacts = new ArrayList<>();
        for (int c = 0; c < setting.equations.contacts; c++) {
            double slip = values[3 * c + 2];
            if (values[3 * c] > ROUNDING * scales.length || Math.abs(values[3 * c + 1]) > ROUNDING * scales.velocity) {
                contacts.add(Contact.OPEN);
            } else if (setting.equations.rough(c)) {
                contacts.add(Math.abs(slip) > ROUNDING * scales.velocity ? slip(slip) : Contact.STICK);
            } else {
                contacts.add(Contact.CLOSED);
            }
        }
        List<Side> sides = IntStream.range(0, setting.equations.switches)
                .mapToDouble(j -> values[3 * contacts.size() + j] / scales.switches[j])
                .mapToObj(psi -> psi > ROUNDING ? Side.POSITIVE : psi < -ROUNDING ? Side.NEGATIVE : Side.SLIDING)
                .toList();
        return new Mode(sides, contacts);
    }

    /**
     * Whether the change waits for a gap, a velocity or a ψ to reach zero. The others, such as lift-off, wait for a
     * force, which a new control can bring about at once.
     */
    static boolean waitsForState(Mode from, Mode to) {
        for (int c = 0; c < from.contacts().size(); c++) {
            Contact before = from.contacts().get(c);
            Contact after = to.contacts().get(c);
            if (before != after && after != Contact.OPEN && before != Contact.STICK) {
                return true;
            }
        }
        return IntStream.range(0, from.sides().size())
                .anyMatch(j ->
                        from.sides().get(j) != to.sides().get(j) && from.sides().get(j) != Side.SLIDING);
    }

    /** The pieces with one contact's state changed between two times. */
    static List<Piece> overwrite(List<Piece> pieces, double from, double to, int contact, Contact grip) {
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.end() <= from || piece.start() >= to || piece.duration() <= 0) {
                changed.add(piece);
                continue;
            }
            double first = Math.max(0, (from - piece.start()) / piece.duration());
            double last = Math.min(1, (to - piece.start()) / piece.duration());
            if (first > 0) {
                changed.add(piece.slice(0, first));
            }
            changed.add(piece.slice(first, last).withMode(with(piece.mode(), contact, grip)));
            if (last < 1) {
                changed.add(piece.slice(last, 1));
            }
        }
        return changed;
    }

    static List<Piece> tidy(Setting setting, List<Piece> pieces) {
        List<Piece> tidy = new ArrayList<>();
        double[] start = pieces.get(0).first().clone();
        System.arraycopy(setting.problem.initialState(), 0, start, 0, setting.equations.states);
        Piece previous = Piece.instant(-1, initialMode(setting), false, 0, start);
        List<Piece> phases = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.impact()) {
                phases.add(piece);
                continue;
            }
            List<Piece> impact = Impacts.between(setting, previous, phases, piece);
            boolean sameInterval = previous.interval() == piece.interval();
            if (sameInterval && impact.isEmpty() && previous.mode().equals(piece.mode())) {
                previous = previous.join(piece);
                tidy.set(tidy.size() - 1, previous);
            } else {
                if (!sameInterval && (!impact.isEmpty() || waitsForState(previous.mode(), piece.mode()))) {
                    tidy.add(Piece.instant(piece.interval(), previous.mode(), false, piece.start(), previous.last()));
                }
                impact.forEach(phase -> tidy.add(phase.inInterval(piece.interval())));
                tidy.add(piece);
                previous = piece;
            }
            phases.clear();
        }
        return tidy;
    }
}
