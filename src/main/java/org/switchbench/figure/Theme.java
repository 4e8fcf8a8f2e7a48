package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Locale;
import org.apiguardian.api.API;
import org.switchbench.model.Keyword;
import org.switchbench.project.Schema;
import org.switchbench.result.Mode;
import org.switchbench.result.Switch;

/**
 * The one palette, with colours named by purpose. Surfaces match the window's Primer themes; the hues are those of
 * Okabe and Ito's colour-blind-safe set, darkened for thin lines on white and lightened for a dark ground.
 *
 * @param scale enlarges text, lines and margins, as for a projector
 */
public record Theme(Style style, double scale) {
    public static final Theme LIGHT = new Theme(Style.LIGHT, 1);
    public static final Theme DARK = new Theme(Style.DARK, 1);
    public static final Theme PRINT = new Theme(Style.PRINT, 1);

    /** In the order in which {@link Schema#COLORS} names them. */
    private static final int[] ON_WHITE = {
        0x0072b2, 0xd55e00, 0x009e73, 0xc2629b, 0xd99000, 0x3a9fd9, 0x5e4fa2, 0x9a8f00
    };

    private static final int[] ON_DARK = {0x4fa8f0, 0xff8a4c, 0x2fc79a, 0xe896c4, 0xf2b53c, 0x9fdcf7, 0xa99bf0, 0xf0e442
    };

    /** Neighbouring regions take the hues that stay furthest apart as pale fills. */
    private static final int[] REGION_ORDER = {0, 4, 2, 3, 6, 1, 5, 7};

    /** Events take first the hues that crossings, sliding and impacts leave free. */
    private static final int[] EVENT_ORDER = {6, 4, 7, 3, 5};

    public enum Style implements Keyword {
        LIGHT,
        DARK,
        PRINT
    }

    public Theme scaled(double scale) {
        return new Theme(style, scale);
    }

    public boolean dark() {
        return style == Style.DARK;
    }

    private Color pick(int light, int dark, int print) {
        return new Color(style == Style.LIGHT ? light : dark() ? dark : print);
    }

    public Color background() {
        return pick(0xffffff, 0x0d1117, 0xffffff);
    }

    /** A surface just off the background, for badges and legends. */
    public Color panel() {
        return pick(0xf6f8fa, 0x161b22, 0xf5f5f5);
    }

    public Color text() {
        return pick(0x24292f, 0xc9d1d9, 0x000000);
    }

    /** Tick labels and other text that should not draw the eye. */
    public Color muted() {
        return pick(0x57606a, 0x8b949e, 0x333333);
    }

    public Color grid() {
        return pick(0xeaeef2, 0x1c222a, 0xe8e8e8);
    }

    /** Frames and tick marks. */
    public Color axis() {
        return pick(0xc4ccd4, 0x3a424c, 0x444444);
    }

    /** The time cursor, handles and selections. */
    public Color accent() {
        return pick(0x0969da, 0x58a6ff, 0x0969da);
    }

    /** Errors, and bounds that must not be crossed. */
    public Color danger() {
        return pick(0xcf222e, 0xf85149, 0xb01c27);
    }

    /** The colour of the n-th curve. */
    public Color series(int index) {
        return new Color((dark() ? ON_DARK : ON_WHITE)[Math.floorMod(index, ON_WHITE.length)]);
    }

    /** A region's one colour, from its place in the project and its {@code color} key, which may be empty. */
    public Color region(int index, String given) {
        return color(given, series(REGION_ORDER[Math.floorMod(index, REGION_ORDER.length)]));
    }

    /** The opaque, pale fill of a colour, on which curves and text stay readable. */
    public Color tint(Color color) {
        return mix(background(), color, dark() ? 0.17 : 0.14);
    }

