package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.switchbench.expr.Spelling;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.Limits;
import org.switchbench.project.Schema;
import org.switchbench.project.toml.KeyPaths;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlNode;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlWriter;

/** Checks a document's keys, types and words against the {@link Schema}. Ranges wait until parameters are known. */
@API(status = INTERNAL)
public final class SchemaCheck {
    private final Findings findings;

    private SchemaCheck(Findings findings) {
        this.findings = findings;
    }

    static void run(TomlDocument document, Findings findings) {
        // A newer file's new keys would each be an error, and none of those would name the cause.
        if (document.root().child("format") instanceof Scalar format
                && format.value instanceof Number version
                && version.doubleValue() > RootSchema.FORMAT) {
            findings.error(
                    KeyPath.of("format"),
                    "this file is in format " + format.span().of(document.text())
                            + ", but this version of Switchbench reads format " + RootSchema.FORMAT
                            + " only; open it with a newer version");
            throw findings.exception();
        }
        new SchemaCheck(findings).check(KeyPath.ROOT, document.root(), Schema.ROOT);
    }

    private void check(KeyPath path, TomlNode node, Field field) {
        if (node instanceof Scalar && !field.shorthand().isEmpty()) {
            check(path, node, field.known(field.shorthand()));
        } else if (!fits(node, field)) {
            findings.error(path, "expected " + expectation(path, field) + ", but found " + description(node));
        } else if (node instanceof Table table) {
            members(path, table, field);
        } else if (node instanceof Array array) {
            int limit = field.element().type() == Field.Type.NUMBER ? Limits.SIGNAL_POINTS : Limits.ENTRIES;
            requireAtMost(path, array.items.size(), limit);
            for (int i = 0; i < array.items.size(); i++) {
                check(path.child(i), array.items.get(i), field.element());
            }
        } else if (field.type() == Field.Type.CHOICE && !field.choices().contains(node.plain())) {
            String word = node.plain().toString();
            findings.error(path, "'" + word + "' is not one of " + list(field.choices()) + near(word, field.choices()));
        }
    }

    private void members(KeyPath path, Table table, Field field) {
        requireAtMost(path, table.members.size(), Limits.ENTRIES);
        table.members.forEach((name, member) -> {
            Field inner = field.field(name);
            if (inner == null) {
                findings.keyError(path.child(name), unknownKey(name, field));
            } else {
                check(path.child(name), member, inner);
            }
        });
        if (field.required() && field.type() == Field.Type.MAP && table.members.isEmpty()) {
            findings.error(path, "at least one entry is needed");
        }
        for (Field inner : field.fields()) {
            // A misspelt key has been reported already, with this one as its suggestion.
            if (inner.required()
                    && !table.members.containsKey(inner.key())
                    && table.members.keySet().stream()
                            .noneMatch(name -> field.field(name) == null
                                    && !near(name, List.of(inner.key())).isEmpty())) {
                findings.error(
                        path,
                        field == Schema.ROOT
                                ? "a project needs a [" + inner.key() + "] table"
                                : "the key '" + inner.key() + "' is missing");
            }
        }
    }

    private void requireAtMost(KeyPath path, int size, int limit) {
        if (size > limit) {
            findings.error(path, size + " entries are more than the limit of " + limit);
            throw findings.exception();
        }
    }

    public static String unknownKey(String name, Field table) {
        String hint = Spelling.suggestion(name, table.keys());
        if (hint.isEmpty() && table != Schema.ROOT && Schema.ROOT.field(name) != null) {
            hint = "; it belongs at the top level";
        }
        if (hint.isEmpty()) {
            String homes = Schema.ROOT.fields().stream()
                    .filter(other -> other.keys().contains(name) && !name.isEmpty())
                    .map(other -> "[" + other.key() + "]")
                    .collect(Collectors.joining(" or "));
            hint = homes.isEmpty() ? "; the keys here are " + list(table.keys()) : "; it belongs in " + homes;
        }
        return "unknown key '" + name + "'" + hint;
    }

    /** Also finds a word from its beginning, as in "radau" or "gauss". */
    private static String near(String word, List<String> choices) {
        return choices.stream()
                .filter(choice -> word.length() > 2 && choice.startsWith(word))
                .findFirst()
                .map(choice -> "; did you mean '" + choice + "'?")
                .orElseGet(() -> Spelling.suggestion(word, choices));
    }

    private static String list(List<String> words) {
        return String.join(", ", words);
    }

    private static boolean fits(TomlNode node, Field field) {
        Object value = node instanceof Scalar scalar ? scalar.value : node;
        return switch (field.type()) {
            case TABLE, MAP -> node instanceof Table;
            case LIST -> node instanceof Array;
            case PAIR -> node instanceof Array array && array.items.size() == 2;
            case BOOLEAN -> value instanceof Boolean;
            case NUMBER, INTEGER, FORMULA -> value instanceof Number || value instanceof String;
            case TEXT, COLUMN -> value instanceof String || value instanceof Long;
            case COLOR, NAME, CHOICE, CONDITION, RELATION, OVERRIDE -> value instanceof String;
        };
    }

    private static String expectation(KeyPath path, Field field) {
        String name = TomlWriter.dotted(path.segments());
        return switch (field.type()) {
            case TABLE, MAP -> KeyPaths.depth(path) == 1 ? "a table, written [" + name + "]" : "a table, { … }";
            case LIST ->
                field.element().type() == Field.Type.TABLE ? "entries written [[" + name + "]]" : "a list, [ … ]";
            case PAIR -> "a list of two";
            case BOOLEAN -> "true or false, without quotes";
            case NUMBER, FORMULA -> "a number or an expression in quotes";
            case INTEGER -> "a whole number";
            case COLUMN -> "a heading in quotes, or a column's number";
            case CHOICE -> "one of " + list(field.choices()) + ", in quotes";
            case TEXT, COLOR, NAME, CONDITION, RELATION, OVERRIDE -> "text in quotes";
        };
    }

    private static String description(TomlNode node) {
        if (node instanceof Scalar scalar) {
            return scalar.value instanceof String
                    ? "text"
                    : scalar.value instanceof Number ? "a number" : scalar.value.toString();
        }
        return node instanceof Array array ? "a list of " + array.items.size() : "a table";
    }
}
