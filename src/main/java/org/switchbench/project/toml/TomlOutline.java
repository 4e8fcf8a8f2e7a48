package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlNode.Table.Style;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** Finds where each header, key and value stands in a text that tomlj has accepted. The values are tomlj's. */
@API(status = INTERNAL)
public final class TomlOutline {
    private final TomlScanner in;
    private final Function<KeyPath, Object> values;
    private final Table root = new Table(Span.at(0), Style.SECTION);
    private final List<Statement> statements = new ArrayList<>();

    private TomlOutline(String text, Function<KeyPath, Object> values) {
        this.in = new TomlScanner(text, 0);
        this.values = values;
    }

    public static TomlDocument parse(String text) {
        TomlTable parsed = StrictToml.parse(text);
        return of(text, path -> scalar(parsed, path));
    }

    private static Object scalar(TomlTable parsed, KeyPath path) {
        Object value = parsed;
        for (Object segment : path.segments()) {
            value = Objects.requireNonNull(
                    segment instanceof Integer index
                            ? ((TomlArray) value).get(index)
                            : ((TomlTable) value).get(List.of(segment.toString())));
        }
        // tomlj breaks the lines of a string as the platform does.
        return value instanceof String text ? text.replace(System.lineSeparator(), "\n") : value;
    }

    /** For a text that is known to be valid, and whose single values are known. */
    static TomlDocument of(String text, Function<KeyPath, Object> values) {
        TomlOutline outline = new TomlOutline(text, values);
        outline.lines();
        return new TomlDocument(text, outline.root, outline.statements);
    }

    private void lines() {
        Table section = root;
        KeyPath path = KeyPath.ROOT;
        for (in.skipBlankLines(); in.peek() != TomlScanner.END; in.skipBlankLines()) {
            if (in.peek() == '[') {
                Statement header = header();
                statements.add(header);
                section = header.owner();
                path = header.path();
            } else {
                pair(section, path);
            }
        }
    }

    private Statement header() {
        int start = in.at;
        boolean repeated = in.take("[[") || !in.take("[");
        List<Span> keys = keys();
        in.take(repeated ? "]]" : "]");
        Span span = new Span(start, in.at);
        TomlNode node = root;
        KeyPath path = KeyPath.ROOT;
        for (Span key : keys) {
            boolean newEntry = repeated && key == keys.get(keys.size() - 1);
            String name = name(key);
            node = ((Table) node).open(name, key, newEntry ? new Array(span, false) : new Table(span, Style.IMPLICIT));
            path = path.child(name);
            if (node instanceof Array array) {
                if (newEntry) {
                    array.items.add(new Table(span, Style.IMPLICIT));
                }
                node = array.items.get(array.items.size() - 1);
                path = path.child(array.items.size() - 1);
            }
        }
        Table table = (Table) node;
        table.style = Style.SECTION;
        table.span = span;
        return new Statement(true, path, keys, span, table);
    }

    private void pair(Table owner, KeyPath base) {
        int start = in.at;
        List<Span> keys = keys();
        in.take("=");
        in.skipSpace();
        TomlNode node = owner;
        KeyPath path = base;
        for (Span key : keys) {
            String name = name(key);
            path = path.child(name);
            boolean last = key == keys.get(keys.size() - 1);
            node = ((Table) node).open(name, key, last ? value(path) : new Table(key, Style.DOTTED));
        }
        Statement statement = new Statement(false, path, keys, new Span(start, in.at), owner);
        owner.pairs.add(statement);
        statements.add(statement);
    }

    private List<Span> keys() {
        List<Span> keys = new ArrayList<>();
        do {
            in.skipSpace();
            keys.add(token(".=]"));
            in.skipSpace();
        } while (in.take("."));
        return keys;
    }

    private Span token(String stops) {
        int start = in.at;
        if (in.atQuote()) {
            in.skipString();
        } else {
            in.skipWord(stops);
        }
        return new Span(start, in.at);
    }

    private String name(Span key) {
        String written = key.of(in.text);
        if (!written.startsWith("\"") && !written.startsWith("'")) {
            return written.replace('−', '-');
        }
        return written.contains("\\")
                ? TomlValue.parse(written).getString()
                : written.substring(1, written.length() - 1);
    }

    private TomlNode value(KeyPath path) {
        int start = in.at;
        boolean numbers = NumberLists.skip(new TomlScanner(in.text, start));
        if (in.take("[")) {
            Array array = new Array(Span.at(start), true);
            return items(array, "]", () -> array.items.add(numbers ? number() : value(path.child(array.items.size()))));
        } else if (in.take("{")) {
            Table table = new Table(Span.at(start), Style.INLINE);
            return items(table, "}", () -> pair(table, path));
        }
        return new Scalar(token(",]}#"), values.apply(path));
    }

    private Scalar number() {
        Span span = token(",]#");
        return new Scalar(span, NumberLists.value(span.of(in.text)));
    }

    private TomlNode items(TomlNode container, String closing, Runnable item) {
        for (in.skipBlankLines(); !in.take(closing); in.skipBlankLines()) {
            item.run();
            in.skipBlankLines();
            in.take(",");
        }
        container.span = new Span(container.span.start(), in.at);
        return container;
    }
}
