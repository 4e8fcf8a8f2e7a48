package org.switchbench.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.switchbench.result.Probe;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/** Reduces one quantity along a run to the few numbers that a sweep keeps. */
final class Signature {

    /** A swing below this share of the quantity's size is rounding, as while a block sticks. */
    private static final double NOISE = 1e-7;

    /** Each shrinks the bracket to two thirds; the value's error is the square of what is left. */
    private static final int REFINEMENTS = 45;

    /** Enough for a curve across a wide screen. */
    private static final int MOST_CURVE_POINTS = 4000;

    private static final int FEWEST_CURVE_POINTS = 400;

    private final Result result;
    private final Trajectory path;
    private final Probe probe;

    /** The samples in an element: two for each turn that its polynomial can have, and at least four. */
    private final int samples;

    Signature(Result result, Probe probe) {
        this.result = result;
        this.path = result.trajectory();
        this.probe = probe;
        samples = Math.max(4, 2 * (path.stages() - 1));
    }

    double last() {
        return probe.at(path.endTime())[0];
    }

    /** The values at the switches from a time on; for an impact, just after it. */
    double[] atSwitches(double from) {
        return result.switches().stream()
                .filter(event -> event.time() >= from)
                .mapToDouble(event -> probe.at(event.time())[0])
                .toArray();
    }

    /** The values at the multiples of a period from a time on; just after a clock that ticks then. */
    double[] everyPeriod(double from, double period) {
        if (!(period > 0)) {
            return new double[0];
        }
        double late = 1e-10 * period;
        long last = (long) Math.floor((path.endTime() - 2 * late) / period);
        long first = Math.max((long) Math.ceil(Math.max(from, path.time(0)) / period), last - MOST_CURVE_POINTS);
        return LongStream.rangeClosed(first, last)
                .mapToDouble(k -> probe.at(k * period + late)[0])
                .toArray();
    }

    /**
     * The local maxima and minima from a time on. A plateau between a rise and a fall counts once. An orbit is
     * gone round twice, so that one at its start is seen too.
     */
    double[] extrema(double from) {
        DoubleStream.Builder found = DoubleStream.builder();
        if (path.elements() == 0) {
            return new double[0];
        }
        double noise = NOISE * size();
        int direction = 0;
        double bestPlace = path.elementAt(from);
        double best = at(bestPlace);
        for (long k = Math.round(bestPlace * samples); k <= (long) places() * samples; k++) {
            double place = (double) k / samples;
            double value = at(place);
            double rise = value - best;
            boolean turned = direction * rise <= 0 && Math.abs(rise) > noise;
            boolean once = result.cycle() == null || Math.floor(bestPlace / path.elements() - 0.5) == 0;
            if (turned && direction != 0 && once) {
                found.add(refine(bestPlace, direction));
            }
            if (turned || direction * rise > 0) {
                direction = rise > 0 ? 1 : -1;
                best = value;
                bestPlace = place;
            }
        }
        return found.build().toArray();
    }

    /** A ternary search between the neighbouring samples, which also finds a peak that is a kink. */
    private double refine(double place, int direction) {
        double low = Math.max(0, place - 1.0 / samples);
        double high = Math.min(places(), place + 1.0 / samples);
        for (int i = 0; i < REFINEMENTS; i++) {
            double third = (high - low) / 3;
            if (direction * at(low + third) < direction * at(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return direction * Math.max(direction * at(place), Math.max(direction * at(low), direction * at(high)));
    }

    private double size() {
        double size = 0;
        for (int boundary = 0; boundary <= path.elements(); boundary++) {
            size = Math.max(size, Math.abs(at(boundary)));
        }
        return size;
    }

    private int places() {
        return (result.cycle() == null ? 1 : 2) * path.elements();
    }

    /** The value at a place counted in elements, on which an impact has a length too. */
    private double at(double place) {
        int element = Math.min((int) place, places() - 1);
        return probe.at(element % path.elements(), place - element)[0];
    }

    /** Times and values to draw: even samples, and both sides of each switch so that kinks and jumps stay sharp. */
    double[][] curve() {
        int count =
                Math.max(FEWEST_CURVE_POINTS, (int) Math.min(MOST_CURVE_POINTS, (long) samples * path.elements() / 2));
        double[] times = DoubleStream.concat(
                        IntStream.rangeClosed(0, count).mapToDouble(k -> path.endTime() * k / count),
                        result.switches().stream()
                                .limit(MOST_CURVE_POINTS)
                                .flatMapToDouble(event -> DoubleStream.of(Math.nextDown(event.time()), event.time())))
                .sorted()
                .toArray();
        return new double[][] {
            times, Arrays.stream(times).map(time -> probe.at(time)[0]).toArray()
        };
    }
}
