package org.switchbench.expr;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Any text in LaTeX's math mode, with only what pdflatex and amsmath bring. */
final class LatexLetters {
    private static final String GREEK = "αβγδεϵζηθϑικλμνξπϖρϱσςτυϕφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    static final List<String> GREEK_NAMES = words("""
            alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho \
            varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi \
            Psi Omega""");

    /** These have no command, since they look like Latin letters or like plain signs. */
    private static final String LOOKALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο‐‑–—‘’“”";

    private static final String PLAIN = "ABEZHIKMNOPTXo----''\"\"";

    private static final String SIGNS = "≤≥≠≈≡∼∝±∓×÷·⋅∞∂∇∈∧∨¬∩∪⊥∥→←↔↑↓⇒⇔…ℓ∆∅∑∫√\\^~";
    private static final List<String> SIGN_NAMES = words("""
            le ge ne approx equiv sim propto pm mp times div cdot cdot infty partial nabla in wedge vee neg cap cup perp \
            parallel rightarrow leftarrow leftrightarrow uparrow downarrow Rightarrow Leftrightarrow ldots ell Delta \
            emptyset Sigma smallint surd backslash wedge sim""");

    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u20D7";
    private static final List<String> ACCENT_NAMES = words("grave acute hat tilde bar breve dot ddot check vec");

    /** What LaTeX's default fonts set as text. */
    private static final Pattern TEXT = Pattern.compile("[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĆćČčĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŮůŰűŹ-ž]");

    /** A character with the marks that combine with it. */
    private static final Pattern LETTER = Pattern.compile("(?s).\\p{M}{0,3}");

    private LatexLetters() {}

    private static List<String> words(String list) {
        return List.of(list.split(" ", -1));
    }

    static String of(String text) {
        StringBuilder latex = new StringBuilder();
        StringBuilder run = new StringBuilder();
        LETTER.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .forEach(written -> {
                    String letter = written.matches("[\\p{Cc}\\p{Z}]") ? " " : written;
                    String symbol = symbol(letter);
                    if (symbol == null) {
                        run.append(letter);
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

    /** Null for a letter that can stand in a run of text. */
    private static @Nullable String symbol(String letter) {
        String special = letter.length() == 1 ? special(letter.charAt(0)) : null;
        if (special != null || TEXT.matcher(letter).matches()) {
            return special;
        }
        String plain = Normalizer.normalize(letter, Normalizer.Form.NFKC);
        String name = String.valueOf(Character.getName(letter.codePointAt(0)));
        String simpler = plain.equals(letter) ? accented(letter) : of(plain);
        if (simpler == null || simpler.contains("[U+")) {
            return letter.codePoints()
                    .mapToObj(c -> c < 128 ? of(Character.toString(c)) : "\\text{" + Notation.codePoint(c) + "}")
                    .collect(Collectors.joining());
        }
        boolean raised = name.contains("SUPERSCRIPT") || name.startsWith("MODIFIER LETTER");
        return raised ? "{{}^{" + simpler + "}}" : name.contains("SUBSCRIPT") ? "{{}_{" + simpler + "}}" : simpler;
    }

    private static @Nullable String special(char c) {
        if (GREEK.indexOf(c) >= 0) {
            return "{\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "}";
        } else if (SIGNS.indexOf(c) >= 0) {
            return "{\\" + SIGN_NAMES.get(SIGNS.indexOf(c)) + "}";
        } else if (LOOKALIKES.indexOf(c) >= 0) {
            return "\\text{" + PLAIN.charAt(LOOKALIKES.indexOf(c)) + "}";
        }
        return switch (c) {
            case '{', '}', '$', '&', '#', '_', '%' -> "\\" + c;
            case '<', '>', '|' -> "{" + c + "}";
            case '−' -> "{-}";
            case '°' -> "{{}^{\\circ}}";
            case '′' -> "{{}^{\\prime}}";
            default -> null;
        };
    }

    /** Such as ẋ; null unless it is a letter under accents of mathematics. */
    private static @Nullable String accented(String letter) {
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        char base = parts.charAt(0);
        if (parts.length() == 1 || !parts.chars().skip(1).allMatch(mark -> ACCENTS.indexOf(mark) >= 0)) {
            return null;
        }
        String latex = base < 128 && Character.isLetter(base)
                ? String.valueOf(base)
                : GREEK.indexOf(base) >= 0 ? special(base) : null;
        for (int i = 1; latex != null && i < parts.length(); i++) {
            latex = "{\\" + ACCENT_NAMES.get(ACCENTS.indexOf(parts.charAt(i))) + "{" + latex + "}}";
        }
        return latex;
    }
}
