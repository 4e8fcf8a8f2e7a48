package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Keyword;

/**
 * What one key of a project file may hold.
 *
 * @param key empty for the entries of a list or of a table of the user's names
 * @param fallback the default as {@link TomlEditor#get} would give it; null when there is none or it depends on others
 * @param min the least value; {@link Double#MIN_VALUE} means positive
 * @param choices the words allowed; for an integer, those allowed beside numbers
 * @param fields a table's keys, or the one {@link #element} of a list, pair or map
 * @param shorthand the key that a lone value stands for, as {@code initial} in {@code x = 1}; empty if none
 */
public record Field(
        String key,
        Type type,
        String label,
        String help,
        @Nullable Object fallback,
        boolean required,
        double min,
        double max,
        List<String> choices,
        List<Field> fields,
        String shorthand) {
    public enum Type {
        TEXT,
        COLOR,
        /** The name of a state or of another quantity. */
        NAME,
        /** A number, or an expression of parameters. So is an integer. */
        NUMBER,
        INTEGER,
        BOOLEAN,
        CHOICE,
        FORMULA,
        /** Signs of switching functions, joined by and, or and not. */
        CONDITION,
        /** Two formulas around {@code <=}, {@code >=} or {@code ==}. */
        RELATION,
        /** A setting in the form {@code key=value}. */
        OVERRIDE,
        /** A table with fixed keys. */
        TABLE,
        /** A table whose keys are the user's names. */
        MAP,
        LIST,
        /** A list of exactly two. */
        PAIR,
        /** A column of a file: its heading in quotes, or its number. */
        COLUMN
    }

    /** What a member or an entry of this one may hold; null if there can be no such member. */
    public @Nullable Field field(Object segment) {
        return switch (type) {
            case TABLE -> {
                for (Field field : fields) {
                    if (field.key.equals(segment)) {
                        yield field;
                    }
                }
                yield null;
            }
            case MAP -> segment instanceof String ? element() : null;
            case LIST, PAIR -> segment instanceof Integer ? element() : null;
            default -> null;
        };
    }

    /** What each entry of a list, pair or map holds. */
    public Field element() {
        return fields.get(0);
    }

    @API(status = INTERNAL)
    public Field known(Object segment) {
        return Objects.requireNonNull(field(segment), () -> "no key " + segment + " in " + key);
    }

    @API(status = INTERNAL)
    public List<String> keys() {
        return fields.stream().map(Field::key).toList();
    }

    @API(status = INTERNAL)
    public static Field of(Type type, String key, String label, String help, Field... fields) {
        double any = Double.POSITIVE_INFINITY;
        return new Field(key, type, label, help, null, false, -any, any, List.of(), List.of(fields), "");
    }

    /** A list, pair or map of plain values. */
    @API(status = INTERNAL)
    public static Field of(Type type, Type element, String key, String label, String help) {
        return of(type, key, label, help, of(element, "", label, help));
    }

    @API(status = INTERNAL)
    public static Field choice(String key, String label, String help, Keyword[] choices) {
        return of(Type.CHOICE, key, label, help)
                .words(Arrays.stream(choices).map(Keyword::keyword).toList());
    }

    @API(status = INTERNAL)
    public Field words(List<String> words) {
        return new Field(key, type, label, help, fallback, required, min, max, words, fields, shorthand);
    }

    @API(status = INTERNAL)
    public Field orElse(Object value) {
        Object plain = value instanceof Keyword word
                ? word.keyword()
                : value instanceof Integer count ? Long.valueOf(count) : value;
        return new Field(key, type, label, help, plain, required, min, max, choices, fields, shorthand);
    }

    @API(status = INTERNAL)
    public Field needed() {
        return new Field(key, type, label, help, fallback, true, min, max, choices, fields, shorthand);
    }

    @API(status = INTERNAL)
    public Field between(double least, double most) {
        return new Field(key, type, label, help, fallback, required, least, most, choices, fields, shorthand);
    }

    @API(status = INTERNAL)
    public Field positive() {
        return between(Double.MIN_VALUE, Double.POSITIVE_INFINITY);
    }

    @API(status = INTERNAL)
    public Field shortFor(String member) {
        return new Field(key, type, label, help, fallback, required, min, max, choices, fields, member);
    }
}
