package org.switchbench.project;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.project.toml.Assignment;
import org.switchbench.project.toml.KeyPaths;
import org.switchbench.project.toml.Renaming;
import org.switchbench.project.toml.Reordering;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlNode;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlWriter;

/**
 * Reads and changes single values of a project's text. An edit returns the new text, in which everything else,
 * comments and layout included, is as it was. The text must be valid TOML, or a {@link ProjectException} is thrown;
 * it need not be a valid project.
 *
 * <p>Shorthand is transparent: {@code states.x.initial} names the 1 in both {@code x = 1} and {@code x = { initial =
 * 1 }}, and setting {@code states.x.min} turns the first into the second.
 */
public final class TomlEditor {
    /** Decimal numbers that TOML takes as they are and that are sure to be in range. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("[-+]?(0|[1-9]\\d{0,17})(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");

    private TomlEditor() {}

    /** A {@code Long}, {@code Double}, {@code Boolean}, {@code String}, {@code List} or {@code Map}; null if missing. */
    public static @Nullable Object get(String text, KeyPath key) {
        TomlNode node = find(text, key);
        return node == null ? null : node.plain();
    }

    public static boolean has(String text, KeyPath key) {
        return find(text, key) != null;
    }

    /** What a text field shows: a string without its quotes, anything else as written, and nothing if missing. */
    public static String raw(String text, KeyPath key) {
        TomlNode node = find(text, mainValue(text, key));
        if (node == null) {
            return "";
        } else if (node instanceof Scalar scalar && scalar.value instanceof String string) {
            return string;
        }
        return node.literal() ? node.span().of(text) : TomlWriter.value(node.plain(), "\n");
    }

    /** A table's keys in the order of the text; none if it is missing. */
    public static List<String> keys(String text, KeyPath table) {
        return find(text, table) instanceof Table found ? List.copyOf(found.members.keySet()) : List.of();
    }

    /** The number of entries in a list; 0 if it is missing. */
    public static int size(String text, KeyPath list) {
        return find(text, list) instanceof Array found ? found.items.size() : 0;
    }

    /** Where a value, or a section's header, stands in the text. */
    public static @Nullable Span range(String text, KeyPath key) {
        TomlNode node = find(text, key);
        return node == null ? null : node.span();
    }

    /**
     * Sets a number, string, boolean, keyword, list or map, and makes any table that is missing on the way. A list or
     * map replaces the old one, but the parts that are equal keep their spelling.
     */
    public static String set(String text, KeyPath key, Object value) {
        Object plain = TomlWriter.plain(value);
        if (plain instanceof Map || plain instanceof List) {
            return Assignment.put(text, key, plain);
        }
        boolean lone = isShorthand(key) && !(TomlDocument.of(text).find(KeyPaths.parent(key)) instanceof Table);
        return Assignment.put(text, lone ? KeyPaths.parent(key) : mainValue(text, key), plain);
    }

    /** Sets what was typed into a field: a plain number as it is spelled, and anything else in quotes. */
    public static String setFormula(String text, KeyPath key, String typed) {
        String spelling = typed.strip();
        if (!PLAIN_NUMBER.matcher(spelling).matches()) {
            return set(text, key, spelling);
        }
        String changed = set(text, key, Double.parseDouble(spelling));
        Span span = range(changed, mainValue(changed, key));
        return span == null ? changed : span.replace(changed, spelling);
    }

    /** Removes a key, a table or an entry of a list, if it is there. */
    public static String remove(String text, KeyPath key) {
        KeyPath written = written(text, key);
        return written.equals(key) ? Assignment.remove(text, key) : Assignment.put(text, written, Map.of());
    }

    /** Adds a last entry to a list, which is made if it is missing. */
    public static String append(String text, KeyPath list, Object value) {
        return Assignment.put(text, list.child(size(text, list)), TomlWriter.plain(value));
    }

    public static String insert(String text, KeyPath list, int index, Object value) {
        return move(append(text, list, value), list.child(size(text, list)), index);
    }

    /** Moves an entry of a list, or a key of a table, so that it stands at an index among its siblings. */
    public static String move(String text, KeyPath key, int index) {
        return Reordering.move(text, key, index);
    }

    /** Renames one key and none of its uses. A name that the table already has is refused. */
    public static String renameKey(String text, KeyPath key, String name) {
        return Renaming.key(TomlDocument.of(text), key, name);
    }

    /** Renames a parameter, state, control, signal, definition or switching function, and every use of it. */
    public static String rename(String text, String symbol, String name) {
        return Renaming.symbol(TomlDocument.of(text), symbol, name);
    }

    /** The keys at which a symbol is used, without the one that defines it. */
    public static List<KeyPath> uses(String text, String symbol) {
        return Renaming.uses(TomlDocument.of(text), symbol);
    }

    private static @Nullable TomlNode find(String text, KeyPath key) {
        return TomlDocument.of(text).find(written(text, key));
    }

    /** {@code states.x} for {@code states.x.initial}, if the text says {@code x = 1}. */
    private static KeyPath written(String text, KeyPath key) {
        return isShorthand(key) && TomlDocument.of(text).find(KeyPaths.parent(key)) instanceof Scalar
                ? KeyPaths.parent(key)
                : key;
    }

    /** {@code states.x.initial} for {@code states.x}, if that is a table. A horizon's table is no such wrapper. */
    private static KeyPath mainValue(String text, KeyPath key) {
        Field field = Schema.at(key);
        if (field == null || !field.key().isEmpty() || field.shorthand().isEmpty()) {
            return key;
        }
        return TomlDocument.of(text).find(key) instanceof Table ? key.child(field.shorthand()) : key;
    }

    private static boolean isShorthand(KeyPath key) {
        Field owner = key.segments().isEmpty() ? null : Schema.at(KeyPaths.parent(key));
        return owner != null
                && !owner.shorthand().isEmpty()
                && owner.shorthand().equals(KeyPaths.last(key));
    }
}
