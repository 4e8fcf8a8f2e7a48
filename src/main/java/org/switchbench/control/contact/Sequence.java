package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Mode.Side;

/**
 * Makes a list of legs a sequence that the time-frozen system can follow: it starts in the initial state's mode, each
 * contact closes with an impact, and each change that the state triggers lies between two legs of one interval, so
 * that its time is an unknown.
 */
final class Sequence {
    /** Scaled gaps, velocities and ψ of the initial state below this are the rounding of a zero. */
    static final double ROUNDING = 1e-9;

    private Sequence() {}

    static Mode with(Mode mode, int contact, Contact grip) {
        List<Contact> contacts = new ArrayList<>(mode.contacts());
        contacts.set(contact, grip);
        return new Mode(mode.sides(), contacts);
    }

    static Mode initialMode(Setting setting) {
        Units units = setting.units;
        SwitchProbe.Values values = setting.switchesAtStart();
        List<Contact> contacts = new ArrayList<>();
        for (int c = 0; c < setting.equations.contacts; c++) {
            double slip = values.slip(c);
            if (values.gap(c) > ROUNDING * units.length
                    || Math.abs(values.normalVelocity(c)) > ROUNDING * units.velocity) {
                contacts.add(Contact.OPEN);
            } else if (setting.equations.rough(c)) {
                contacts.add(Math.abs(slip) > ROUNDING * units.velocity ? Contact.slipping(slip) : Contact.STICK);
            } else {
                contacts.add(Contact.CLOSED);
            }
        }
        List<Side> sides = IntStream.range(0, setting.equations.switches)
                .mapToDouble(j -> values.psi(j) / units.switches[j])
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

    /** The legs with one contact's state changed between two times. */
    static List<Leg> overwrite(List<Leg> legs, double from, double to, int contact, Contact grip) {
        List<Leg> changed = new ArrayList<>();
        for (Leg leg : legs) {
            if (leg.end() <= from || leg.start() >= to || leg.duration() <= 0) {
                changed.add(leg);
                continue;
            }
            if (from > leg.start()) {
                changed.add(leg.between(leg.start(), from));
            }
            changed.add(leg.between(Math.max(from, leg.start()), Math.min(to, leg.end()))
                    .withMode(with(leg.mode(), contact, grip)));
            if (to < leg.end()) {
                changed.add(leg.between(to, leg.end()));
            }
        }
        return changed;
    }

    static List<Leg> tidy(Setting setting, List<Leg> legs) {
        List<Leg> tidy = new ArrayList<>();
        Snapshot start = legs.get(0).first().withState(setting.problem.initialState());
        Leg previous = Leg.instant(-1, initialMode(setting), false, 0, start);
        List<Leg> phases = new ArrayList<>();
        for (Leg leg : legs) {
            if (leg.impact()) {
                phases.add(leg);
                continue;
            }
            List<Leg> impact = Impacts.between(setting, previous, phases, leg);
            boolean sameInterval = previous.interval() == leg.interval();
            if (sameInterval && impact.isEmpty() && previous.mode().equals(leg.mode())) {
                previous = previous.join(leg);
                tidy.set(tidy.size() - 1, previous);
            } else {
                if (!sameInterval && (!impact.isEmpty() || waitsForState(previous.mode(), leg.mode()))) {
                    tidy.add(Leg.instant(leg.interval(), previous.mode(), false, leg.start(), previous.last()));
                }
                impact.forEach(phase -> tidy.add(phase.inInterval(leg.interval())));
                tidy.add(leg);
                previous = leg;
            }
            phases.clear();
        }
        return tidy;
    }
}
