package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.result.Mode;

/** Chooses the phases of the impact between two legs. The positions stand still, so each phase is linear. */
final class Impacts {
    private Impacts() {}

    /** The given phases if they fit, none if nothing strikes, and otherwise a guess. */
    static List<Leg> between(Setting setting, Leg before, List<Leg> given, Leg after) {
        List<Integer> closing = IntStream.range(0, setting.equations.contacts)
                .filter(c -> !before.touches(c) && after.touches(c))
                .boxed()
                .toList();
        List<Integer> striking = IntStream.range(0, setting.equations.contacts)
                .filter(c -> !before.touches(c) && given.stream().anyMatch(phase -> phase.touches(c)))
                .boxed()
                .toList();
        if (striking.containsAll(closing)) {
            return striking.isEmpty() ? List.of() : completed(setting, given, after);
        }
        SwitchProbe.Values arrival = setting.switches(before.last());
        Mode first = after.mode();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (after.touches(c) && setting.equations.rough(c)) {
                first = Sequence.with(
                        first, c, before.touches(c) ? before.grip(c) : Mode.Contact.slipping(arrival.slip(c)));
            }
        }
        Leg phase = Leg.instant(
                after.interval(), first, true, after.start(), after.first().withoutForces());
        return completed(setting, List.of(phase), after);
    }

    /** Without repeated phases, and with one more if the last leaves a contact slipping otherwise than it goes on. */
    private static List<Leg> completed(Setting setting, List<Leg> given, Leg after) {
        List<Leg> phases = new ArrayList<>();
        for (Leg phase : given) {
            if (phases.isEmpty()
                    || !phases.get(phases.size() - 1)
                            .mode()
                            .contacts()
                            .equals(phase.mode().contacts())) {
                phases.add(phase);
            }
        }
        Leg last = phases.get(phases.size() - 1);
        Mode ending = last.mode();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (after.touches(c) && (last.grip(c).direction() != 0 || !last.touches(c))) {
                ending = Sequence.with(ending, c, after.grip(c));
            }
        }
        if (!ending.equals(last.mode())) {
            phases.add(Leg.instant(
                    last.interval(), ending, true, last.start(), last.last().withoutForces()));
        }
        return phases;
    }

    /** Whether a contact was closed before the impact that a leg is a phase of. */
    static boolean holds(List<Leg> legs, int phase, int contact) {
        int before = phase;
        while (legs.get(before).impact()) {
            before--;
        }
        return legs.get(before).touches(contact);
    }
}
