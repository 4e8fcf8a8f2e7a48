package org.switchbench.expr;

import java.math.BigDecimal;
import java.math.MathContext;

/** A finite number rounded half up from its shortest decimal: ±d.ddd × 10^exponent, with no trailing zero. */
record Rounded(boolean negative, String digits, int exponent) {
    /** Up to so many digits, scaling by a power of ten errs by far less than {@link #NEAR_TIE} in the last one. */
    private static final int QUICK_DIGITS = 9;

    private static final double NEAR_TIE = 1e-4;
    private static final int QUICK_EXPONENT = 200;

    /** Decimal arithmetic decides only where that of doubles cannot, since it is much slower. */
    static Rounded of(double value, int count) {
        double size = Math.abs(value);
        double exponent = Math.floor(Math.log10(size));
        if (count > 0 && count <= QUICK_DIGITS && Math.abs(exponent) < QUICK_EXPONENT) {
            int shift = count - 1 - (int) exponent;
            double scaled = size * Math.pow(10, shift);
            long whole = Math.round(scaled);
            if (Math.abs(scaled - (double) whole) < 0.5 - NEAR_TIE) {
                return of(value < 0, Long.toString(whole), shift);
            }
        }
        BigDecimal exact = BigDecimal.valueOf(size).round(new MathContext(count));
        return of(value < 0, exact.unscaledValue().toString(), size == 0 ? 0 : exact.scale());
    }

    /** The number ±whole × 10^−shift. */
    private static Rounded of(boolean negative, String whole, int shift) {
        int end = whole.length();
        while (end > 1 && whole.charAt(end - 1) == '0') {
            end--;
        }
        return new Rounded(negative, whole.substring(0, end), whole.length() - 1 - shift);
    }

    @Override
    public String toString() {
        String size = exponent > -5 && exponent < 7 ? withPoint(exponent + 1) : withPoint(1) + "e" + exponent;
        return negative ? "-" + size : size;
    }

    private String withPoint(int after) {
        if (after <= 0) {
            return "0." + "0".repeat(-after) + digits;
        }
        return after >= digits.length()
                ? digits + "0".repeat(after - digits.length())
                : digits.substring(0, after) + "." + digits.substring(after);
    }
}
