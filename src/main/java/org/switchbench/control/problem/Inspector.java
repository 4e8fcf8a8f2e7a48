package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Probe;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/**
 * Reads a problem's costs and constraints along a motion, between the points of its grid too. Every check and every
 * simulated search sees them through this class. An instance serves one thread.
 */
@API(status = INTERNAL)
public final class Inspector {
    /** Each element is sampled at its ends and in so many parts. A parabola then finds a peak between the samples. */
    private static final int PARTS = 4;

    /** The width of the second parabola, as a share of the element. */
    private static final double CLOSER = 0.02;

    private final List<Demand> demands;
    private final Probe probe;

    private final boolean[] controlled;
    private Trajectory trajectory;

    public Inspector(ControlProblem problem) {
        SwitchedSystem system = problem.system();
        demands = problem.demands();
        List<Expr> outputs =
                new ArrayList<>(Lists.map(demands, demand -> demand.constraint().gap()));
        controlled = new boolean[demands.size()];
        for (int d = 0; d < controlled.length; d++) {
            controlled[d] = Graph.dependsOn(outputs.get(d), system.controls());
        }
        Collections.addAll(outputs, problem.runningCost(), problem.terminalCost());
        outputs.addAll(system.psis());
        for (MechanicalSystem.Contact contact : system.contacts()) {
            Collections.addAll(
                    outputs,
                    contact.gap(),
                    contact.tangent() == null ? Expr.ONE : contact.tangent().velocity());
        }
        Result unstarted = Unstarted.result(system, Status.CANCELLED, "");
        probe = new Probe(system, unstarted, outputs);

        trajectory = unstarted.trajectory();
    }

    /** Gives each demand's gap, the {@link #running} and the {@link #terminal} cost, and then whatever is zero at a switch. */
    public Probe probe() {
        return probe;
    }

    public int running() {
        return demands.size();
    }

    public int terminal() {
        return demands.size() + 1;
    }

    /** From now on, reads this motion. */
    public Inspector on(Trajectory motion, ControlSolution controls, double[] parameters) {
        trajectory = motion;
        probe.turnTo(motion, controls);
        probe.setParameters(parameters);
        return this;
    }

    /** The outputs at the end, where a signal that jumps has already done so. The array is reused. */
    public double[] atEnd() {
        return probe.atEndOf(trajectory.elements() - 1);
    }

    /** The element in which the motion arrives at a time, before any jump there. */
    public static int arrival(Trajectory trajectory, double time) {
        int element = trajectory.elementAt(time);
        while (element > 0 && trajectory.time(element) >= time - 4 * Math.ulp(time)) {
            element--;
        }
        return element;
    }

    /** The same as the motion arrives at a time. */
    public double[] before(double at) {
        int element = arrival(trajectory, at);
        double fraction = trajectory.fraction(element, at);
        return fraction > 1 - 1e-12 ? probe.atEndOf(element) : probe.at(element, fraction);
    }

    /** The gaps of all demands on a whole motion whose intervals have these boundaries. */
    public List<Gap> gaps(double[] times) {
        List<Gap> gaps = along(times);
        double horizon = times[times.length - 1];
        for (int d = 0; d < demands.size(); d++) {
            Demand demand = demands.get(d);
            if (demand.when() == Demand.When.INSTANT) {
                double at = demand.time() + demand.share() * horizon;
                int element = at >= horizon ? trajectory.elements() - 1 : arrival(trajectory, at);
                double value = (at >= horizon ? atEnd() : before(at))[d];
                int interval = Math.max(
                        0, Math.min(times.length - 2, (int) Math.ceil(at / horizon * (times.length - 1) - 1e-9) - 1));
                gaps.add(new Gap(
                        demand, d, interval, Gap.Place.INSTANT, element, trajectory.fraction(element, at), at, value));
            }
        }
        return gaps;
    }

