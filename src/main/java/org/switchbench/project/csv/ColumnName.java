package org.switchbench.project.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a project names a column.
 *
 * @param text a heading, or a number counted from one; empty if the column is to be found
 * @param quoted whether it was written as text, which is a heading first and a number only failing that
 */
@API(status = INTERNAL)
public record ColumnName(String text, boolean quoted) {
    public static final ColumnName NONE = new ColumnName("", true);

    /** From a value of a project, which is a whole number or text. */
    public static ColumnName of(@Nullable Object value) {
        return value == null ? NONE : new ColumnName(value.toString(), !(value instanceof Number));
    }

    /** What is typed into a field or a setting, as a value of a project: digits are a number unless they are quoted. */
    public static Object typed(String text) {
        String bare = text.strip();
        return bare.matches("[1-9][0-9]{0,5}") ? Long.valueOf(bare) : bare.replaceFirst("^\"(.*)\"$", "$1");
    }

    boolean given() {
        return !text.isEmpty();
    }

    /** The column that this counts to, from zero; −1 if it is no number. */
    int index() {
        return text.matches("[1-9][0-9]{0,5}") ? Integer.parseInt(text) - 1 : -1;
    }
}
