package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.switchbench.linear.Vectors;
import org.switchbench.result.Trajectory;

/** The stretches of a path, before and after a time, at whose two ends it is nearly in the same state. */
final class Returns {
    private static final int SAMPLES_IN_ELEMENT = 3;

    /** How many returns are looked at on each side. A burst may have dozens of spikes. */
    private static final int MOST_TURNS = 200;

    /** The same in periods of a forcing. */
    private static final int MOST_BEATS = 16;

    /** In units. Returns that are closer than this are as good as each other, so that the first wins. */
    private static final double CLOSE = 1e-4;

    private static final int REFINEMENTS = 24;

    /** {@code turns} counts the returns up to this one. */
    record Return(double from, double period, double distance, int turns) {}

    private final Flow flow;
    private final Trajectory path;
    private final double time;
    private final double[] units;
    private final Seed here;
    private final List<Return> found = new ArrayList<>();

    Returns(Flow flow, Trajectory path, double time, double[] units) {
        this.flow = flow;
        this.path = path;
        this.time = time;
        this.units = units;
        here = Seed.on(flow.system, path, time, 0);
    }

    /** After whole numbers of a period; the most promising first. */
    List<Return> everyPeriod(double period) {
        for (int beats = 1; beats <= MOST_BEATS; beats++) {
            for (double other : new double[] {time - beats * period, time + beats * period}) {
                if (other >= path.time(0) && other <= path.endTime()) {
                    found.add(new Return(Math.min(time, other), beats * period, distance(other), beats));
                    break;
                }
            }
        }
        return ranked();
    }

    /** At any time; the most promising first. */
    List<Return> anyTime() {
        walk(-1);
        walk(1);
        return ranked();
    }

    private List<Return> ranked() {
        found.sort(Comparator.comparingDouble(one -> (one.distance + CLOSE) * Math.pow(one.turns, 1.5)));
        return found;
    }

    /** Notes each least of the distance. Between samples the path is taken as straight, but not across a jump. */
    private void walk(int direction) {
        int turns = 0;
        double[] state = new double[here.state().length];
        double before = time;
        double[] last = new double[units.length];
        boolean nearing = false;
        double earlier = time;
        for (int element = path.elementAt(time);
                element >= 0 && element < path.elements() && turns < MOST_TURNS;
                element += direction) {
            double length = path.time(element + 1) - path.time(element);
            for (int sample = 0; sample <= SAMPLES_IN_ELEMENT && length > 0; sample++) {
                double fraction = (direction > 0 ? sample : SAMPLES_IN_ELEMENT - sample) / (double) SAMPLES_IN_ELEMENT;
                double now = path.time(element) + fraction * length;
                if (direction * (now - time) <= 0) {
                    continue;
                }
                path.interpolate(element, fraction, state);
                double[] gap = Matrices.over(flow.frame.gap(state, here.state(), now - time), units);
                double[] chord = Matrices.plus(gap, -1, last);
                if (direction * (now - before) > 1e-9 * length && Vectors.largest(chord) > 0) {
                    boolean passes = Vectors.dot(last, chord) < 0 && !turnsOver(chord);
                    boolean leaves = Vectors.dot(gap, chord) >= 0 && !turnsOver(chord);
                    if (leaves && (passes || nearing) && note(passes ? before : earlier, now, turns + 1)) {
                        turns++;
                    }
                    nearing = !leaves && passes;
                    earlier = before;
                } else if (Vectors.largest(chord) > CLOSE) {
                    nearing = false;
                }
                before = now;
                last = gap;
            }
        }
    }

    /** Whether an angle's difference has gone from half a turn ahead to half a turn behind. */
    private boolean turnsOver(double[] chord) {
        for (int k = 0; k < chord.length; k++) {
            if (flow.frame.turns()[k] > 0
                    && Math.abs(chord[k]) * units[k] > flow.frame.turns()[k] / 2) {
                return true;
            }
        }
        return false;
    }

    /** Finds the least between two times by golden sections. False if a hysteresis is the other way there. */
    private boolean note(double a, double b, int turns) {
        double golden = (Math.sqrt(5) - 1) / 2;
        double near = a;
        double far = b;
        double inner = a + golden * (b - a);
        double least = distance(inner);
        for (int i = 0; i < (turns <= 4 ? REFINEMENTS : REFINEMENTS / 2); i++) {
            double other = near + golden * (inner - near);
            double distance = distance(other);
            if (distance < least) {
                far = inner;
                inner = other;
                least = distance;
            } else {
                near = far;
                far = other;
            }
        }
        boolean same = Seed.on(flow.system, path, inner, 0).memory().equals(here.memory());
        return same && found.add(new Return(Math.min(time, inner), Math.abs(inner - time), least, turns));
    }

    private double distance(double other) {
        return Matrices.norm(Matrices.over(flow.frame.gap(path.stateAt(other), here.state(), other - time), units));
    }
}
