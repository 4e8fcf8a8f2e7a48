package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.result.Mode;

/**
 * Changes a sequence where a leg has shrunk to nothing, as an active-set method would. A switch that presses against
 * a control boundary or an end of an impact passes through it, and a phase that has vanished is dropped.
 */
final class Pivots {
    /** A leg with less than this of the scaled time or impulse has vanished; the barrier keeps it from zero. */
    private static final double VANISHED = 2e-3;

    /** A multiplier above this is worth a change of mode. */
    private static final double PRESSED = 0.5;

    /** A change of the scaled force below this is the error of a rough solve. */
    private static final double STEADY = 1e-3;

    private final Setting setting;
    private final List<Leg> legs;

    private Pivots(Setting setting, List<Leg> legs) {
        this.setting = setting;
        this.legs = new ArrayList<>(legs);
    }

    /** The legs after all pivots; they are yet to be made {@link Sequence#tidy}. */
    static List<Leg> apply(Setting setting, List<Leg> solved, double[] pressures) {
        Pivots pivots = new Pivots(setting, solved);
        for (int p = solved.size() - 1; p >= 0; p--) {
            int place = pivots.legs.indexOf(solved.get(p));
            if (place >= 0 && vanished(setting, solved.get(p))) {
                pivots.remove(place);
            }
        }
        for (int p = 1; p < solved.size(); p++) {
            if (Math.max(pressures[p - 1], pressures[p]) > PRESSED) {
                pivots.release(solved.get(p - 1), solved.get(p), pressures[p - 1] > pressures[p]);
            }
        }
        return pivots.legs;
    }

    /** Lets a change that a force brings about at a control boundary move into the interval before or after it. */
    private void release(Leg before, Leg after, boolean earlier) {
        int place = legs.indexOf(after);
        if (place > 0
                && legs.get(place - 1) == before
                && before.interval() < after.interval()
                && !before.mode().equals(after.mode())) {
            if (earlier && steady(before)) {
                legs.set(place - 1, before.withMode(after.mode()));
                return;
            }
            Leg moved = earlier ? after : before;
            legs.add(
                    place,
                    Leg.instant(
                            (earlier ? before : after).interval(),
                            moved.mode(),
                            false,
                            after.start(),
                            (earlier ? before.last() : after.first())));
        }
    }

    /** Forces that stay the same under a held control cannot bring a change about midway, so it comes at once. */
    private boolean steady(Leg leg) {
        double[] first = leg.first().forces();
        double[] last = leg.last().forces();
        return IntStream.range(0, first.length)
                .allMatch(f -> Math.abs(last[f] - first[f]) < STEADY * setting.units.impulse / setting.units.time);
    }

    static boolean vanished(Setting setting, Leg leg) {
        return leg.shorter(setting.units, VANISHED);
    }

    private void remove(int p) {
        if (legs.get(p).impact()) {
            removePhase(p);
            return;
        }
        Leg leg = legs.get(p);
        Leg before = p > 0 ? legs.get(p - 1) : leg;
        Leg after = p + 1 < legs.size() ? legs.get(p + 1) : leg;
        if (before.interval() < leg.interval() && before.mode().equals(leg.mode())) {
            cross(p, 1, before.interval());
        } else if (after.interval() > leg.interval() && after.mode().equals(leg.mode())) {
            cross(p, -1, after.interval());
        } else if (p + 1 < legs.size() || !before.impact()) {
            legs.remove(p);
        }
    }

    /** Takes the switch on one side of a vanished leg into the interval on its other side. */
    private void cross(int p, int side, int interval) {
        Leg leg = legs.get(p);
        int far = p + side;
        while (legs.get(far).impact()) {
            far += side;
        }
        Leg neighbour = legs.get(far);
        boolean waits = far != p + side
                || (side > 0
                        ? Sequence.waitsForState(leg.mode(), neighbour.mode())
                        : Sequence.waitsForState(neighbour.mode(), leg.mode()));
        if (waits) {
            for (int i = p + side; i != far; i += side) {
                legs.set(i, legs.get(i).inInterval(interval));
            }
            double boundary = side > 0 ? leg.start() : leg.end();
            legs.add(
                    side > 0 ? far : far + 1,
                    Leg.instant(
                            interval,
                            neighbour.mode(),
                            false,
                            boundary,
                            side > 0 ? neighbour.first() : neighbour.last()));
        }
        legs.remove(leg);
    }

    private void removePhase(int p) {
        Leg phase = legs.get(p);
        Leg before = legs.get(p - 1);
        Leg after = legs.get(p + 1);
        if (before.impact() && !vanished(setting, before)) {
            // The impact ends before this phase would begin, so the one before it goes on in lasting contact.
            legs.remove(p);
            Mode mode = after.mode();
            for (int c = 0; c < setting.equations.contacts && !after.impact(); c++) {
                mode = after.touches(c) && before.touches(c) ? Sequence.with(mode, c, before.grip(c)) : mode;
            }
            if (!mode.equals(after.mode())) {
                legs.add(p, Leg.instant(after.interval(), mode, false, after.start(), after.first()));
            }
        } else if (!before.impact() && after.impact() && !vanished(setting, after)) {
            // The contact arrives with no slip, and may arrive with the opposite one.
            Mode mode = phase.mode();
            for (int c = 0; c < setting.equations.contacts; c++) {
                if (!before.touches(c) && phase.grip(c).direction() != 0 && after.grip(c) != phase.grip(c)) {
                    mode = Sequence.with(
                            mode, c, Mode.Contact.slipping(-phase.grip(c).direction()));
                }
            }
            legs.set(p, phase.withMode(mode));
        }
    }
}
