package org.switchbench.project;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.model.KeyPath;
import org.switchbench.project.TomlNode.Array;
import org.switchbench.project.TomlNode.Scalar;
import org.switchbench.project.TomlNode.Statement;
import org.switchbench.project.TomlNode.Table;
import org.switchbench.project.TomlNode.Table.Style;

/** Parses TOML 1.1 without dates, and with any letters in bare keys. After a mistake it goes on at the next line. */
final class TomlParser {
    private final TomlScanner in;
    private final Table root = new Table(Span.at(0), Style.SECTION);
    private final List<Statement> statements = new ArrayList<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private Table section = root;
    private KeyPath sectionPath = KeyPath.ROOT;

    private record Key(List<String> names, List<Span> spans) {}

    private TomlParser(String text) {
        in = new TomlScanner(text, 0);
    }

    static TomlDocument parse(String text) {
        TomlParser parser = new TomlParser(text);
        parser.lines();
        if (!parser.errors.isEmpty()) {
            throw new ProjectException(text, parser.errors);
        }
        return new TomlDocument(text, parser.root, parser.statements);
    }

    private void lines() {
        for (in.skipBlankLines(); in.peek() != TomlScanner.END; in.skipBlankLines()) {
            int start = in.at;
            try {
                line();
            } catch (ProjectException mistake) {
                errors.addAll(mistake.diagnostics());
                if (errors.size() >= Limits.DIAGNOSTICS) {
                    return;
                }
                recover(start);
            }
        }
    }

    private void line() {
        boolean header = in.peek() == '[';
        if (header) {
            header();
        } else {
            pair(section, sectionPath);
        }
        int end = in.at;
        in.skipComment();
        if (!in.atLineEnd()) {
            int lineEnd = Lines.end(in.text, in.at);
            if (header || !Character.isDigit(in.text.charAt(end - 1))) {
                throw in.expected("the end of the line");
            }
            throw in.error(
                    in.at,
                    lineEnd,
                    in.text.substring(end, lineEnd).matches(",\\d.*")
                            ? "write decimals with a point, as in 0.5"
                            : "a number must end the line; an expression needs quotes, as in \"2*pi\"");
        }
    }

    /** Skips to the next line that looks like the start of a statement, so that one mistake gives one message. */
    private void recover(int start) {
        boolean unclosed = Lines.start(in.text, in.at) > start
                && Lines.line(in.text, in.at).contains("=");
        in.at = unclosed ? Lines.start(in.text, in.at) : Lines.next(in.text, in.at);
        while (in.peek() != TomlScanner.END
                && !Lines.line(in.text, in.at).matches("(?s)\\s*+(\\[++\\p{L}.*|[\\p{L}\\p{N}_.\"-]++\\s*+=[^=].*)")) {
            in.at = Lines.next(in.text, in.at);
        }
    }

    private void header() {
        int start = in.at;
        // Pairs after a broken header must not clash with those of the section before it.
        section = new Table(Span.at(start), Style.SECTION);
        boolean repeated = in.take("[[") || !in.take("[");
        Key key = key();
        if (!in.take(repeated ? "]]" : "]")) {
            throw in.expected(repeated ? "']]'" : "']'");
        }
        Span span = new Span(start, in.at);
        int last = key.names().size() - 1;
        Table table = root;
        KeyPath path = KeyPath.ROOT;
        for (int i = 0; i <= last; i++) {
            String name = key.names().get(i);
            path = path.child(name);
            TomlNode node = table.members.get(name);
            if (node == null) {
                node = i == last && repeated ? new Array(span, false) : new Table(span, Style.IMPLICIT);
                table.put(name, key.spans().get(i), node);
            }
            if (node instanceof Array array && !array.literal() && (i < last || repeated)) {
                if (i == last) {
                    array.items.add(new Table(span, Style.IMPLICIT));
                }
                path = path.child(array.items.size() - 1);
                table = (Table) array.items.get(array.items.size() - 1);
            } else if (node instanceof Table inner
                    && (i < last ? !inner.literal() : !repeated && inner.style == Style.IMPLICIT)) {
                table = inner;
            } else {
                throw twice(key, i, node);
            }
        }
        table.style = Style.SECTION;
        table.span = span;
        section = table;
        sectionPath = path;
        statements.add(new Statement(true, path, key.spans(), span, table));
    }

