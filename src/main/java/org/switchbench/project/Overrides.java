package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.switchbench.expr.Spelling;
import org.switchbench.model.KeyPath;
import org.switchbench.project.csv.ColumnName;
import org.switchbench.project.schema.SchemaCheck;
import org.switchbench.project.toml.KeyPaths;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlNode;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlOutline;

/**
 * Settings of the form {@code key=value}, as given to {@code --set} and in lessons. Entries of a list are counted from
 * one, as in {@code regions[2].where}. The value is TOML, or else text that needs no quotes.
 */
public final class Overrides {
    private static final Pattern SEGMENT = Pattern.compile("[^.\\[\\]\"\\s]+");

    /** A setting taken apart; {@code valueStart} is where the value begins in it. */
    @API(status = INTERNAL)
    public record Setting(KeyPath key, Field field, int valueStart, String value) {}

    private Overrides() {}

    /** The text with each setting made in turn. The exception for a bad key has that setting as its text. */
    public static String apply(String text, List<String> settings) {
        String changed = text;
        for (String written : settings) {
            Setting setting = parse(TomlDocument.of(changed), written);
            changed = TomlEditor.set(changed, setting.key(), value(setting, written));
        }
        return changed;
    }

    @API(status = INTERNAL)
    public static Setting parse(TomlDocument document, String setting) {
        int equals = setting.indexOf('=');
        if (equals < 0 || setting.substring(equals + 1).isBlank()) {
            throw new ProjectException(
                    setting, new Span(0, setting.length()), "expected KEY=VALUE, as in simulation.steps=100");
        }
        KeyPath key = KeyPath.ROOT;
        Field field = Schema.ROOT;
        for (Matcher part = SEGMENT.matcher(setting).region(0, equals); part.find(); ) {
            String name = part.group();
            String mistake = mistake(document, key, field, name);
            if (!mistake.isEmpty()) {
                throw new ProjectException(setting, new Span(part.start(), part.end()), mistake);
            }
            Object segment = field.field(0) == null ? name : Integer.valueOf(Integer.parseInt(name) - 1);
            key = key.child(segment);
            field = field.known(segment);
        }
        if (key.equals(KeyPath.ROOT)) {
            throw new ProjectException(setting, new Span(0, equals + 1), "the key before '=' is missing");
        }
        return new Setting(key, field, equals + 1, setting.substring(equals + 1).strip());
    }

    /** Why a name cannot follow a key, or nothing. A symbol must exist, or a typing slip would go unnoticed. */
    private static String mistake(TomlDocument document, KeyPath key, Field field, String name) {
        TomlNode node = document.find(key);
        if (field.field(0) != null) {
            int size = node instanceof Array array ? array.items.size() : 0;
            boolean listed = name.matches("[1-9][0-9]{0,8}") && Integer.parseInt(name) <= size;
            return listed ? "" : size == 0 ? key + " has no entries" : "choose from " + key + "[1] to [" + size + "]";
        } else if (KeyPaths.depth(key) == 1 && Schema.SYMBOL_TABLES.contains(field.key())) {
            List<String> names = node instanceof Table table ? List.copyOf(table.members.keySet()) : List.of();
            return names.contains(name) ? "" : "[" + key + "] has no '" + name + "'" + Spelling.suggestion(name, names);
        } else if (field.field(name) != null) {
            return "";
        } else if (field.type() != Field.Type.TABLE) {
            return key + " is a single value and has no key '" + name + "'";
        }
        for (String table : Schema.SYMBOL_TABLES) {
            if (field == Schema.ROOT && document.find(KeyPath.of(table, name)) != null) {
                return "unknown key '" + name + "'; did you mean '" + table + "." + name + "'?";
            }
        }
        return SchemaCheck.unknownKey(name, field);
    }

    private static Object value(Setting setting, String written) {
        String value = setting.value();
        if (setting.field().type() == Field.Type.TEXT && !value.startsWith("\"") && !value.startsWith("'")) {
            return value;
        } else if (setting.field().type() == Field.Type.COLUMN && !value.startsWith("'")) {
            return ColumnName.typed(value);
        }
        try {
            Table parsed = TomlOutline.parse("value = " + value).root();
            TomlNode node = parsed.child("value");
            return node != null && parsed.members.size() == 1 ? node.plain() : value;
        } catch (ProjectException mistake) {
            if (value.startsWith("[") || value.startsWith("{")) {
                throw new ProjectException(
                        written,
                        new Span(setting.valueStart(), written.length()),
                        mistake.diagnostics().get(0).message());
            }
            return value;
        }
    }
}
