package org.switchbench.figure.plot;

import java.util.Arrays;
import java.util.List;
import org.switchbench.figure.Run;
import org.switchbench.model.View.Range;
import org.switchbench.result.Probe;
import org.switchbench.result.Series;
import org.switchbench.result.Trajectory;

/**
 * Evaluates quantities along a run's collocation polynomials, as finely as a picture can show. Each element is sampled
 * up to its own ends, so jumps are vertical. Where many elements share a column, their extremes are worked out once and
 * kept, so that a redraw costs about the same for any number of steps.
 */
final class Sampler {
    private static final int BLOCK = 16;

    /** Chords of this many columns cannot be told from the polynomial. */
    private static final double CHORD = 2;

    /** Ends are read this share inside an element, where a step of a function that starts from zero has its side. */
    private static final double INSET = 1e-9;

    private final Trajectory trajectory;
    private final Probe probe;
    private final int count;

    /** Whether a quantity has a meaning at the ends of an impact, which takes no physical time. A force has none. */
    private final boolean[] lasting;

    private final double[] fractions;

    /** By quantity, then block: the earlier extreme and the later one. Empty until needed. */
    private double[][] extremes = {};

    private Sampler(Run run, List<Series> quantities) {
        trajectory = run.result().trajectory();
        probe = run.readout().probe(quantities.stream().map(Series::expression).toList());
        count = quantities.size();
        lasting = new boolean[count];
        for (int i = 0; i < count; i++) {
            lasting[i] = quantities.get(i).kind() == Series.Kind.STATE;
        }
        int inner = trajectory.stages() - (trajectory.node(trajectory.stages() - 1) < 1 ? 0 : 1);
        fractions = new double[inner + 2];
        Arrays.setAll(fractions, i -> i == 0 ? 0 : i <= inner ? trajectory.node(i - 1) : 1);
    }

    static Sampler of(Run run, List<Series> quantities) {
        return run.once(quantities, Sampler.class, () -> new Sampler(run, quantities));
    }

    /** Each quantity's curve over a range of the time axis. */
    synchronized Thinner[] curves(Clock clock, Range range, int columns) {
        Thinner[] curves = new Thinner[count];
        Arrays.setAll(curves, i -> new Thinner(range, columns));
        if (range.min() > clock.end() || range.max() < clock.start()) {
            return curves;
        }
        double column = (range.max() - range.min()) / columns;
        int last = clock.last(range.max());
        int element = clock.first(range.min());
        boolean crowded = last - element > 2L * columns;
        while (element <= last) {
            // The first and last elements are cut at the range's ends, so they never join a block.
            if (crowded
                    && element % BLOCK == 0
                    && element + BLOCK <= last
                    && clock.at(element) > range.min()
                    && clock.at(element + BLOCK) - clock.at(element) < column) {
                addBlock(curves, clock, element);
                element += BLOCK;
            } else {
                addElement(curves, clock, element++, range, column);
            }
        }
        return curves;
    }

    private void addElement(Thinner[] curves, Clock clock, int element, Range range, double column) {
        double start = clock.at(element);
        double length = clock.at(element + 1) - start;
        if (!(length > 0)) {
            add(curves, clock, element, 0, true);
            add(curves, clock, element, 1, true);
            return;
        }
        double from = Math.max(0, (range.min() - start) / length);
        double to = Math.min(1, (range.max() - start) / length);
        int chords = (int) Math.ceil((to - from) * length / (CHORD * column));
        if (chords < fractions.length && from == 0 && to == 1) {
            for (double fraction : fractions) {
                add(curves, clock, element, fraction, false);
            }
        } else if (from < to) {
            chords = Math.max(chords, fractions.length);
            for (int i = 0; i <= chords; i++) {
                add(curves, clock, element, i == chords ? to : from + (to - from) * i / chords, false);
            }
        }
    }

    private void add(Thinner[] curves, Clock clock, int element, double fraction, boolean instant) {
        double place = clock.at(element, fraction);
        double[] values = inside(element, fraction);
        for (int i = 0; i < count; i++) {
            if (!instant || lasting[i]) {
                curves[i].add(place, values[i]);
            }
        }
    }

    private double[] inside(int element, double fraction) {
        return probe.at(element, Math.max(INSET, Math.min(1 - INSET, fraction)));
    }

    private void addBlock(Thinner[] curves, Clock clock, int first) {
        if (extremes.length == 0) {
            extremes = extremes();
        }
        for (int i = 0; i < count; i++) {
            curves[i].add(clock.at(first), extremes[i][2 * (first / BLOCK)]);
            curves[i].add(clock.at(first + BLOCK), extremes[i][2 * (first / BLOCK) + 1]);
        }
    }

    private double[][] extremes() {
        int blocks = trajectory.elements() / BLOCK;
        double[][] found = new double[count][2 * blocks];
        Arrays.stream(found).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int element = 0; element < blocks * BLOCK; element++) {
            boolean instant = trajectory.time(element) == trajectory.time(element + 1);
            for (double fraction : fractions) {
                double[] values = inside(element, fraction);
                for (int i = 0; i < count; i++) {
                    if ((!instant || lasting[i]) && Double.isFinite(values[i])) {
                        widen(found[i], 2 * (element / BLOCK), values[i]);
                    }
                }
            }
        }
        return found;
    }

    /** Keeps a pair of extremes in the order in which they were reached. */
    private static void widen(double[] pairs, int at, double value) {
        double low = Math.min(pairs[at], pairs[at + 1]);
        double high = Math.max(pairs[at], pairs[at + 1]);
        if (!(value >= low && value <= high)) {
            pairs[at] = value < low ? high : value > high ? low : value;
            pairs[at + 1] = value;
        }
    }

    /** Each quantity at the stage points of some elements, or at their boundaries; the last row holds the places. */
    synchronized double[][] points(Clock clock, int first, int last, boolean stages) {
        int each = stages ? trajectory.stages() : 2;
        double[][] rows = new double[count + 1][each * (last - first + 1)];
        for (int k = 0; k < rows[count].length; k++) {
            int element = first + k / each;
            double fraction = stages ? trajectory.node(k % each) : k % each;
            boolean instant = clock.at(element) == clock.at(element + 1);
            double[] values = probe.at(element, fraction);
            for (int i = 0; i < count; i++) {
                rows[i][k] = instant || !Double.isFinite(values[i]) ? Double.NaN : values[i];
            }
            rows[count][k] = clock.at(element, fraction);
        }
        return rows;
    }
}