    private void pair(Table owner, KeyPath base) {
        int start = in.at;
        Key key = key();
        if (!in.take("=")) {
            throw in.expected("'=' after the key");
        }
        in.skipSpace();
        KeyPath path = base;
        for (String name : key.names()) {
            path = path.child(name);
        }
        TomlNode value = value(path);
        int last = key.names().size() - 1;
        Table table = owner;
        for (int i = 0; i <= last; i++) {
            String name = key.names().get(i);
            Span span = key.spans().get(i);
            TomlNode node = table.members.get(name);
            if (node == null && i == last) {
                table.put(name, span, value);
            } else if (node == null) {
                table = table.put(name, span, new Table(span, Style.DOTTED));
            } else if (i < last && node instanceof Table inner && inner.style == Style.DOTTED) {
                table = inner;
            } else {
                throw twice(key, i, node);
            }
        }
        Statement statement = new Statement(false, path, key.spans(), new Span(start, in.at), owner);
        owner.pairs.add(statement);
        statements.add(statement);
    }

    private ProjectException twice(Key key, int part, TomlNode first) {
        Span span = key.spans().get(part);
        long line = in.text.substring(0, first.span.start() + 1).lines().count();
        return in.error(span.start(), span.end(), "'" + key.names().get(part) + "' is already defined on line " + line);
    }

    private Key key() {
        Key key = new Key(new ArrayList<>(), new ArrayList<>());
        do {
            in.skipSpace();
            int start = in.at;
            if (in.peek() == '"' || in.peek() == '\'') {
                key.names().add(TomlStrings.read(in));
            } else {
                while (in.peek() != TomlScanner.END && isBare(in.text.codePointAt(in.at))) {
                    in.at = in.text.offsetByCodePoints(in.at, 1);
                }
                if (in.at == start) {
                    throw in.expected("a key");
                }
                key.names().add(in.text.substring(start, in.at));
            }
            key.spans().add(new Span(start, in.at));
            requireShallow(key.names().size());
            in.skipSpace();
        } while (in.take("."));
        return key;
    }

    private static boolean isBare(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '-'
                || (c >= '₀' && c <= '₉')
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private void requireShallow(int depth) {
        if (depth > Limits.NESTING) {
            throw in.error(in.at, in.at + 1, "values are nested more than " + Limits.NESTING + " deep");
        }
    }

    private TomlNode value(KeyPath path) {
        requireShallow(path.segments().size());
        int start = in.at;
        if (in.take("[")) {
            Array array = new Array(Span.at(start), true);
            return items(array, "]", () -> array.items.add(value(path.child(array.items.size()))));
        }
        if (in.take("{")) {
            Table table = new Table(Span.at(start), Style.INLINE);
            return items(table, "}", () -> pair(table, path));
        }
        Object value = in.peek() == '"' || in.peek() == '\'' ? TomlStrings.read(in) : TomlWords.read(in);
        return new Scalar(new Span(start, in.at), value);
    }

    private TomlNode items(TomlNode container, String closing, Runnable item) {
        int open = container.span.start();
        for (in.skipBlankLines(); !in.take(closing); in.skipBlankLines()) {
            item.run();
            int end = in.at;
            in.skipBlankLines();
            if (!in.take(",") && !in.text.startsWith(closing, in.at)) {
                throw in.peek() == TomlScanner.END || Lines.end(in.text, end) < in.at
                        ? in.error(end - 1, end, "a ',' or the closing '" + closing + "' is missing after this")
                        : in.expected("',' or '" + closing + "'");
            }
        }
        container.span = new Span(open, in.at);
        return container;
    }
}
