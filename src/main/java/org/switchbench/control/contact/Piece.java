package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.switchbench.result.Mode;

/**
 * A stretch of motion in one mode within one control interval, or one phase of an impact. In an impact the mode tells
 * which contacts take part and whether they stick or slip.
 *
 * @param fractions where the samples lie, rising from 0 to 1
 * @param samples the states, every α, then each contact's normal and tangential force, or impulse in an impact
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Piece(
        int interval, Mode mode, boolean impact, double start, double end, double[] fractions, double[][] samples) {

    /** A piece of no duration and no change. */
    static Piece instant(int interval, Mode mode, boolean impact, double time, double[] sample) {
        return new Piece(interval, mode, impact, time, time, new double[] {0, 1}, new double[][] {sample, sample});
    }

    double duration() {
        return end - start;
    }

    double time(double fraction) {
        return fraction >= 1 ? end : start + fraction * duration();
    }

    double[] first() {
        return samples[0];
    }

    double[] last() {
        return samples[samples.length - 1];
    }

    Mode.Contact grip(int contact) {
        return mode.contacts().get(contact);
    }

    boolean touches(int contact) {
        return grip(contact) != Mode.Contact.OPEN;
    }

    /** Between the two nearest samples: a parabola through them and a third, or a line if none is well apart. */
    double[] at(double fraction) {
        int right = 1;
        while (right < fractions.length - 1 && fractions[right] < fraction) {
            right++;
        }
        int left = right - 1;
        double width = fractions[right] - fractions[left];
        double share = width > 0 ? Math.max(0, Math.min(1, (fraction - fractions[left]) / width)) : 1;
        int third = left > 0 && (share < 0.5 || right == fractions.length - 1)
                ? left - 1
                : Math.min(right + 1, fractions.length - 1);
        double place = width > 0 ? (fractions[third] - fractions[left]) / width : 0;
        double bend = Math.abs(place - 0.5) > 0.75 ? share * (share - 1) / (place * (place - 1)) : 0;
        double[] from = samples[left];
        double[] to = samples[right];
        double[] other = samples[third];
        double[] values = new double[from.length];
        Arrays.setAll(
                values,
                i -> from[i] + share * (to[i] - from[i]) + bend * (other[i] - from[i] - place * (to[i] - from[i])));
        return values;
    }

    Piece withMode(Mode other) {
        return new Piece(interval, other, impact, start, end, fractions, samples);
    }

    Piece inInterval(int other) {
        return new Piece(other, mode, impact, start, end, fractions, samples);
    }

    /** The part between two fractions. */
    Piece slice(double from, double to) {
        double[] kept = IntStream.range(-1, fractions.length + 1)
                .filter(i -> i < 0 || i == fractions.length || (fractions[i] > from && fractions[i] < to))
                .mapToDouble(i -> i < 0 ? from : i == fractions.length ? to : fractions[i])
                .toArray();
        double[][] values = Arrays.stream(kept).mapToObj(this::at).toArray(double[][]::new);
        Arrays.setAll(kept, i -> to > from ? (kept[i] - from) / (to - from) : i);
        return new Piece(interval, mode, impact, time(from), time(to), kept, values);
    }

    /** This piece and the next as one, in this one's mode. */
    Piece join(Piece next) {
        double total = next.end - start;
        double share = total > 0 ? Math.max(0, Math.min(1, duration() / total)) : 0.5;
        int own = fractions.length;
        double[] places = new double[own + next.fractions.length - 1];
        double[][] values = new double[places.length][];
        Arrays.setAll(places, i -> i < own ? share * fractions[i] : share + (1 - share) * next.fractions[i - own + 1]);
        Arrays.setAll(values, i -> i < own ? samples[i] : next.samples[i - own + 1]);
        return new Piece(interval, mode, impact, start, next.end, places, values);
    }
}
