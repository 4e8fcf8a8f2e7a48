package org.switchbench.project.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Spelling;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.Quantity;
import org.switchbench.project.Field;
import org.switchbench.project.toml.KeyPaths;
import org.switchbench.project.toml.TomlNode;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlWriter;

/**
 * One key of a document as the reader sees it. What is missing gives the schema's default. What is wrong is reported,
 * by {@link SchemaCheck} or here, and gives a harmless stand-in, so that reading goes on to the next mistake.
 */
record Value(KeyPath key, @Nullable TomlNode node, Field field, Constants constants, Findings findings) {
    /** A count such as "0.1*30" is whole although rounding leaves it a few units in the last place off. */
    private static final double WHOLE_WITHIN = 1e-12;

    Value get(Object segment) {
        Field inner = field.known(segment);
        if (node instanceof Scalar && segment.equals(field.shorthand())) {
            return new Value(key, node, inner, constants, findings);
        }
        return new Value(key.child(segment), node == null ? null : node.child(segment), inner, constants, findings);
    }

    boolean present() {
        return node != null;
    }

    String name() {
        return KeyPaths.last(key).toString();
    }

    void error(String message) {
        findings.error(key, message);
    }

    <T> @Nullable T optional(Function<Value, T> read) {
        return present() ? read.apply(this) : null;
    }

    /** Reads each entry of a list, or each member of a table of names. */
    <T> List<T> list(Function<Value, T> read) {
        List<T> items = new ArrayList<>();
        if (node instanceof Array array && field.field(0) != null) {
            for (int i = 0; i < array.items.size(); i++) {
                items.add(read.apply(get(i)));
            }
        } else {
            items.addAll(map(read).values());
        }
        return Collections.unmodifiableList(items);
    }

    <T> Map<String, T> map(Function<Value, T> read) {
        Map<String, T> members = new LinkedHashMap<>();
        if (node instanceof Table table && field.type() == Field.Type.MAP) {
            table.members.keySet().forEach(name -> members.put(name, read.apply(get(name))));
        }
        return Collections.unmodifiableMap(members);
    }

    private @Nullable Object scalar() {
        return node instanceof Scalar scalar ? scalar.value : field.fallback();
    }

    String text() {
        Object value = scalar();
        return value == null ? "" : value.toString();
    }

    boolean flag() {
        return Boolean.TRUE.equals(scalar());
    }

    <E extends Keyword> E choice(E[] choices) {
        for (E choice : choices) {
            if (choice.keyword().equals(scalar())) {
                return choice;
            }
        }
        return choices[0];
    }

    Formula formula() {
        Object value = scalar();
        if (value instanceof Double number && !Double.isFinite(number)) {
            error("must be a finite number");
            return new Formula("1", key);
        }
        return formula(value, key);
    }

    static Formula formula(@Nullable Object value, KeyPath key) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new Formula(value instanceof Long ? value.toString() : TomlWriter.number(number.doubleValue()), key);
        }
        return new Formula(value instanceof String text ? text : "1", key);
    }

    Quantity quantity() {
        return new Quantity(number(), formula());
    }

    double number() {
        double value = unchecked();
        if (!Double.isNaN(value) && (value < field.min() || value > field.max())) {
            error("must be " + range() + ", not " + TomlWriter.number(value));
        }
        return Math.max(field.min(), Math.min(field.max(), Double.isNaN(value) ? 1 : value));
    }

    /** A number that may be left out or written as the infinity that it then has. */
    double bound(double infinity) {
        return node == null || Double.valueOf(infinity).equals(scalar()) ? infinity : number();
    }

    int integer() {
        String hint = scalar() instanceof String word ? Spelling.suggestion(word, field.choices()) : "";
        if (!hint.isEmpty() && !constants.names().contains(text())) {
            error("expected a whole number" + hint);
            return 1;
        }
        double value = number();
        if (Math.abs(value - Math.rint(value)) > WHOLE_WITHIN * Math.abs(value)) {
            error("must be a whole number, not " + TomlWriter.number(value));
        }
        return (int) Math.round(value);
    }

    private double unchecked() {
        Object value = scalar();
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        Formula formula = formula();
        return value instanceof String ? constants.evaluate(formula) : Double.NaN;
    }

    private String range() {
        if (field.min() == Double.MIN_VALUE) {
            return "positive";
        } else if (field.max() == Double.POSITIVE_INFINITY) {
            return "at least " + spelled(field.min());
        }
        return field.min() == field.max()
                ? spelled(field.min())
                : "between " + spelled(field.min()) + " and " + spelled(field.max());
    }

    private static String spelled(double number) {
        return TomlWriter.value(TomlWriter.plain(number), "");
    }
}
