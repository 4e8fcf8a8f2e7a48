package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.result.Switch;

/**
 * One line of text in the figures' typeface, Liberation Sans, with any mathematics between dollar signs typeset. The
 * typeface comes with PDFBox, so figures look the same on every machine, and it has the metrics of Arial, so an SVG
 * keeps its layout where it is not installed.
 */
public final class Text {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final Font FACE = load();

    /** A font finds its glyphs anew for each instance, and themes use only a few sizes. */
    private static final Map<Float, Font> SIZES = new ConcurrentHashMap<>();

    /** The height of a capital, as a share of the font's size. */
    private static final double CAPITAL = 0.7;

    /** The typeface lacks some of these, so an exponent at the end of a text is set from small ordinary digits. */
    private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static final String LEVEL = "−0123456789";
    private static final float SMALL = 0.75f;

    private Text() {}

    /** The TrueType file of the typeface, for formats that embed it. */
    public static InputStream fontFile() {
        return Objects.requireNonNull(
                Text.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    private static Font load() {
        try (InputStream file = fontFile()) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            // Java unpacks a font into the temporary folder, which may be full or read-only.
            return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        }
    }

    public static Font font(double size) {
        return SIZES.computeIfAbsent((float) size, FACE::deriveFont);
    }

    /** The font itself, or the system's where it lacks a letter of the text. */
    static Font covering(Font font, String text) {
        return font.canDisplayUpTo(text) < 0
                ? font
                : new Font(Font.SANS_SERIF, font.getStyle(), 1).deriveFont(font.getSize2D());
    }

    /** Line breaks and other control characters become spaces; XML cannot hold most of them. */
    static String oneLine(String text) {
        return text.chars().anyMatch(c -> Character.isISOControl(c) || c >= 0xfffe)
                ? text.replaceAll("[\\p{Cc}\\x{fffe}\\x{ffff}]+", " ")
                : text;
    }

    public static double width(Font font, String text) {
        double width = 0;
        for (MathText.Piece piece : MathText.pieces(oneLine(text), font.getSize2D())) {
            width += width(font, piece);
        }
        return width;
    }

    private static double width(Font font, MathText.Piece piece) {
        Formulas.Typeset formula = piece.formula();
        return formula == null ? plainWidth(font, piece.text()) : formula.width() - 2 * formula.margin();
    }

    private static double plainWidth(Font font, String line) {
        int split = exponentStart(line);
        String base = line.substring(0, split);
        double width = covering(font, base).getStringBounds(base, EXACT).getWidth();
        return split == line.length() ? width : width + SMALL * width(font, swap(line.substring(split), RAISED, LEVEL));
    }

    private static int exponentStart(String line) {
        int start = line.length();
        while (start > 1 && RAISED.indexOf(line.charAt(start - 1)) >= 0) {
            start--;
        }
        return start;
    }

    private static String swap(String text, String from, String to) {
        StringBuilder swapped = new StringBuilder();
        text.chars().forEach(c -> swapped.append(to.charAt(from.indexOf(c))));
        return swapped.toString();
    }

    static String powerOfTen(int exponent) {
        return "10" + swap(Integer.toString(exponent).replace('-', '−'), LEVEL, RAISED);
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    public static String fit(Font font, String text, double room) {
        double width = width(font, text);
        if (width <= room) {
            return text;
        }
        int count = (int) (text.codePointCount(0, text.length()) * Math.max(0, room) / width);
        for (; count > 0; count -= 1 + count / 16) {
            String shorter =
                    text.substring(0, text.offsetByCodePoints(0, count)).stripTrailing() + "…";
            if (MathText.mayCut(text, text.offsetByCodePoints(0, count)) && width(font, shorter) <= room) {
                return shorter;
            }
        }
        return "";
    }

    /** The text broken at blanks into at most so many lines, the last of them cut short if need be. */
    @API(status = INTERNAL)
    public static List<String> wrap(Font font, String text, double room, int mostLines) {
        String line = oneLine(text).strip();
        if (mostLines > 1 && width(font, line) > room) {
            int cut = -1;
            for (int at = line.indexOf(' '); at > 0; at = line.indexOf(' ', at + 1)) {
                // A unit such as (N m) stays on one line.
                boolean inUnit = line.endsWith(")")
                        && at > line.lastIndexOf(" (")
                        && width(font, line.substring(Math.max(0, line.lastIndexOf(" (")))) <= room;
                if (MathText.mayCut(line, at) && !inUnit) {
                    if (cut > 0 && width(font, line.substring(0, at)) > room) {
                        break;
                    }
                    cut = at;
                }
            }
            if (cut > 0) {
                return Lists.join(
                        List.of(fit(font, line.substring(0, cut), room)),
                        wrap(font, line.substring(cut), room, mostLines - 1));
            }
        }
        return line.isEmpty() ? List.of() : List.of(fit(font, line, room));
    }

    /**
     * Draws in the graphics' font and colour.
     *
     * @param alongX which point of the text lies at x: 0 its left, 0.5 its middle, 1 its right
     * @param alongY which lies at y: 0 the top of its capitals, 0.5 their middle, 1 the baseline
     */
    public static void draw(Graphics2D graphics, String text, double x, double y, double alongX, double alongY) {
        if (text.isBlank()) {
            return;
        }
        Font font = graphics.getFont();
        String line = oneLine(text);
        double left = alongX == 0 ? x : x - alongX * width(font, line);
        double baseline = y + (1 - alongY) * CAPITAL * font.getSize2D();
        for (MathText.Piece piece : MathText.pieces(line, font.getSize2D())) {
            Formulas.Typeset formula = piece.formula();
            if (formula != null) {
                formula.draw(graphics, left - formula.margin(), baseline - formula.baseline());
            } else if (!piece.text().isBlank()) {
                // SVG drops the blanks that a text starts with.
                String words = piece.text().stripLeading();
                String blanks = piece.text().substring(0, piece.text().length() - words.length());
                drawPlain(graphics, words, left + plainWidth(font, blanks), baseline);
            }
            left += width(font, piece);
        }
    }

    private static void drawPlain(Graphics2D graphics, String line, double left, double baseline) {
        Font font = graphics.getFont();
        double capital = CAPITAL * font.getSize2D();
        String base = line.substring(0, exponentStart(line));
        graphics.setFont(covering(font, base));
        graphics.drawString(base, (float) left, (float) baseline);
        if (base.length() < line.length()) {
            graphics.setFont(font.deriveFont(SMALL * font.getSize2D()));
            String exponent = swap(line.substring(base.length()), RAISED, LEVEL);
            graphics.drawString(exponent, (float) (left + plainWidth(font, base)), (float) (baseline - capital / 2));
        }
        graphics.setFont(font);
    }

    /** Draws text that reads upwards, centred on a point. */
    static void drawUpright(Graphics2D graphics, String text, double x, double y) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(x, y);
        turned.rotate(-Math.PI / 2);
        draw(turned, text, 0, 0, 0.5, 0.5);
        turned.dispose();
    }

    /** A kind of switch in words. */
    public static String name(Switch.Kind kind) {
        return kind.keyword().replace("-sliding", " sliding");
    }

    /** A name with its unit in brackets, if it has one. */
    public static String withUnit(String name, String unit) {
        return unit.isBlank() ? name : name + " (" + unit + ")";
    }
}