    /** Only those of the demands that hold along the way. */
    public List<Gap> along(double[] times) {
        List<Gap> gaps = new ArrayList<>();
        int count = Lists.filter(demands, demand -> demand.when() != Demand.When.INSTANT)
                .size();
        double[] before = new double[count];
        Arrays.fill(before, Double.NaN);
        for (int k = 0, element = 0; k + 1 < times.length && count > 0; k++) {
            Scan scan = new Scan(k, count);
            for (;
                    element < trajectory.elements()
                            && trajectory.time(element) + trajectory.time(element + 1) <= 2 * times[k + 1];
                    element++) {
                if (trajectory.time(element + 1) > trajectory.time(element)) {
                    scan.add(element);
                }
            }
            for (int d = 0; d < count && scan.first >= 0; d++) {
                scan.report(d, before, gaps);
            }
        }
        return gaps;
    }

    /** The ends and the highest inner point of each gap in one interval. */
    private final class Scan {
        private final int interval;
        private final double[][] samples;
        private final double[] atStart;
        private final double[] highest;
        private final int[] elements;
        private final double[] fractions;
        private int first = -1;
        private int last;

        Scan(int interval, int count) {
            this.interval = interval;
            samples = new double[PARTS + 1][count];
            atStart = new double[count];
            highest = new double[count];
            elements = new int[count];
            fractions = new double[count];
            Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        }

        void add(int element) {
            for (int s = 0; s <= PARTS; s++) {
                System.arraycopy(probe.at(element, (double) s / PARTS), 0, samples[s], 0, highest.length);
            }
            if (first < 0) {
                first = element;
                System.arraycopy(samples[0], 0, atStart, 0, atStart.length);
            }
            last = element;
            for (int d = 0; d < highest.length; d++) {
                int top = 0;
                for (int s = 1; s <= PARTS; s++) {
                    top = height(d, samples[s][d]) > height(d, samples[top][d]) ? s : top;
                }
                offer(d, height(d, samples[top][d]), element, (double) top / PARTS);
                int middle = Math.max(1, Math.min(PARTS - 1, top));
                double below = height(d, samples[middle - 1][d]);
                double at = height(d, samples[middle][d]);
                double above = height(d, samples[middle + 1][d]);
                double shift = vertex(below, at, above);
                offer(d, at + shift * (above - below) / 4, element, (middle + shift) / PARTS);
            }
        }

        private void offer(int d, double height, int element, double fraction) {
            if (height > highest[d]) {
                highest[d] = height;
                elements[d] = element;
                fractions[d] = fraction;
            }
        }

        /** A start that only repeats the end {@code before} it is left out. */
        void report(int d, double[] before, List<Gap> gaps) {
            double atEnd = demands.get(d).when() == Demand.When.ALWAYS ? samples[PARTS][d] : probe.atEndOf(last)[d];
            boolean repeats = atStart[d] == (controlled[d] ? atEnd : before[d]);
            if (demands.get(d).when() == Demand.When.ALWAYS && !repeats) {
                gaps.add(gap(d, Gap.Place.START, first, 0, atStart[d]));
            }
            if (highest[d] > Math.max(height(d, atStart[d]), height(d, atEnd))
                    || demands.get(d).constraint().equality()) {
                double fraction = fractions[d];
                if (fraction > CLOSER && fraction < 1 - CLOSER) {
                    fraction += CLOSER
                            * vertex(
                                    heightAt(d, fraction - CLOSER),
                                    heightAt(d, fraction),
                                    heightAt(d, fraction + CLOSER));
                }
                gaps.add(gap(d, Gap.Place.PEAK, elements[d], fraction, probe.at(elements[d], fraction)[d]));
            }
            gaps.add(gap(d, Gap.Place.END, last, 1, atEnd));
            before[d] = atEnd;
        }

        private double heightAt(int d, double fraction) {
            return height(d, probe.at(elements[d], fraction)[d]);
        }

        private Gap gap(int d, Gap.Place place, int element, double fraction, double value) {
            double at = (1 - fraction) * trajectory.time(element) + fraction * trajectory.time(element + 1);
            return new Gap(demands.get(d), d, interval, place, element, fraction, at, value);
        }
    }

    private double height(int demand, double value) {
        return Double.isNaN(value)
                ? Double.POSITIVE_INFINITY
                : demands.get(demand).constraint().equality() ? Math.abs(value) : value;
    }

    /** The top of the parabola through values at −1, 0 and 1; or 0 if it has none between them. */
    private static double vertex(double below, double at, double above) {
        double bend = 2 * at - below - above;
        return bend > 0 && Math.abs(above - below) < 2 * bend ? (above - below) / (2 * bend) : 0;
    }
}
