package org.switchbench.project;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values that stand without quotes: numbers and booleans. No key of a project takes a date. */
final class TomlWords {
    /** Longer than any double needs, and short enough for the patterns' stack. */
    private static final int LONGEST = 400;

    private static final String DIGITS = "[0-9]++(?:_[0-9]++)*+";
    private static final String WHOLE = "[+-]?(?:0|(?!0)" + DIGITS + ")";
    private static final Pattern INTEGER = Pattern.compile(WHOLE);
    private static final Pattern FLOAT = Pattern.compile(WHOLE + "(?:\\." + DIGITS + ")?(?:[eE][+-]?" + DIGITS + ")?");
    private static final Pattern RADIX =
            Pattern.compile("0(?:x\\p{XDigit}(?:_?\\p{XDigit}){0,14}|o[0-7](?:_?[0-7]){0,20}|b[01](?:_?[01]){0,62})");

    private TomlWords() {}

    static Object read(TomlScanner in) {
        int start = in.at;
        while (isWordPart(in.peek())) {
            in.at++;
        }
        if (in.at == start) {
            throw in.expected("a value");
        }
        // A minus sign pasted from a paper can only mean one thing.
        String word = in.text.substring(start, in.at).replace('−', '-');
        Object value = parse(word);
        if (value == null) {
            throw in.error(start, in.at, advice(word));
        }
        if (value instanceof Double number && number.isInfinite() && !word.endsWith("inf")) {
            throw in.error(start, in.at, "this number is too large; the largest is about 1.8e308");
        }
        return value;
    }

    private static boolean isWordPart(int c) {
        return Character.isLetterOrDigit(c) || "+-−_.:".indexOf(c) >= 0;
    }

    static @Nullable Object parse(String word) {
        return switch (word) {
            case "true" -> true;
            case "false" -> false;
            case "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "nan", "+nan", "-nan" -> Double.NaN;
            default -> word.length() <= LONGEST ? number(word) : null;
        };
    }

    private static @Nullable Object number(String word) {
        String digits = word.replace("_", "");
        if (digits.length() < 19 && INTEGER.matcher(word).matches()) {
            return Long.parseLong(digits);
        }
        if (FLOAT.matcher(word).matches()) {
            return Double.parseDouble(digits);
        }
        if (RADIX.matcher(word).matches()) {
            return Long.parseLong(digits.substring(2), word.charAt(1) == 'x' ? 16 : word.charAt(1) == 'o' ? 8 : 2);
        }
        return null;
    }

    private static String advice(String word) {
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return "write true and false in lower case";
        } else if (word.matches("[+-]?(\\.\\d+|\\d+\\.)([eE][+-]?\\d+)?")) {
            return "a number needs a digit on both sides of its point, as in 0.5 or 2.0";
        } else if (word.matches("[+-]?0\\d[\\d.]*")) {
            return "a number must not start with an extra 0";
        } else if (word.matches("\\d{4}-\\d\\d-\\d\\d.*|\\d\\d:\\d\\d.*")) {
            return "a date or a time of day has no meaning here; put it in quotes if it is text";
        }
        return "this is not a number; text and expressions need quotes, as in \"2*pi\"";
    }
}
