package org.switchbench.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Round values along an axis, and numbers as people write them, in any locale and at any magnitude. */
public final class Ticks {
    /** Beyond these powers of ten a number is shorter with an exponent. */
    private static final int SMALLEST_PLAIN = -4;

    private static final int LARGEST_PLAIN = 5;

    /** Doubles tell about this many multiples of a step apart. */
    private static final double MOST_STEPS = 1e15;

    /** A tick that rounding puts this share of a step outside the range still belongs to it. */
    private static final double SLACK = 1e-9;

    private Ticks() {}

    public record Tick(double value, String label) {}

    /** The smallest of 1, 2 and 5 times a power of ten that is at least a positive length. */
    public static double step(double atLeast) {
        return exactStep(atLeast).doubleValue();
    }

    private static BigDecimal exactStep(double atLeast) {
        int power = (int) Math.floor(Math.log10(atLeast));
        for (int digit : new int[] {1, 2, 5}) {
            BigDecimal step = BigDecimal.valueOf(digit, -power);
            if (step.doubleValue() >= atLeast * (1 - SLACK)) {
                return step;
            }
        }
        return BigDecimal.valueOf(1, -power - 1);
    }

    /** Round values that leave at most {@code intervals} gaps, but at least two values; none in an empty range. */
    public static List<Tick> linear(double min, double max, double intervals) {
        List<Tick> ticks = List.of();
        // Five gaps always hold two values, since a step is at most 2.5 times the least one.
        for (double count = Math.max(1, intervals);
                ticks.size() < 2 && count < Math.max(1, intervals) + 6;
                count += 0.5) {
            ticks = atLeastApart(min, max, (max - min) / count);
        }
        return ticks;
    }

    private static List<Tick> atLeastApart(double min, double max, double least) {
        double largest = Math.max(Math.abs(min), Math.abs(max));
        if (!(least > Double.MIN_NORMAL && least < Double.MAX_VALUE / 10) || largest / least > MOST_STEPS) {
            return List.of();
        }
        BigDecimal step = exactStep(least);
        int power = (int) Math.floor(Math.log10(largest));
        boolean plain = power >= SMALLEST_PLAIN && power <= LARGEST_PLAIN;
        List<Tick> ticks = new ArrayList<>();
        double size = step.doubleValue();
        for (long i = (long) Math.ceil(min / size - SLACK); i <= max / size + SLACK; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), i == 0 ? "0" : plain ? plain(value) : scientific(value)));
        }
        return ticks;
    }

    /** Ticks for an axis whose coordinate is log₁₀ of the value; the range and the ticks' places are exponents. */
    public static List<Tick> logarithmic(double min, double max, double intervals) {
        List<Tick> ticks = new ArrayList<>();
        if (max - min < 1) {
            for (Tick tick : linear(Math.pow(10, min), Math.pow(10, max), intervals / 2)) {
                ticks.add(new Tick(Math.log10(tick.value()), tick.label()));
            }
        } else if (max - min < 2 && intervals >= 3 * (max - min)) {
            for (int power = (int) Math.floor(min); power <= max; power++) {
                for (int digit : new int[] {1, 2, 5}) {
                    double place = power + Math.log10(digit);
                    if (place >= min && place <= max) {
                        ticks.add(new Tick(place, format(Math.pow(10, place), 1)));
                    }
                }
            }
        } else {
            for (Tick tick : linear(min, max, Math.min(intervals, max - min))) {
                ticks.add(new Tick(tick.value(), Text.powerOfTen((int) Math.round(tick.value()))));
            }
        }
        return ticks;
    }

    /** A value to so many significant digits, without trailing zeros. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int power = rounded.precision() - rounded.scale() - 1;
        return power >= SMALLEST_PLAIN && power <= LARGEST_PLAIN ? plain(rounded) : scientific(rounded);
    }

    private static String plain(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    private static String scientific(BigDecimal value) {
        int power = value.precision() - value.scale() - 1;
        return plain(value.scaleByPowerOfTen(-power).stripTrailingZeros()) + ("e" + power).replace('-', '−');
    }
}
