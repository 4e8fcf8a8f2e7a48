package org.switchbench.expr;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into tokens. Typographic signs, as pasted from a paper, become their plain spelling. */
public final class Lexer {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_₀-₉]*+";
    private static final Pattern WHOLE_NAME = Pattern.compile(NAME);
    private static final Pattern TOKEN = Pattern.compile("(?<space>[\\s\\p{Z}\\p{Cf}]++)"
            + "|(?<number>(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+−–]?[0-9]++)?+)"
            + "|(?<name>" + NAME + ")"
            + "|(?<power>[⁺⁻]?[⁰¹²³⁴-⁹]++)"
            + "|(?<sign>\\*\\*|<=|>=|==|[-+*/^(),<>=−–×·⋅∗÷∕≤≥])|(?s:.)");
    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("**", "^"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("⋅", "*"),
            Map.entry("∗", "*"),
            Map.entry("÷", "/"),
            Map.entry("∕", "/"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="));

    private Lexer() {}

    public enum Kind {
        NUMBER,
        NAME,
        SIGN,
        /** A superscript exponent; its text is the number. */
        POWER,
        /** A character that no formula may hold. */
        UNKNOWN,
        END
    }

    public record Token(Kind kind, String text, int start, int end) {
        public boolean is(String spelling) {
            return text.equals(spelling);
        }

        public ExprException error(String message) {
            return new ExprException(message, start, end);
        }
    }

    /** The tokens, closed by one of kind END. It never fails, so editors can use it on unfinished text. */
    public static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher match = TOKEN.matcher(text);
        while (match.find()) {
            if (match.group("space") == null) {
                tokens.add(token(match));
            }
        }
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
        tokens.add(new Token(Kind.END, "", Math.max(0, end - 1), end));
        return tokens;
    }

    private static Token token(Matcher match) {
        String text = match.group();
        if (match.group("name") != null) {
            return new Token(Kind.NAME, text, match.start(), match.end());
        }
        if (match.group("sign") != null) {
            return new Token(Kind.SIGN, PLAIN.getOrDefault(text, text), match.start(), match.end());
        }
        if (match.group("number") == null && match.group("power") == null) {
            return new Token(Kind.UNKNOWN, text, match.start(), match.end());
        }
        String number = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        return new Token(match.group("number") != null ? Kind.NUMBER : Kind.POWER, number, match.start(), match.end());
    }

    /** Whether a formula could spell this as one name. */
    public static boolean isName(String text) {
        return WHOLE_NAME.matcher(text).matches();
    }
}