    /** A colour as a user names it, or the fallback when the text is empty or names none. */
    public Color color(String given, Color fallback) {
        String name = given.strip().toLowerCase(Locale.ROOT);
        if (name.startsWith("#") && name.matches("#[0-9a-f]{3}|#[0-9a-f]{6}")) {
            return Color.decode(name.length() == 4 ? name.replaceAll("(\\w)", "$1$1") : name);
        }
        return switch (name) {
            case "grey", "gray" -> pick(0x7d8792, 0x8b949e, 0x7d7d7d);
            case "black" -> text();
            case "white" -> background();
            default -> Schema.COLORS.contains(name) ? series(Schema.COLORS.indexOf(name)) : fallback;
        };
    }

    public Color switchColor(Switch.Kind kind) {
        return switch (kind) {
            case CROSSING -> color("grey", muted());
            case EVENT -> eventColor(0);
            case ENTER_SLIDING, STICK -> series(2);
            case LEAVE_SLIDING -> series(3);
            case IMPACT -> series(1);
            case LIFT_OFF -> series(5);
            case SLIP -> series(4);
        };
    }

    /** Kinds that can meet in one model differ in dash as well as in colour, so they survive a grey print. */
    public BasicStroke switchStroke(Switch.Kind kind) {
        return switch (kind) {
            case CROSSING -> dashed(1, 3, 3);
            case EVENT -> eventStroke(0);
            case ENTER_SLIDING, IMPACT -> dashed(1);
            case LEAVE_SLIDING, LIFT_OFF -> dashed(1, 7, 3);
            case STICK -> dashed(1, 6, 2, 1.5, 2);
            case SLIP -> dashed(1.2, 1.5, 2);
        };
    }

    /** An event's one colour, from its place in the project. */
    @API(status = INTERNAL)
    public Color eventColor(int index) {
        return series(EVENT_ORDER[Math.floorMod(index, EVENT_ORDER.length)]);
    }

    /** A long dash, and as many dots as tell it from the events before it. */
    BasicStroke eventStroke(int index) {
        return switch (Math.floorMod(index, 3)) {
            case 0 -> dashed(1, 5, 1.5);
            case 1 -> dashed(1, 5, 1.5, 1, 1.5);
            default -> dashed(1, 5, 1.5, 1, 1.5, 1, 1.5);
        };
    }

    public Color contactColor(Mode.Contact contact) {
        return switchColor(
                switch (contact) {
                    case OPEN -> Switch.Kind.LIFT_OFF;
                    case IMPACT -> Switch.Kind.IMPACT;
                    case CLOSED, STICK -> Switch.Kind.STICK;
                    case SLIP_FORWARD, SLIP_BACKWARD -> Switch.Kind.SLIP;
                });
    }

    /** Fills a figure's rectangle with the background. */
    public void clear(Graphics2D graphics, double width, double height) {
        Graphics2D plain = (Graphics2D) graphics.create();
        plain.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        plain.setColor(background());
        plain.fillRect(0, 0, (int) Math.ceil(width), (int) Math.ceil(height));
        plain.dispose();
    }

    /** A length in pixels at this theme's scale. */
    public double px(double length) {
        return length * scale;
    }

    /** A solid line with round ends; the width is scaled. */
    public BasicStroke stroke(double width) {
        return new BasicStroke((float) px(width), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** A solid line for a curve of many short chords, where round joins would only cost time. */
    public BasicStroke curve(double width) {
        return new BasicStroke((float) px(width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1.5f);
    }

    /** A line with square-cut ends and alternating dashes and gaps, all scaled; solid when none are given. */
    public BasicStroke dashed(double width, double... dashes) {
        float[] scaled = new float[dashes.length];
        for (int i = 0; i < dashes.length; i++) {
            scaled[i] = (float) px(dashes[i]);
        }
        return new BasicStroke(
                (float) px(width),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                dashes.length == 0 ? null : scaled,
                0);
    }

    /** For labels and legends; 9 pt in print. */
    public Font font() {
        return Text.font(px(12));
    }

    /** For ticks. */
    public Font smallFont() {
        return Text.font(px(11));
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    public static Color fade(Color color, double opacity) {
        int alpha = (int) Math.round(color.getAlpha() * Math.max(0, Math.min(1, opacity)));
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
    }

    /** As {@code #rrggbb}, for style sheets and project files. */
    public static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xffffff);
    }
}
