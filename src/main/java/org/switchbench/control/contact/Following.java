package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.transcribe.Recording;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.expr.Lists;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** Reads legs off a trajectory, which is an earlier result or a replay.  */
final class Following {
    /** A scaled slip in the middle of an impact's phase below this is a stick. */
    private static final double STILL = 1e-6;

    /** A part of an element below this share of an interval is rounding at a boundary. */
    private static final double SLIVER = 1e-9;

    /** In the replay of one interval, if it is to replace the legs there. */
    private static final int MOST_IMPACTS = 4;

    private final Setting setting;
    private final Trajectory trajectory;
    private final Recording recording;

    /** {@code stretch} is the new time over the old. */
    private Following(Setting setting, Trajectory trajectory, double stretch) {
        this.setting = setting;
        this.trajectory = trajectory;
        recording = new Recording(setting.problem, trajectory, stretch, true);
    }

    /** An earlier result with as many contacts, on a plan's horizon and intervals. */
    static List<Leg> earlier(Setting setting, Trajectory trajectory, Plan plan) {
        Following following = new Following(setting, trajectory, plan.horizon() / trajectory.endTime());
        List<Leg> legs = new ArrayList<>();
        for (int k = 0; k < plan.controls().length; k++) {
            legs.addAll(following.legs(k, plan));
        }
        return Sequence.tidy(setting, legs);
    }

    /** The legs, with those of the chosen intervals replaced by what their replay went through. */
    static List<Leg> spliced(Setting setting, Plan plan, List<Leg> legs, Replay replay, boolean[] chosen) {
        List<Leg> spliced = new ArrayList<>();
        for (int k = 0; k < chosen.length; k++) {
            int interval = k;
            spliced.addAll(
                    chosen[k] && usable(replay.run(k), MOST_IMPACTS)
                            ? new Following(setting, replay.run(k).trajectory(), 1).legs(k, plan)
                            : Lists.filter(legs, leg -> leg.interval() == interval));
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

    /** The legs of an interval, with an impact at its start but none at its end. */
    private List<Leg> legs(int interval, Plan plan) {
        double from = plan.time(interval);
        double to = plan.time(interval + 1);
        double stretch = recording.stretch();
        double sliver = SLIVER * (to - from);
        List<Leg> legs = new ArrayList<>();
        for (int e = Inspector.arrival(trajectory, (from - sliver) / stretch);
                e < trajectory.elements() && trajectory.time(e) * stretch < to - sliver;
                e++) {
            Mode old = trajectory.mode(e);
            double start = trajectory.time(e) * stretch;
            double end = Math.min(to, trajectory.time(e + 1) * stretch);
            if (old.contacts().contains(Contact.IMPACT) && start >= from - sliver) {
                double duration = trajectory.numericalTime(e + 1) - trajectory.numericalTime(e);
                Snapshot after = new Snapshot(
                        start, recording.state(e, 1), recording.alphas(start), recording.forces(e, 1, duration));
                legs.add(
                        Leg.instant(interval, mode(old, after.withState(recording.state(e, 0.5))), true, start, after));
            } else if (end - Math.max(from, start) > sliver) {
                Leg leg = new Leg(interval, old, false, Math.max(from, start), end, recording);
                legs.add(leg.withMode(mode(old, leg.at(0.5))));
            }
        }
        return legs;
    }

    /** An earlier mode in this problem's terms, from the values in its middle. */
    private Mode mode(Mode old, Snapshot middle) {
        SwitchProbe.Values values = setting.switches(middle);
        return new Mode(
                Lists.tabulate(
                        setting.equations.switches,
                        j -> j < old.sides().size() && old.sides().get(j) == Mode.Side.SLIDING
                                ? Mode.Side.SLIDING
                                : values.psi(j) > 0 ? Mode.Side.POSITIVE : Mode.Side.NEGATIVE),
                Lists.tabulate(
                        setting.equations.contacts, c -> grip(old.contacts().get(c), c, values.slip(c))));
    }

    private Contact grip(Contact old, int contact, double slip) {
        if (old == Contact.OPEN || !setting.equations.rough(contact)) {
            return old == Contact.OPEN ? old : Contact.CLOSED;
        }
        if (old != Contact.IMPACT && old != Contact.CLOSED) {
            return old;
        }
        return Math.abs(slip) < STILL * setting.units.velocity ? Contact.STICK : Mode.Contact.slipping(slip);
    }
}
