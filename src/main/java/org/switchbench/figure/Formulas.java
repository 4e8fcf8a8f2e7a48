package org.switchbench.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.switchbench.expr.Notation;

/** Typesets LaTeX formulas from any thread. One that cannot be typeset is shown as its text. */
public final class Formulas {
    /** Formulas come from project files too, so commands that read files or outlast the formula are not run. */
    private static final Pattern REFUSED = Pattern.compile(
            "\\\\(includegraphics|(re)?new(command|environment)|jlm|Declare|magnification|makeat|definecolor)");

    private static final Pattern FOREIGN =
            Pattern.compile("[\\p{IsGreek}\\p{IsCyrillic}\\p{InGreek}\\p{InCyrillic}]++");
    private static final Pattern STAND_INS =
            Pattern.compile("(?:\\\\text\\{\\[U\\+(?:10|[0-9A-F]?)[0-9A-F]{4}]}){1,100}");
    /** The typesetter would print the room that LaTeX leaves after a row. */
    private static final Pattern ROW_GAP = Pattern.compile("(\\\\\\\\)\\[[0-9.]+(?:em|ex|pt)]");

    private static final Pattern CODE = Pattern.compile("[0-9A-F]{4,6}");

    /** The typesetter rounds to whole pixels, so it works at this size and the drawing is scaled. */
    private static final float WORKING_SIZE = 100;

    /** No side of a picture exceeds this many pixels, which graphics cards accept as a texture. */
    private static final int LARGEST_SIDE = 8192;

    private Formulas() {}

    /** Loads the typesetter and its fonts, which takes about half a second. Call it in the background. */
    public static void warmUp() {
        typeset("\\theta_1 = \\frac{\\dot x}{2}\\left(1 - \\alpha^{\\mathrm{n}}\\right) \\geq \\sum 0", 14)
                .toImage(Color.BLACK, 1);
    }

    /** Lays out a formula, given without dollar signs, at a font size in pixels. */
    public static Typeset typeset(String latex, double size) {
        return new Typeset(latex, size, REFUSED.matcher(latex).find() ? null : icon(latex));
    }

    private static synchronized @Nullable TeXIcon icon(String latex) {
        try {
            return new TeXFormula(ROW_GAP.matcher(withLetters(latex)).replaceAll("$1"))
                    .createTeXIcon(TeXConstants.STYLE_DISPLAY, WORKING_SIZE, true);
        } catch (RuntimeException | StackOverflowError e) {
            return null;
        }
    }

    /** The typesetter would seek Greek and Cyrillic in fonts that are left out. A screen can show what pdflatex cannot. */
    private static String withLetters(String latex) {
        String spelt = FOREIGN.matcher(latex.replace("@", "\\jlmText{@}"))
                .replaceAll(letter -> Matcher.quoteReplacement("{" + Notation.latexText(letter.group()) + "}"));
        return STAND_INS.matcher(spelt).replaceAll(run -> {
            String letters = CODE.matcher(run.group())
                    .results()
                    .map(code -> Character.toString(Integer.parseInt(code.group(), 16)))
                    .collect(Collectors.joining());
            boolean shown = letters.matches("[\\P{C}&&\\P{ASCII}]+")
                    && new Font(Font.SERIF, Font.PLAIN, 1).canDisplayUpTo(letters) < 0;
            return Matcher.quoteReplacement(shown ? "\\jlmText{" + letters + "}" : run.group());
        });
    }

    private static synchronized void paint(TeXIcon icon, Graphics2D graphics) {
        icon.setForeground(graphics.getColor());
        icon.paintIcon(null, graphics, 0, 0);
    }

    /** A formula that has been laid out. */
    public static final class Typeset {
        private final String source;
        private final double size;
        private final @Nullable TeXIcon icon;

        private Typeset(String source, double size, @Nullable TeXIcon icon) {
            this.source = source;
            this.size = size;
            this.icon = icon;
        }

        /** False when the text is shown as it was written. */
        public boolean valid() {
            return icon != null;
        }

        /** Room around the formula's box, which slanted letters overhang. */
        double margin() {
            return size / 10;
        }

        public double width() {
            return 2 * margin()
                    + (icon == null
                            ? Text.width(Text.font(size), source)
                            : icon.getTrueIconWidth() * size / WORKING_SIZE);
        }

        public double height() {
            return 2 * margin() + size * (icon == null ? 1 : icon.getTrueIconHeight() / WORKING_SIZE);
        }

        /** The distance from the top to the baseline. */
        public double baseline() {
            return height() - margin() - size * (icon == null ? 0.2 : icon.getTrueIconDepth() / WORKING_SIZE);
        }

        /** Draws in the graphics' colour, with the top left corner at a point. */
        public void draw(Graphics2D graphics, double x, double y) {
            Graphics2D local = Figure.smooth(graphics);
            if (icon == null) {
                local.setFont(Text.font(size));
                Text.draw(local, source, x + margin(), y + baseline(), 0, 1);
            } else {
                local.translate(x + margin(), y + margin());
                local.scale(size / WORKING_SIZE, size / WORKING_SIZE);
                paint(icon, local);
            }
            local.dispose();
        }

        /** A transparent picture with {@code density} image pixels to each pixel of the layout. */
        public BufferedImage toImage(Color color, double density) {
            BufferedImage image = new BufferedImage(
                    side(width() * density), side(height() * density), BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D graphics = image.createGraphics();
            graphics.scale(density, density);
            graphics.setColor(color);
            draw(graphics, 0, 0);
            graphics.dispose();
            return image;
        }

        private static int side(double length) {
            return (int) Math.max(1, Math.min(LARGEST_SIDE, Math.ceil(length)));
        }
    }
}
