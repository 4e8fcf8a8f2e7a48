package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** How names, numbers and users' text are spelt for reading, in plain text and in LaTeX. */
public final class Notation {
    /** A stem and a subscript, which follows an underscore or a '#', or is the trailing digits. */
    private static final Pattern INDEXED = Pattern.compile("([^_#]+)[_#](.+)|([^_#]*[^_#0-9₀-₉])([0-9₀-₉]+)");

    private Notation() {}

    /** A number with at most so many significant digits, in the shortest spelling that a formula accepts. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return Rounded.of(value, digits).toString();
    }

    /** What stands in for a character that cannot be shown, such as {@code [U+6469]}. */
    @API(status = INTERNAL)
    public static String codePoint(int character) {
        return String.format(Locale.ROOT, "[U+%04X]", character);
    }

    /** A line of a LaTeX display. One that is too wide for a page is put in a box, in which it breaks at its operators. */
    public static String latexFitted(String math) {
        return LatexPage.fitted(math);
    }

    /** A generated name with a true subscript: {@code α#12} reads α₁₂. Users' names stay as they are. */
    public static String plainName(String name) {
        int mark = name.indexOf('#');
        if (mark < 0) {
            return name;
        }
        StringBuilder text = new StringBuilder(name.substring(0, mark));
        name.substring(mark + 1).chars().forEach(c -> text.append((char) (c >= '0' && c <= '9' ? c - '0' + '₀' : c)));
        return text.toString();
    }

    /** A name in LaTeX's math mode: {@code omega_1} is ω₁, and a word is upright. */
    public static String latexName(String name) {
        Matcher indexed = INDEXED.matcher(name);
        if (!indexed.matches()) {
            return latexWord(name);
        }
        int stem = indexed.group(1) != null ? 1 : 3;
        // The digits of a word, as in gal80, are part of it.
        if (stem == 3 && indexed.group(stem).length() > 1 && !LatexLetters.GREEK_NAMES.contains(indexed.group(stem))) {
            return latexText(name);
        }
        String subscript = latexWord(indexed.group(stem + 1));
        return LatexPage.isUnbroken(subscript)
                ? latexWord(indexed.group(stem)) + "_{" + subscript + "}"
                : latexText(name);
    }

    private static String latexWord(String word) {
        if (word.length() == 2 && (word.endsWith("ᵖ") || word.endsWith("ⁿ"))) {
            return latexWord(word.substring(0, 1)) + (word.endsWith("ᵖ") ? "^{\\mathrm{p}}" : "^{\\mathrm{n}}");
        }
        if (LatexLetters.GREEK_NAMES.contains(word)) {
            return "{\\" + word + "}";
        }
        if (word.matches("[0-9₀-₉,]+")) {
            return Normalizer.normalize(word, Normalizer.Form.NFKC);
        }
        return word.matches("[A-Za-z]") ? word : latexText(word);
    }

    /**
     * Any text as upright text in LaTeX's math mode. Nothing in it can act as a command, and a character that pdflatex
     * cannot set is given as its {@link #codePoint}.
     */
    public static String latexText(String text) {
        return LatexLetters.of(text);
    }
}
