package org.switchbench.export;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Keyword;

/**
 * The size of an exported picture. Text is 9 pt on a page of any size; a size in pixels is a page of that many dots,
 * so there a higher resolution gives larger text. The constructor refuses a size that cannot be drawn, with an
 * {@link IllegalArgumentException} whose message is for the user.
 */
public record PageSize(double width, double height, Unit unit, double dpi) {
    /** Figures are laid out in screen pixels. */
    private static final double UNITS_PER_INCH = 96;

    private static final double PRINT_DPI = 300;

    /** Below an inch the labels leave no room for the drawing; PDF readers stop at 200 inches. */
    private static final double SMALLEST_INCHES = 1;

    private static final double LARGEST_INCHES = 200;
    private static final double LEAST_DPI = 30;
    private static final double MOST_DPI = 2400;
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern FORM = Pattern.compile(NUMBER + "(mm|cm|in|px)?[x×]" + NUMBER + "(mm|cm|in|px)?");

    /** The width of the text on an A4 page. */
    public static final PageSize PAGE = of(160, 100, Unit.MM);

    public static final PageSize VIDEO = of(1280, 720, Unit.PX);

    public enum Unit implements Keyword {
        MM,
        CM,
        IN,
        PX;

        /** How many of this unit make an inch at a resolution. */
        public double perInch(double dpi) {
            return switch (this) {
                case MM -> 25.4;
                case CM -> 2.54;
                case IN -> 1;
                case PX -> dpi;
            };
        }
    }

    public PageSize {
        if (!(dpi >= LEAST_DPI && dpi <= MOST_DPI)) {
            throw new IllegalArgumentException("The resolution must be from " + Ticks.format(LEAST_DPI, 4) + " to "
                    + Ticks.format(MOST_DPI, 4) + " dpi, not " + Ticks.format(dpi, 6) + ".");
        }
        double least = SMALLEST_INCHES * unit.perInch(dpi);
        double most = LARGEST_INCHES * unit.perInch(dpi);
        if (!(Math.min(width, height) >= least && Math.max(width, height) <= most)) {
            throw new IllegalArgumentException("Width and height must be from " + Ticks.format(least, 6) + " to "
                    + Ticks.format(most, 6) + " " + unit.keyword() + ", not " + Ticks.format(width, 6) + " × "
                    + Ticks.format(height, 6) + ".");
        }
    }

    /** At 300 dpi; in pixels, at the resolution that keeps text as readable as in a picture of 640 × 360. */
    public static PageSize of(double width, double height, Unit unit) {
        double enlargement = Math.max(1, Math.min(width / 640, height / 360));
        double dpi = unit == Unit.PX ? Math.min(MOST_DPI, Math.rint(UNITS_PER_INCH * enlargement)) : PRINT_DPI;
        return new PageSize(width, height, unit, Double.isNaN(dpi) ? UNITS_PER_INCH : dpi);
    }

    /** Reads {@code 160x100mm}, {@code 6x4in} or {@code 1280x720}, which is in pixels. */
    public static PageSize parse(String text) {
        Matcher match = FORM.matcher(text.toLowerCase(Locale.ROOT).replaceAll("\\s", ""));
        if (!match.matches() || (match.group(2) != null && !match.group(2).equals(match.group(4)))) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a size; write it like 160x100mm, 6x4in or 1280x720px.");
        }
        Unit unit =
                match.group(4) == null ? Unit.PX : Unit.valueOf(match.group(4).toUpperCase(Locale.ROOT));
        return of(
                Double.parseDouble(match.group(1).replace(',', '.')),
                Double.parseDouble(match.group(3).replace(',', '.')),
                unit);
    }

    public PageSize withDpi(double dpi) {
        return new PageSize(width, height, unit, dpi);
    }

    /** The width that a figure is asked to fill. */
    public double figureWidth() {
        return width / unit.perInch(dpi) * UNITS_PER_INCH;
    }

    public double figureHeight() {
        return height / unit.perInch(dpi) * UNITS_PER_INCH;
    }

    /** Image pixels to one unit of the figure. */
    double density() {
        return dpi / UNITS_PER_INCH;
    }

    public int pixelWidth() {
        return (int) Math.round(figureWidth() * density());
    }

    public int pixelHeight() {
        return (int) Math.round(figureHeight() * density());
    }
}
