package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Lays mathematics out so that it stays on a page of the article class. Widths are estimated in letters of about 5 pt,
 * of which a line holds 69.
 */
@API(status = INTERNAL)
public final class LatexPage {
    /** What fits beside a label, with room to spare for wide letters. */
    private static final int FORMULA_WIDTH = 40;

    private static final int LABEL_WIDTH = 13;

    /** A display cannot be broken between pages, each of which holds 45 lines. */
    private static final int DISPLAY_LINES = 28;

    private static final Pattern COMMAND =
            Pattern.compile("\\\\(?:text|mathrm|frac|left|right|[Bb]ig+[lr]|begin\\{\\w+}|end\\{\\w+})|[{}_^ ]");
    private static final Pattern TEXT = Pattern.compile("\\\\text\\{([^{}]*+)}");
    private static final Pattern WORD = Pattern.compile("[^ ]{1,12} ?| ");

    private LatexPage() {}

    /** Whether a formula fits on a line without a break. */
    public static boolean isUnbroken(String math) {
        return width(math) <= FORMULA_WIDTH;
    }

    private static int width(String math) {
        return COMMAND.matcher(math.replaceAll(" (?:[-+=]|\\\\(?:le|ge|perp)) ", "xxx")
                        .replace("\\,", "")
                        .replace("[U+", "[UUU+"))
                .replaceAll("")
                .replaceAll("\\\\[a-zA-Z]+|\\\\.", "x")
                .length();
    }

    /** A formula that is too wide is put in a box, in which it breaks at its operators. */
    static String fitted(String math) {
        return isUnbroken(math) || math.contains("\\begin")
                ? math
                : box("0.72", "\\hangindent=2em $\\displaystyle " + breakable(math) + "$");
    }

    /** Users' text for the narrow column beside formulas. It is cut short where it would fill a page. */
    public static String label(String text) {
        String math = Notation.latexText(text);
        if (width(math) > LABEL_WIDTH * DISPLAY_LINES) {
            return label(text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, text.length()) * 3 / 4))
                    + "…");
        }
        return width(math) <= LABEL_WIDTH ? math : box("0.22", "$" + breakable(math) + "$");
    }

    private static String box(String share, String content) {
        return "\\parbox[t]{" + share + "\\linewidth}{\\raggedright" + content + "}";
    }

    /** Any text for a heading or a group that ends a paragraph, over as many lines as it needs. */
    public static String prose(String text) {
        String math = Notation.latexText(text);
        return "\\raggedright$"
                + (width(math) <= FORMULA_WIDTH * 3 / 4
                        ? math
                        : breakable(math).replace("\\allowbreak ", "\\allowbreak\n"))
                + "$";
    }

    /** Lets a line end after a factor, after a word, and within a word that is too long for one. */
    private static String breakable(String math) {
        return TEXT.matcher(math.replace("\\,", "\\,\\allowbreak "))
                .replaceAll(text -> Matcher.quoteReplacement(WORD.matcher(text.group(1))
                        .results()
                        .map(word -> "\\text{" + word.group() + "}")
                        .collect(Collectors.joining())))
                .replaceAll("(?<=[^{\\s])\\\\text\\{", "\\\\allowbreak $0");
    }

    /** Formulas below each other, each with its label or an empty one. */
    public static String aligned(List<String> formulas, List<String> labels) {
        List<String> rows = Lists.tabulate(
                formulas.size(),
                i -> "  & " + fitted(formulas.get(i)) + (labels.get(i).isEmpty() ? "" : " && " + label(labels.get(i))));
        return displays(rows, "\\begin{align*}\n", "\n\\end{align*}\n");
    }

    /** The rows of a table, in as many displays as keep each on a page. */
    public static String displays(List<String> rows, String opening, String closing) {
        StringBuilder latex = new StringBuilder();
        int lines = 0;
        for (String row : rows) {
            int height = height(row);
            boolean full = lines > 0 && lines + height > DISPLAY_LINES;
            latex.append(latex.isEmpty() ? opening : full ? closing + opening : " \\\\\n")
                    .append(row);
            lines = (full ? 0 : lines) + height;
        }
        return rows.isEmpty() ? "" : latex.append(closing).toString();
    }

    /** In lines, and rather too many. */
    private static int height(String row) {
        String[] boxes = row.split("\\\\parbox", -1);
        int lines = row.split("\\\\\\\\", -1).length;
        for (int i = 1; i < boxes.length; i++) {
            lines += width(boxes[i].replace("\\allowbreak", ""))
                    / (boxes[i].startsWith("[t]{0.72") ? FORMULA_WIDTH : LABEL_WIDTH);
        }
        return row.contains("\\frac") ? 2 * lines : lines;
    }
}
