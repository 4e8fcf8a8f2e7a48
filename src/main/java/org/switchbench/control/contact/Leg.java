package org.switchbench.control.contact;

import java.util.List;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Motion;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Touch;
import org.switchbench.result.Mode;

/** A phase of a path while its sequence is changed: a mode, where it is to lie, and a motion to take first values from. */
record Leg(int interval, Mode mode, boolean impact, double start, double end, Motion motion) {
    static List<Leg> of(Path path) {
        return Lists.map(path.byPhases().spans(), Leg::of);
    }

    static Leg of(Span phase) {
        Element first = phase.elements().get(0);
        Mode mode =
                new Mode(Lists.map(first.mode(), Mode.Side::of), first.touch().grips());
        return new Leg(phase.interval(), mode, first.touch().impact(), phase.start(), phase.end(), phase);
    }

    static Leg instant(int interval, Mode mode, boolean impact, double time, Snapshot values) {
        return new Leg(interval, mode, impact, time, time, values);
    }

    double duration() {
        return end - start;
    }

    Snapshot at(double fraction) {
        double time = fraction >= 1 ? end : start + fraction * duration();
        return new Snapshot(time, motion.state(time), motion.alphas(time), motion.forces(time));
    }

    /** Just after the start, where a recorded motion still has the values from before a jump. */
    Snapshot first() {
        return at(1e-9);
    }

    Snapshot last() {
        return at(1);
    }

    Mode.Contact grip(int contact) {
        return mode.contacts().get(contact);
    }

    boolean touches(int contact) {
        return grip(contact) != Mode.Contact.OPEN;
    }

    /** Whether it has less than this of the scaled time, or in an impact of the scaled impulse. */
    boolean shorter(Units units, double limit) {
        return impact ? Touch.normalSum(motion.forces(end)) < limit * units.impulse : duration() < limit * units.time;
    }

    Leg withMode(Mode other) {
        return new Leg(interval, other, impact, start, end, motion);
    }

    Leg inInterval(int other) {
        return new Leg(other, mode, impact, start, end, motion);
    }

    Leg between(double from, double to) {
        return new Leg(interval, mode, impact, from, to, motion);
    }

    /** This leg and the next as one, in this one's mode. */
    Leg join(Leg next) {
        return new Leg(
                interval,
                mode,
                impact,
                start,
                next.end,
                motion == next.motion ? motion : new Joined(motion, end, next.motion));
    }

    private record Joined(Motion before, double until, Motion after) implements Motion {
        @Override
        public double[] state(double time) {
            return (time <= until ? before : after).state(time);
        }

        @Override
        public double[] alphas(double time) {
            return (time <= until ? before : after).alphas(time);
        }

        @Override
        public double[] forces(double time) {
            return (time <= until ? before : after).forces(time);
        }
    }
}
