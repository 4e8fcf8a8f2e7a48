package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;

/** Makes the value at a key equal to a given one, or takes it away, touching as little text as possible. */
@API(status = INTERNAL)
public final class Assignment {
    /** Each entry that is added or removed costs a parse, so a list longer than this is written afresh. */
    private static final int LONGEST_MERGED = 64;

    private Assignment() {}

    /** The value must be in the form of {@link TomlWriter#plain}. */
    public static String put(String text, KeyPath path, Object value) {
        TomlDocument document = TomlDocument.of(text);
        Map<KeyPath, Object> scalars = new HashMap<>();
        collectScalars(path, document.find(path), value, scalars);
        return reshape(document.withScalars(scalars).text(), path, value);
    }

    /** The single values that differ, which can all be replaced at once. */
    private static void collectScalars(KeyPath path, @Nullable TomlNode node, Object value, Map<KeyPath, Object> into) {
        if (node == null) {
            return;
        }
        if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> collectScalars(path.child(name), node.child(name), member, into));
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                collectScalars(path.child(i), node.child(i), items.get(i), into);
            }
        } else if (node instanceof TomlNode.Scalar
                && !TomlWriter.plain(node.plain()).equals(value)) {
            into.put(path, value);
        }
    }

    private static String reshape(String text, KeyPath path, Object value) {
        TomlDocument document = TomlDocument.of(text);
        TomlNode node = document.find(path);
        if (node == null) {
            return Insertion.add(document, path, value);
        } else if (node instanceof Table table && value instanceof Map<?, ?> members) {
            return merge(text, path, table, members);
        } else if (TomlWriter.plain(node.plain()).equals(value)) {
            return text;
        } else if (node instanceof Array array && value instanceof List<?> items && mergeable(array, items)) {
            return merge(text, path, array, items);
        } else if (node.literal()) {
            return node.span.replace(text, TomlWriter.value(value, Lines.separator(text)));
        } else if (KeyPaths.last(path) instanceof Integer index
                && document.find(KeyPaths.parent(path)) instanceof Array sections) {
            return withEntry(text, KeyPaths.parent(path), sections, index, value);
        }
        return put(remove(text, path), path, value);
    }

    /** A list of sections can hold only tables, so for any other entry it is written afresh in brackets. */
    static String withEntry(String text, KeyPath path, Array sections, int index, Object value) {
        List<Object> items = new ArrayList<>();
        sections.items.forEach(item -> items.add(TomlWriter.plain(item.plain())));
        items.subList(index, Math.min(index + 1, items.size())).clear();
        items.add(index, value);
        return put(remove(text, path), path, items);
    }

    private static boolean mergeable(Array array, List<?> items) {
        return array.literal()
                ? Math.max(array.items.size(), items.size()) <= LONGEST_MERGED
                : !items.isEmpty() && items.stream().allMatch(Map.class::isInstance);
    }

    private static String merge(String text, KeyPath path, Table table, Map<?, ?> members) {
        String merged = text;
        for (Map.Entry<?, ?> member : members.entrySet()) {
            merged = reshape(merged, path.child(member.getKey()), member.getValue());
        }
        for (String name : table.members.keySet()) {
            merged = members.containsKey(name) ? merged : remove(merged, path.child(name));
        }
        return merged;
    }

    private static String merge(String text, KeyPath path, Array array, List<?> items) {
        String merged = text;
        for (int i = 0; i < items.size(); i++) {
            merged = reshape(merged, path.child(i), items.get(i));
        }
        for (int i = array.items.size() - 1; i >= items.size(); i--) {
            merged = remove(merged, path.child(i));
        }
        return merged;
    }

    public static String remove(String text, KeyPath path) {
        TomlDocument document = TomlDocument.of(text);
        if (document.find(path) == null) {
            return text;
        }
        KeyPath parent = KeyPaths.parent(path);
        if (document.find(parent) instanceof Array array && array.literal()) {
            return CommaList.of(text, array).remove((Integer) KeyPaths.last(path));
        }
        // From the back, so that the indices in the paths of the earlier statements stay true.
        List<Statement> doomed = new Layout(document).within(path);
        String rest = text;
        for (int i = doomed.size() - 1; i >= 0; i--) {
            Statement statement = doomed.get(i);
            if (statement.header() || ownerDepth(statement) < KeyPaths.depth(path)) {
                rest = delete(TomlDocument.of(rest), statement);
            }
        }
        // A table that only this member implied must not vanish with it.
        KeyPath table = KeyPaths.last(path) instanceof Integer ? KeyPaths.parent(parent) : parent;
        return TomlDocument.of(rest).find(table) == null ? put(rest, table, Map.of()) : rest;
    }

    private static int ownerDepth(Statement pair) {
        return KeyPaths.depth(pair.path()) - pair.keys().size();
    }

    /** Deletes a statement of an earlier parse, of which only later text has changed since. */
    private static String delete(TomlDocument document, Statement earlier) {
        Statement statement = document.statements().stream()
                .filter(now -> now.span().start() == earlier.span().start())
                .findFirst()
                .orElseThrow();
        Table owner = statement.owner();
        return owner.literal()
                ? CommaList.of(document.text(), owner).remove(owner.pairs.indexOf(statement))
                : new Layout(document).delete(statement);
    }
}
