package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.result.Mode;

/**
 * Changes a sequence where a piece has shrunk to nothing, as an active-set method would. A switch that presses against
 * a control boundary or an end of an impact passes through it, and a phase that has vanished is dropped.
 */
final class Pivots {
    /** A piece with less than this of the scaled time or impulse has vanished; the barrier keeps it from zero. */
    private static final double VANISHED = 2e-3;

    /** A multiplier above this is worth a change of mode. */
    private static final double PRESSED = 0.5;

    /** A change of the scaled force below this is the error of a rough solve. */
    private static final double STEADY = 1e-3;

    private final Setting setting;
    private final List<Piece> pieces;

    private Pivots(Setting setting, List<Piece> pieces) {
        this.setting = setting;
        this.pieces = new ArrayList<>(pieces);
    }

    /** The pieces after all pivots; they are yet to be made {@link Sequence#tidy}. */
    static List<Piece> apply(Setting setting, List<Piece> solved, double[] pressures) {
        Pivots pivots = new Pivots(setting, solved);
        for (int p = solved.size() - 1; p >= 0; p--) {
            int place = pivots.pieces.indexOf(solved.get(p));
            if (place >= 0 && vanished(setting, solved.get(p))) {
                pivots.remove(place);
            }
        }
        for (int p = 1; p < solved.size(); p++) {
            if (Math.max(pressures[p - 1], pressures[p]) > PRESSED) {
                pivots.release(solved.get(p - 1), solved.get(p), pressures[p - 1] > pressures[p]);
            }
        }
        return pivots.pieces;
    }

    /** Lets a change that a force brings about at a control boundary move into the interval before or after it. */
    private void release(Piece before, Piece after, boolean earlier) {
        int place = pieces.indexOf(after);
        if (place > 0
                && pieces.get(place - 1) == before
                && before.interval() < after.interval()
                && !before.mode().equals(after.mode())) {
            if (earlier && steady(before)) {
                pieces.set(place - 1, before.withMode(after.mode()));
                return;
            }
            Piece moved = earlier ? after : before;
            pieces.add(
                    place,
                    Piece.instant(
                            (earlier ? before : after).interval(),
                            moved.mode(),
                            false,
                            after.start(),
                            (earlier ? before.last() : after.first())));
        }
    }

    /** Forces that stay the same under a held control cannot bring a change about midway, so it comes at once. */
    private boolean steady(Piece piece) {
        return IntStream.range(setting.force(0), setting.sampleSize())
                .allMatch(f -> Math.abs(piece.last()[f] - piece.first()[f])
                        < STEADY * setting.scales.impulse / setting.scales.time);
    }

    static boolean vanished(Setting setting, Piece piece) {
        return shorter(setting, piece, VANISHED);
    }

    /** Whether a piece has less than this of the scaled time, or a phase of an impact of the scaled impulse. */
    static boolean shorter(Setting setting, Piece piece, double limit) {
        return piece.impact()
                ? setting.normalSum(piece.last()) < limit * setting.scales.impulse
                : piece.duration() < limit * setting.scales.time;
    }

    private void remove(int p) {
        if (pieces.get(p).impact()) {
            removePhase(p);
            return;
        }
        Piece piece = pieces.get(p);
        Piece before = p > 0 ? pieces.get(p - 1) : piece;
        Piece after = p + 1 < pieces.size() ? pieces.get(p + 1) : piece;
        if (before.interval() < piece.interval() && before.mode().equals(piece.mode())) {
            cross(p, 1, before.interval());
        } else if (after.interval() > piece.interval() && after.mode().equals(piece.mode())) {
            cross(p, -1, after.interval());
        } else if (p + 1 < pieces.size() || !before.impact()) {
            pieces.remove(p);
        }
    }

    /** Takes the switch on one side of a vanished piece into the interval on its other side. */
    private void cross(int p, int side, int interval) {
        Piece piece = pieces.get(p);
        int far = p + side;
        while (pieces.get(far).impact()) {
            far += side;
        }
        Piece neighbour = pieces.get(far);
        boolean waits = far != p + side
                || (side > 0
                        ? Sequence.waitsForState(piece.mode(), neighbour.mode())
                        : Sequence.waitsForState(neighbour.mode(), piece.mode()));
        if (waits) {
            for (int i = p + side; i != far; i += side) {
                pieces.set(i, pieces.get(i).inInterval(interval));
            }
            double boundary = side > 0 ? piece.start() : piece.end();
            pieces.add(
                    side > 0 ? far : far + 1,
                    Piece.instant(
                            interval,
                            neighbour.mode(),
                            false,
                            boundary,
                            side > 0 ? neighbour.first() : neighbour.last()));
        }
        pieces.remove(piece);
    }

    private void removePhase(int p) {
        Piece phase = pieces.get(p);
        Piece before = pieces.get(p - 1);
        Piece after = pieces.get(p + 1);
        if (before.impact() && !vanished(setting, before)) {
            // The impact ends before this phase would begin, so the one before it goes on in lasting contact.
            pieces.remove(p);
            Mode mode = after.mode();
            for (int c = 0; c < setting.equations.contacts && !after.impact(); c++) {
                mode = after.touches(c) && before.touches(c) ? Sequence.with(mode, c, before.grip(c)) : mode;
            }
            if (!mode.equals(after.mode())) {
                pieces.add(p, Piece.instant(after.interval(), mode, false, after.start(), after.first()));
            }
        } else if (!before.impact() && after.impact() && !vanished(setting, after)) {
            // The contact arrives with no slip, and may arrive with the opposite one.
            Mode mode = phase.mode();
            for (int c = 0; c < setting.equations.contacts; c++) {
                if (!before.touches(c) && Sequence.direction(phase.grip(c)) != 0 && after.grip(c) != phase.grip(c)) {
                    mode = Sequence.with(mode, c, Sequence.slip(-Sequence.direction(phase.grip(c))));
                }
            }
            pieces.set(p, phase.withMode(mode));
        }
    }
}
