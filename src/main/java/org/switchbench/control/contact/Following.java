package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Replay;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Reads pieces off a trajectory, which is an earlier result or a replay. States and controls are matched by name. */
final class Following {
    /** A scaled slip in the middle of an impact's phase below this is a stick. */
    private static final double STILL = 1e-6;

    /** A part of an element below this share of an interval is rounding at a boundary. */
    private static final double SLIVER = 1e-9;

    /** In the replay of one interval, if it is to replace the pieces there. */
    private static final int MOST_IMPACTS = 4;

    private final Setting setting;
    private final Trajectory trajectory;
    private final int[] places;
    private final double[] fractions;

    /** New time over old time. */
    private final double stretch;

    Following(Setting setting, Trajectory trajectory, double stretch) {
        this.setting = setting;
        this.trajectory = trajectory;
        this.stretch = stretch;
        places = setting.equations.system.stateNames().stream()
                .mapToInt(trajectory.stateNames()::indexOf)
                .toArray();
        DoubleStream nodes = IntStream.range(0, trajectory.stages()).mapToDouble(trajectory::node);
        fractions = DoubleStream.concat(DoubleStream.of(0, 1), nodes)
                .sorted()
                .distinct()
                .toArray();
    }

    /** An earlier result with as many contacts, on this problem's horizon and intervals. */
    static Motion earlier(Setting setting, Trajectory trajectory, @Nullable ControlSolution control) {
        double end = Math.max(
                setting.options.horizon().min(),
                Math.min(setting.options.horizon().max(), trajectory.endTime()));
        double stretch = end / trajectory.endTime();
        Following following = new Following(setting, trajectory, stretch);
        int intervals = setting.options.intervals();
        double[] times = IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> end * k / intervals)
                .toArray();
        double[][] controls = new double[intervals][];
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < intervals; k++) {
            double middle = (times[k] + times[k + 1]) / 2;
            controls[k] = setting.problem.guessControl(middle);
            for (int j = 0; control != null && j < controls[k].length; j++) {
                int place = control.controlNames()
                        .indexOf(setting.problem.controlNames().get(j));
                controls[k][j] =
                        place < 0 ? controls[k][j] : control.controls()[control.intervalAt(middle / stretch)][place];
            }
            pieces.addAll(following.pieces(k, times[k], times[k + 1]));
        }
        return new Motion(times, controls, Sequence.tidy(setting, pieces));
    }

    /** The pieces, with those of the chosen intervals replaced by what their replay went through. */
    static List<Piece> spliced(Setting setting, Motion motion, Replay replay, boolean[] chosen) {
        List<Piece> spliced = new ArrayList<>();
        for (int k = 0; k < chosen.length; k++) {
            int interval = k;
            spliced.addAll(
                    chosen[k] && usable(replay.run(k), MOST_IMPACTS)
                            ? new Following(setting, replay.run(k).trajectory(), 1)
                                    .pieces(k, motion.times()[k], motion.times()[k + 1])
                            : Lists.filter(motion.pieces(), piece -> piece.interval() == interval));
        }
        return spliced;
    }

    /** Whether a simulation is complete and has at most so many impacts; bounces that accumulate make no sequence. */
    static boolean usable(Result run, int impacts) {
        return run.status() == Status.SOLVED
                && run.switches().stream()
                                .filter(change -> change.kind() == Switch.Kind.IMPACT)
                                .count()
                        <= impacts;
    }

    /** The pieces between two times, with an impact at the first of them but none at the second. */
    List<Piece> pieces(int interval, double from, double to) {
        List<Piece> pieces = new ArrayList<>();
        double sliver = SLIVER * (to - from);
        int first = trajectory.elementAt((from - sliver) / stretch);
        while (first > 0 && trajectory.time(first) * stretch >= from - sliver) {
            first--;
        }
        for (int e = first; e < trajectory.elements() && trajectory.time(e) * stretch < to - sliver; e++) {
            Piece whole = piece(interval, e);
            double start = Math.max(from, whole.start());
            double end = Math.min(to, whole.end());
            if (whole.impact() && whole.start() >= from - sliver) {
                pieces.add(whole);
            } else if (end - start > sliver) {
                pieces.add(whole.slice(
                        (start - whole.start()) / whole.duration(), (end - whole.start()) / whole.duration()));
            }
        }
        return pieces;
    }

    private Piece piece(int interval, int element) {
        Mode old = trajectory.mode(element);
        boolean impact = old.contacts().contains(Contact.IMPACT);
        double start = trajectory.time(element) * stretch;
        double end = impact ? start : trajectory.time(element + 1) * stretch;
        double factor = impact ? trajectory.numericalTime(element + 1) - trajectory.numericalTime(element) : 1;
        double[][] samples = Arrays.stream(fractions)
                .mapToObj(f -> sample(element, f, start + f * (end - start), factor))
                .toArray(double[][]::new);
        Piece piece = new Piece(interval, old, impact, start, end, fractions, samples);
        double[] psi = setting.switches.atSample(piece.at(0.5), piece.time(0.5));
        int contacts = setting.equations.contacts;
        List<Contact> grips = IntStream.range(0, contacts)
                .mapToObj(c -> grip(old.contacts().get(c), c, psi[3 * c + 2]))
                .toList();
        List<Mode.Side> sides = IntStream.range(0, setting.equations.switches)
                .mapToObj(j -> j < old.sides().size() && old.sides().get(j) == Mode.Side.SLIDING
                        ? Mode.Side.SLIDING
                        : psi[3 * contacts + j] > 0 ? Mode.Side.POSITIVE : Mode.Side.NEGATIVE)
                .toList();
        return piece.withMode(new Mode(sides, grips));
    }

    private Contact grip(Contact old, int contact, double slip) {
        if (old == Contact.OPEN || !setting.equations.rough(contact)) {
            return old == Contact.OPEN ? old : Contact.CLOSED;
        }
        if (old != Contact.IMPACT && old != Contact.CLOSED) {
            return old;
        }
        return Math.abs(slip) < STILL * setting.scales.velocity ? Contact.STICK : Sequence.slip(slip);
    }

    private double[] sample(int element, double fraction, double time, double forceFactor) {
        double[] old = new double[trajectory.stateNames().size()];
        trajectory.interpolate(element, fraction, old);
        double[] sample = new double[setting.sampleSize()];
        for (int i = 0; i < places.length; i++) {
            sample[i] = places[i] >= 0 ? old[places[i]] : setting.problem.guessState(time)[i];
        }
        for (int j = 0;
                j
                        < Math.min(
                                setting.equations.switches,
                                trajectory.mode(element).sides().size());
                j++) {
            sample[places.length + j] = trajectory.alpha(element, fraction, j);
        }
        for (int f = 0; f < 2 * setting.equations.contacts; f++) {
            sample[setting.force(0) + f] = forceFactor * trajectory.force(element, fraction, f / 2, f % 2 == 1);
        }
        return sample;
    }
}
