package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of finite elements with their collocation polynomials. Element e runs from boundary e to boundary e + 1.
 * The elements of a {@link Jump} have no physical duration. Those of an impact have a numerical one.
 */
public final class Trajectory {
    private final List<String> stateNames;
    private final double[] nodes;
    private final int width;
    private final Doubles times = new Doubles();
    private final Doubles numericalTimes = new Doubles();
    private final Doubles states = new Doubles();
    private final Doubles stageStates = new Doubles();
    private final Doubles algebraics = new Doubles();
    private final Doubles algebraicStarts = new Doubles();
    private final List<Mode> modes = new ArrayList<>();

    private final List<Jump> jumps = new ArrayList<>();
    private final BitSet events = new BitSet();
    private int unknowns;

    private Trajectory(List<String> stateNames, double[] nodes) {
        this.stateNames = List.copyOf(stateNames);
        this.nodes = nodes.clone();
        this.width = stateNames.size();
    }

    /** Starts a trajectory whose elements have their stage points at {@code nodes}, the Runge-Kutta c in (0, 1]. */
    public static Builder startingAt(List<String> stateNames, double[] nodes, double time, double[] state) {
        return new Builder(new Trajectory(stateNames, nodes), time, state);
    }

    public List<String> stateNames() {
        return stateNames;
    }

    public int elements() {
        return modes.size();
    }

    public int stages() {
        return nodes.length;
    }

    public double node(int stage) {
        return nodes[stage];
    }

    public double time(int boundary) {
        return times.get(boundary);
    }

    /** The time of the time-frozen system, which runs on during impacts. Without contacts it is the physical time. */
    public double numericalTime(int boundary) {
        return numericalTimes.get(boundary);
    }

    public double endTime() {
        return time(elements());
    }

    public double state(int boundary, int state) {
        return states.get((long) boundary * width + state);
    }

    public double[] state(int boundary) {
        double[] values = new double[width];
        state(boundary, values);
        return values;
    }

    /** Copies a boundary's state to the front of an array. */
    public void state(int boundary, double[] into) {
        states.get((long) boundary * width, into, width);
    }

    public double[] finalState() {
        return state(elements());
    }

    public double stageState(int element, int stage, int state) {
        return stageStates.get(((long) element * nodes.length + stage) * width + state);
    }

    /** Copies a stage point's state to the front of an array. */
    public void stageState(int element, int stage, double[] into) {
        stageStates.get(((long) element * nodes.length + stage) * width, into, width);
    }

    public Mode mode(int element) {
        return modes.get(element);
    }

    /** The impacts and the firings of events, in order. */
    @API(status = INTERNAL)
    public List<Jump> jumps() {
        return Collections.unmodifiableList(jumps);
    }

    /** The jump that an element is part of, or null if time passes in it. */
    @API(status = INTERNAL)
    public @Nullable Jump jump(int element) {
        if (jumps.isEmpty() || time(element + 1) > time(element)) {
            return null;
        }
        int found = Collections.binarySearch(
                jumps, new Jump(Jump.Cause.EVENT, "", element, element), Comparator.comparingInt(Jump::before));
        Jump latest = found == -1 ? null : jumps.get(found >= 0 ? found : -found - 2);
        return latest != null && element < latest.after() ? latest : null;
    }

    /** Whether an element is the firing of an event. It has the mode that led there, and no equations hold in it. */
    @API(status = INTERNAL)
    public boolean isEvent(int element) {
        return events.get(element);
    }

    /** The number of algebraic unknowns. */
    @API(status = INTERNAL)
    public int unknowns() {
        return unknowns;
    }

    /** How many values {@link #stageAlgebraic} has in a mode, or 0 if the mode itself tells them all. */
    @API(status = INTERNAL)
    public int storedAlgebraics(Mode mode) {
        boolean stored = unknowns > 0
                || mode.sides().contains(Mode.Side.SLIDING)
                || Collections.frequency(mode.contacts(), Mode.Contact.OPEN)
                        < mode.contacts().size();
        return stored ? algebraicWidth(mode) : 0;
    }

    /** At a stage point: each α, then each contact's normal and tangential force, then each algebraic unknown. */
    @API(status = INTERNAL)
    public double stageAlgebraic(int element, int stage, int index) {
        int force = index - mode(element).sides().size();
        if (force < 0) {
            return stageAlpha(element, stage, index);
        }
        return force < 2 * mode(element).contacts().size()
                ? stageForce(element, stage, force / 2, force % 2 == 1)
                : algebraic(element, stage, index);
    }

    /** An algebraic unknown inside an element, from the polynomial through its stage values. */
    @API(status = INTERNAL)
    public double unknown(int element, double fraction, int unknown) {
        return interpolated(element, fraction, algebraicWidth(mode(element)) - unknowns + unknown);
    }

    private double interpolated(int element, double fraction, int index) {
        double sum = 0;
        for (int stage = 0; stage < nodes.length; stage++) {
            sum += lagrange(stage, fraction) * stageAlgebraic(element, stage, index);
        }
        return sum;
    }

    /** α of a switching function at a stage point. */
    public double stageAlpha(int element, int stage, int function) {
        return switch (mode(element).sides().get(function)) {
            case NEGATIVE -> 0;
            case POSITIVE -> 1;
            case TIED -> 0.5;
            case SLIDING -> algebraic(element, stage, function);
        };
    }

