package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How names, numbers and users' text are spelt for reading, in plain text and in LaTeX. */
public final class Notation {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega "
                            + "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                    .split(" ", -1));
    /** A stem and a subscript, which follows an underscore or a '#', or is the trailing digits. */
    private static final Pattern INDEXED = Pattern.compile("([^_#]+)[_#](.+)|([^_#]*[^_#0-9₀-₉])([0-9₀-₉]+)");

    /** About as many letters of mathematics as fit on a line of an article, beside a name. */
    private static final int LATEX_LINE = 55;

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
        int letters = math.replaceAll("\\\\[a-zA-Z]+|[\\\\{}_^, ]", "").length();
        return letters <= LATEX_LINE || math.contains("\\begin")
                ? math
                : "\\parbox[t]{0.72\\linewidth}{\\raggedright\\hangindent=2em $\\displaystyle " + math + "$}";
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
        if (stem == 3 && indexed.group(stem).length() > 1 && !GREEK_NAMES.contains(indexed.group(stem))) {
            return latexText(name);
        }
        return latexWord(indexed.group(stem)) + "_{" + latexWord(indexed.group(stem + 1)) + "}";
    }

    private static String latexWord(String word) {
        if (word.length() == 2 && (word.endsWith("ᵖ") || word.endsWith("ⁿ"))) {
            return latexWord(word.substring(0, 1)) + (word.endsWith("ᵖ") ? "^{\\mathrm{p}}" : "^{\\mathrm{n}}");
        }
        if (GREEK_NAMES.contains(word) || word.equals("epsilon")) {
            return "{\\" + word + "}";
        }
        if (word.matches("[0-9₀-₉,]+")) {
            return Normalizer.normalize(word, Normalizer.Form.NFKC);
        }
        return word.matches("[A-Za-z]") ? word : latexText(word);
    }

    /** Any text as upright text in LaTeX's math mode. Nothing in it can act as a command. */
    public static String latexText(String text) {
        StringBuilder latex = new StringBuilder();
        StringBuilder run = new StringBuilder();
        text.codePoints().forEach(c -> {
            String symbol = latexSymbol(c);
            if (symbol == null) {
                run.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
            } else {
                flush(run, latex).append(symbol);
            }
        });
        return flush(run, latex).toString();
    }

    private static StringBuilder flush(StringBuilder run, StringBuilder latex) {
        if (!run.isEmpty()) {
            latex.append("\\text{").append(run).append('}');
            run.setLength(0);
        }
        return latex;
    }

    private static @Nullable String latexSymbol(int c) {
        int greek = GREEK.indexOf(c == 'µ' ? 'μ' : c);
        if (greek >= 0) {
            return "{\\" + GREEK_NAMES.get(greek) + "}";
        }
        if (c >= '₀' && c <= '₉') {
            return "{}_{" + (c - '₀') + "}";
        }
        return switch (c) {
            case '\\' -> "{\\backslash}";
            case '^' -> "{\\wedge}";
            case '~' -> "{\\sim}";
            case '{', '}', '$', '&', '#', '_', '%' -> "\\" + (char) c;
            case '<', '>', '|' -> "{" + (char) c + "}";
            default -> null;
        };
    }
}
