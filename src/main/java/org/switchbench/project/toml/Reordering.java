package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;

/** Moves an entry of a list, or a key of a table, among its siblings. Comments on and above its lines go with it. */
@API(status = INTERNAL)
public final class Reordering {
    private Reordering() {}

    public static String move(String text, KeyPath path, int index) {
        TomlDocument document = TomlDocument.of(text);
        if (KeyPaths.depth(path) < 2 || document.find(path) == null) {
            throw new IllegalArgumentException("there is no " + path + " to move");
        }
        KeyPath parent = KeyPaths.parent(path);
        List<Object> before = children(document, parent);
        List<Object> order = new ArrayList<>(before);
        order.remove(KeyPaths.last(path));
        order.add(Math.max(0, Math.min(index, order.size())), KeyPaths.last(path));
        return order.equals(before) ? text : arrange(TomlDocument.of(onePairEach(document, parent)), parent, order);
    }

    private static List<Object> children(TomlDocument document, KeyPath parent) {
        TomlNode node = document.find(parent);
        if (node instanceof Array array) {
            return List.copyOf(IntStream.range(0, array.items.size()).boxed().toList());
        }
        return node instanceof Table table ? List.copyOf(table.members.keySet()) : List.of();
    }

    /** Only pairs can change places with pairs, so members spread over dotted keys or sections become inline. */
    private static String onePairEach(TomlDocument document, KeyPath parent) {
        String text = document.text();
        if (document.find(parent) instanceof Table table) {
            for (Map.Entry<String, TomlNode> member : table.members.entrySet()) {
                if (!member.getValue().literal()) {
                    KeyPath path = parent.child(member.getKey());
                    Object value = TomlWriter.plain(member.getValue().plain());
                    text = Assignment.put(Assignment.remove(text, path), path, value);
                }
            }
        }
        return text;
    }

    private static String arrange(TomlDocument document, KeyPath parent, List<Object> order) {
        String text = document.text();
        List<Object> slots = children(document, parent);
        Replacements changes = new Replacements();
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).equals(order.get(i))) {
                List<Span> slot = pieces(document, parent.child(slots.get(i)));
                String moved = pieces(document, parent.child(order.get(i))).stream()
                        .map(piece -> piece.of(text))
                        .collect(Collectors.joining(Lines.separator(text).repeat(2)));
                for (Span piece : slot) {
                    changes.add(piece, piece == slot.get(0) ? moved : "");
                }
            }
        }
        return changes.apply(text);
    }

    /** The text of an entry: one piece, unless other sections stand between its own. */
    private static List<Span> pieces(TomlDocument document, KeyPath path) {
        Layout layout = new Layout(document);
        if (document.find(KeyPaths.parent(path)) instanceof Array array && array.literal()) {
            return List.of(array.items.get((Integer) KeyPaths.last(path)).span);
        }
        List<Span> pieces = new ArrayList<>();
        boolean adjoining = false;
        for (Statement header : layout.headers(KeyPath.ROOT)) {
            boolean own = KeyPaths.within(header.path(), path);
            if (own) {
                Span lines = layout.commented(header);
                int start = adjoining ? pieces.remove(pieces.size() - 1).start() : lines.start();
                pieces.add(new Span(start, lines.end()));
            }
            adjoining = own;
        }
        if (pieces.isEmpty()) {
            List<Statement> within = layout.within(path);
            Statement pair = within.get(within.size() - 1);
            pieces.add(pair.owner().literal() ? pair.span() : layout.commented(pair));
        }
        return pieces;
    }
}
