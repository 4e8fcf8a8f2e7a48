package org.switchbench.project.toml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlNode.Table.Style;

/** Writes a value that is not yet in the text, in the spelling of its surroundings. */
final class Insertion {
    /** Below the top level, only these are long enough to deserve headers of their own. */
    private static final Set<KeyPath> SECTIONS =
            Set.of(KeyPath.of("mechanics", "contacts"), KeyPath.of("view", "handles"));

    private final TomlDocument document;
    private final Layout layout;

    private Insertion(TomlDocument document) {
        this.document = document;
        this.layout = new Layout(document);
    }

    static String add(TomlDocument document, KeyPath path, Object value) {
        return new Insertion(document).add(path, value);
    }

    private String add(KeyPath path, Object value) {
        KeyPath base = document.existing(path);
        TomlNode node = Objects.requireNonNull(document.find(base));
        KeyPath child = KeyPaths.head(path, KeyPaths.depth(base) + 1);
        Object nested = nest(KeyPaths.tail(path, KeyPaths.depth(child)), value);
        if (node instanceof Array array && KeyPaths.last(child).equals(array.items.size())) {
            return entry(base, array, nested);
        } else if (node instanceof Table table && KeyPaths.last(child) instanceof String) {
            return member(table, child, nested);
        } else if (node instanceof TomlNode.Scalar) {
            Field field = Schema.at(base);
            String promoted = field == null || field.shorthand().isEmpty()
                    ? (KeyPaths.last(child) instanceof Integer ? "[]" : "{}")
                    : "{ " + field.shorthand() + " = " + node.span.of(document.text()) + " }";
            return Assignment.put(node.span.replace(document.text(), promoted), path, value);
        }
        throw new IllegalArgumentException("there is no " + child);
    }

    private static Object nest(List<Object> segments, Object value) {
        if (segments.isEmpty()) {
            return value;
        }
        Object inner = nest(segments.subList(1, segments.size()), value);
        if (segments.get(0) instanceof Integer index && index != 0) {
            throw new IllegalArgumentException("a new list starts with its first entry");
        }
        return segments.get(0) instanceof String name ? Map.of(name, inner) : List.of(inner);
    }

    private String entry(KeyPath path, Array array, Object value) {
        if (array.literal()) {
            return CommaList.of(document.text(), array).append(TomlWriter.value(value, layout.newline()));
        }
        String text = belowLast(layout.headers(path), "[[" + TomlWriter.dotted(path.segments()) + "]]");
        if (!(value instanceof Map)) {
            return Assignment.withEntry(document.text(), path, array, array.items.size(), value);
        }
        return Assignment.put(text, path.child(array.items.size()), value);
    }

    private String member(Table table, KeyPath path, Object value) {
        KeyPath base = KeyPaths.parent(path);
        boolean repeated = value instanceof List<?> list
                && !list.isEmpty()
                && list.stream().allMatch(Map.class::isInstance);
        if ((repeated || value instanceof Map)
                && (table.style == Style.SECTION || table.style == Style.IMPLICIT)
                && (table == document.root() || SECTIONS.contains(path))) {
            String name = TomlWriter.dotted(path.segments());
            return Assignment.put(section(path, repeated ? "[[" + name + "]]" : "[" + name + "]"), path, value);
        }
        if (table.style == Style.IMPLICIT) {
            String header = "[" + TomlWriter.dotted(base.segments()) + "]";
            return Assignment.put(layout.paragraphAbove(layout.headers(base).get(0), header), path, value);
        }
        // A table made by dotted keys is written in the nearest table around it that is not.
        KeyPath home = base;
        Table owner = table;
        while (owner.style == Style.DOTTED) {
            home = KeyPaths.parent(home);
            owner = (Table) Objects.requireNonNull(document.find(home));
        }
        String pair = TomlWriter.dotted(KeyPaths.tail(path, KeyPaths.depth(home))) + " = "
                + TomlWriter.value(value, layout.newline());
        return owner.literal() ? CommaList.of(document.text(), owner).append(pair) : line(owner, base, pair);
    }

    private String line(Table section, KeyPath base, String pair) {
        List<Statement> siblings = section.pairs.stream()
                .filter(other -> KeyPaths.within(other.path(), base))
                .toList();
        if (siblings.isEmpty()) {
            return section == document.root()
                    ? layout.firstParagraph(pair)
                    : layout.below(Lines.end(document.text(), section.span.end()), pair);
        }
        Statement last = siblings.get(siblings.size() - 1);
        Span lines = layout.lines(last);
        return layout.below(
                lines.end(),
                document.text().substring(lines.start(), last.span().start()) + pair);
    }

    /** A new section follows those that come before it in the schema. */
    private String section(KeyPath path, String header) {
        List<Statement> earlier = layout.headers(KeyPaths.parent(path)).stream()
                .filter(other -> rank(other.path()) <= rank(path))
                .toList();
        return earlier.isEmpty() ? layout.firstParagraph(header) : belowLast(earlier, header);
    }

    private String belowLast(List<Statement> headers, String header) {
        return layout.paragraphBelow(
                layout.lines(headers.get(headers.size() - 1)).end(), header);
    }

    private static int rank(KeyPath path) {
        int index = Schema.ROOT.keys().indexOf(path.segments().get(0).toString());
        return index < 0 ? Integer.MAX_VALUE : index;
    }
}
