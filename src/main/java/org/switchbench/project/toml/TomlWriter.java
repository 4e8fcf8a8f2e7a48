package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.temporal.Temporal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.switchbench.model.Keyword;

/** Spells keys and values as TOML 1.0, so that any other tool reads what the editor writes. */
@API(status = INTERNAL)
public final class TomlWriter {
    /** Whole numbers up to here are exact as doubles, and short enough to read. */
    private static final double LARGEST_WHOLE = 1e15;

    private static final int ENTRIES_IN_LINE = 10;

    private TomlWriter() {}

    /** A value in the form that {@link TomlNode#plain} gives, with whole numbers as {@code Long}. */
    public static Object plain(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> plain = new LinkedHashMap<>();
            map.forEach((name, member) -> plain.put(name.toString(), plain(member)));
            return plain;
        } else if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::plain).toList();
        } else if (value instanceof Number number) {
            double real = number.doubleValue();
            return real == Math.rint(real) && Math.abs(real) < LARGEST_WHOLE ? (Object) (long) real : (Object) real;
        } else if (value instanceof Keyword word) {
            return word.keyword();
        } else if (value instanceof String || value instanceof Boolean || value instanceof Temporal) {
            return value;
        }
        throw new IllegalArgumentException("TOML has no value of " + value.getClass());
    }

    static String key(Object name) {
        String text = name.toString();
        return text.matches("[A-Za-z0-9_-]+") ? text : '"' + escape(text) + '"';
    }

    /** Spells names as a dotted key, without the indices among them. */
    public static String dotted(List<Object> segments) {
        return segments.stream()
                .filter(String.class::isInstance)
                .map(TomlWriter::key)
                .collect(Collectors.joining("."));
    }

    public static String value(Object value, String newline) {
        if (value instanceof Map<?, ?> map) {
            return map.isEmpty()
                    ? "{}"
                    : map.entrySet().stream()
                            .map(entry -> key(entry.getKey()) + " = " + value(entry.getValue(), newline))
                            .collect(Collectors.joining(", ", "{ ", " }"));
        } else if (value instanceof List<?> list && list.size() > NumberLists.LONGEST_SHORT) {
            return inLines(list, newline);
        } else if (value instanceof List<?> list) {
            return list.stream().map(item -> value(item, newline)).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof String text) {
            return string(text, newline);
        } else if (value instanceof Double number) {
            return number(number);
        }
        return value.toString();
    }

    /** No editor copes with a line of megabytes. */
    private static String inLines(List<?> list, String newline) {
        StringBuilder lines = new StringBuilder("[");
        for (int i = 0; i < list.size(); i++) {
            lines.append(i % ENTRIES_IN_LINE == 0 ? newline + "  " : " ")
                    .append(value(list.get(i), newline))
                    .append(',');
        }
        return lines.append(newline).append(']').toString();
    }

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        String text = Double.toString(value).replace(".0E", "e").replace('E', 'e');
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Text with backslashes, such as LaTeX, goes in single quotes where it can. */
    private static String string(String text, String newline) {
        boolean verbatim = text.contains("\\")
                && !text.contains("'")
                && text.chars().noneMatch(c -> Character.isISOControl(c) && c != '\n');
        String quote = verbatim ? "'" : "\"";
        if (!text.contains("\n")) {
            return quote + (verbatim ? text : escape(text)) + quote;
        }
        StringBuilder lines = new StringBuilder(quote.repeat(3));
        for (String line : text.split("\n", -1)) {
            lines.append(newline).append(verbatim ? line : escape(line));
        }
        return lines.append(quote.repeat(3)).toString();
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                escaped.append('\\').append(c);
            } else if (Character.isISOControl(c)) {
                escaped.append(c == '\t' ? "\\t" : String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