    /** A contact's normal or tangential force at a stage point; during an impact, its rate of impulse in numerical time. */
    public double stageForce(int element, int stage, int contact, boolean tangential) {
        Mode mode = mode(element);
        return mode.contacts().get(contact) == Mode.Contact.OPEN
                ? 0
                : algebraic(element, stage, mode.sides().size() + 2 * contact + (tangential ? 1 : 0));
    }

    private double algebraic(int element, int stage, int index) {
        return algebraics.get(
                (long) algebraicStarts.get(element) + (long) stage * algebraicWidth(mode(element)) + index);
    }

    private int algebraicWidth(Mode mode) {
        return mode.sides().size() + 2 * mode.contacts().size() + unknowns;
    }

    /** The last element that starts at or before a time, so a jump's time gives the state after it. Needs an element. */
    public int elementAt(double time) {
        return search(times, time);
    }

    public int elementAtNumerical(double numericalTime) {
        return search(numericalTimes, numericalTime);
    }

    private int search(Doubles boundaries, double time) {
        int low = 0;
        int high = elements() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (boundaries.get(middle) <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** How far into an element a time lies, from 0 to 1. */
    public double fraction(int element, double time) {
        double length = time(element + 1) - time(element);
        return length > 0 ? Math.max(0, Math.min(1, (time - time(element)) / length)) : 1;
    }

    /** The state at a physical time, which is clamped to the trajectory's span. */
    public double[] stateAt(double time) {
        if (elements() == 0) {
            return state(0);
        }
        double[] values = new double[width];
        int element = elementAt(time);
        interpolate(element, fraction(element, time), values);
        return values;
    }

    /** Evaluates an element's collocation polynomial, through its first boundary and its stage points. */
    public void interpolate(int element, double fraction, double[] into) {
        boolean end = fraction >= 1;
        for (int i = 0; i < width; i++) {
            into[i] = state(end ? element + 1 : element, i);
        }
        for (int stage = 0; stage < nodes.length && !end; stage++) {
            double weight = lagrange(stage, fraction) * fraction / nodes[stage];
            for (int i = 0; i < width; i++) {
                into[i] += weight * (stageState(element, stage, i) - state(element, i));
            }
        }
    }

    /** α inside an element, from the polynomial through its stage values. */
    public double alpha(int element, double fraction, int function) {
        if (mode(element).sides().get(function) != Mode.Side.SLIDING) {
            return stageAlpha(element, 0, function);
        }
        return Math.max(0, Math.min(1, interpolated(element, fraction, function)));
    }

    /** A contact force inside an element, from the polynomial through its stage values. */
    public double force(int element, double fraction, int contact, boolean tangential) {
        return interpolated(element, fraction, mode(element).sides().size() + 2 * contact + (tangential ? 1 : 0));
    }

    private double lagrange(int stage, double fraction) {
        double product = 1;
        for (int other = 0; other < nodes.length; other++) {
            if (other != stage) {
                product *= (fraction - nodes[other]) / (nodes[stage] - nodes[other]);
            }
        }
        return product;
    }

    /** Appends elements. It must not be used after {@link #build}. */
    public static final class Builder {
        private final Trajectory built;
        private @Nullable Mode lastMode;
        private int lastAlgebraics;
        private boolean lastIsImpact;

        private Builder(Trajectory trajectory, double time, double[] state) {
            built = trajectory;
            built.times.add(time);
            built.numericalTimes.add(time);
            built.states.add(state, built.width);
        }

        /** Says how many algebraic unknowns follow the forces. It must come before the first element. */
        @API(status = INTERNAL)
        public Builder withUnknowns(int count) {
            built.unknowns = count;
            return this;
        }

        /** Makes the element that was added last the firing of an event. */
        @API(status = INTERNAL)
        public Builder asEvent(String name) {
            built.events.set(built.elements() - 1);
            built.jumps.add(new Jump(Jump.Cause.EVENT, name, built.elements() - 1, built.elements()));
            return this;
        }

        /**
         * Appends one element. Arrays are copied and may be longer than needed.
         *
         * @param mode reuse one instance while the mode lasts
         * @param stageStates {@code [stage × states + state]}
         * @param algebraics stage by stage: every α, then each contact's normal and tangential force; not read when
         *     nothing slides or touches
         */
        public Builder add(
                double endTime,
                double numericalEndTime,
                Mode mode,
                double[] stageStates,
                double[] endState,
                double[] algebraics) {
            if (mode != lastMode) {
                lastMode = mode;
                lastAlgebraics = built.storedAlgebraics(mode);
                lastIsImpact = mode.contacts().contains(Mode.Contact.IMPACT);
            }
            if (lastIsImpact) {
                extendImpact();
            }
            built.times.add(endTime);
            built.numericalTimes.add(numericalEndTime);
            built.states.add(endState, built.width);
            built.stageStates.add(stageStates, built.nodes.length * built.width);
            built.algebraicStarts.add((double) built.algebraics.size());
            built.algebraics.add(algebraics, built.nodes.length * lastAlgebraics);
            built.modes.add(mode);
            return this;
        }

        private void extendImpact() {
            int element = built.elements();
            Jump last = built.jumps.isEmpty() ? null : built.jumps.get(built.jumps.size() - 1);
            boolean goesOn = last != null && last.cause() == Jump.Cause.IMPACT && last.after() == element;
            int before = goesOn ? built.jumps.remove(built.jumps.size() - 1).before() : element;
            built.jumps.add(new Jump(Jump.Cause.IMPACT, "", before, element + 1));
        }

        public Trajectory build() {
            return built;
        }
    }
}
