package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.result.Mode;

/** Chooses the phases of the impact between two pieces. The positions stand still, so each phase is linear. */
final class Impacts {
    private Impacts() {}

    /** The given phases if they fit, none if nothing strikes, and otherwise a guess. */
    static List<Piece> between(Setting setting, Piece before, List<Piece> given, Piece after) {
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
        double[] velocities = setting.switches.atSample(before.last(), before.end());
        Mode first = after.mode();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (after.touches(c) && setting.equations.rough(c)) {
                first = Sequence.with(
                        first, c, before.touches(c) ? before.grip(c) : Sequence.slip(velocities[3 * c + 2]));
            }
        }
        double[] from = before.last().clone();
        double[] to = after.first().clone();
        for (int i = setting.force(0); i < to.length; i++) {
            from[i] = 0;
            to[i] = 0;
        }
        Piece phase = new Piece(
                after.interval(), first, true, after.start(), after.start(), new double[] {0, 1}, new double[][] {
                    from, to
                });
        return completed(setting, List.of(phase), after);
    }

    /** Without repeated phases, and with one more if the last leaves a contact slipping otherwise than it goes on. */
    private static List<Piece> completed(Setting setting, List<Piece> given, Piece after) {
        List<Piece> phases = new ArrayList<>();
        for (Piece phase : given) {
            if (phases.isEmpty()
                    || !phases.get(phases.size() - 1)
                            .mode()
                            .contacts()
                            .equals(phase.mode().contacts())) {
                phases.add(phase);
            }
        }
        Piece last = phases.get(phases.size() - 1);
        Mode ending = last.mode();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (after.touches(c) && (Sequence.direction(last.grip(c)) != 0 || !last.touches(c))) {
                ending = Sequence.with(ending, c, after.grip(c));
            }
        }
        if (!ending.equals(last.mode())) {
            phases.add(
                    Piece.instant(last.interval(), ending, true, last.start(), withoutImpulses(setting, last.last())));
        }
        return phases;
    }

    /** Whether a contact was closed before the impact that a piece is a phase of. */
    static boolean holds(List<Piece> pieces, int phase, int contact) {
        int before = phase;
        while (pieces.get(before).impact()) {
            before--;
        }
        return pieces.get(before).touches(contact);
    }

    static double[] withoutImpulses(Setting setting, double[] sample) {
        double[] bare = sample.clone();
        Arrays.fill(bare, setting.force(0), bare.length, 0);
        return bare;
    }
}
