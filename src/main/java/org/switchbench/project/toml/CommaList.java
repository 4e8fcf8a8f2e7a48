package org.switchbench.project.toml;

import java.util.List;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Array;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;

/** The items between brackets or braces, on one line or on several. */
record CommaList(String text, Span whole, List<Span> items) {
    static CommaList of(String text, Array array) {
        return new CommaList(
                text, array.span, array.items.stream().map(item -> item.span).toList());
    }

    static CommaList of(String text, Table table) {
        return new CommaList(
                text, table.span, table.pairs.stream().map(Statement::span).toList());
    }

    String append(String item) {
        if (items.isEmpty()) {
            Span inside = new Span(whole.start() + 1, whole.end() - 1);
            String padding = text.charAt(whole.start()) == '{' ? " " : "";
            return (inside.of(text).isBlank() ? inside : Span.at(inside.start()))
                    .replace(text, padding + item + padding);
        }
        Span last = items.get(items.size() - 1);
        String indent = text.substring(Lines.start(text, last.start()), last.start());
        if (!indent.isBlank()) {
            return Span.at(last.end()).replace(text, ", " + item);
        }
        String line = Lines.separator(text) + indent + item;
        int comma = commaAfter(last);
        int lineEnd = Lines.end(text, Math.max(comma, last.end()));
        if (lineEnd >= whole.end()) {
            return Span.at(last.end()).replace(text, "," + line);
        }
        // The comment at the end of the last line stays with its item.
        return new Replacements()
                .add(Span.at(last.end()), comma < 0 ? "," : "")
                .add(Span.at(lineEnd), comma < 0 ? line : line + ",")
                .apply(text);
    }

    String remove(int index) {
        Span item = items.get(index);
        if (items.size() == 1 && !whole.of(text).contains("#")) {
            return new Span(whole.start() + 1, whole.end() - 1).replace(text, "");
        }
        int after = commaAfter(item);
        int comma = after >= 0 || index == 0 ? after : commaAfter(items.get(index - 1));
        TomlScanner rest = new TomlScanner(text, item.end());
        rest.skipSpace();
        rest.take(",");
        rest.skipSpace();
        int next = rest.at;
        rest.skipComment();
        int lineStart = Lines.start(text, item.start());
        Span gone;
        if (text.substring(lineStart, item.start()).isBlank() && rest.atLineEnd()) {
            gone = new Span(lineStart, Lines.next(text, rest.at));
        } else if (after >= 0) {
            gone = new Span(item.start(), next);
        } else {
            gone = comma >= lineStart ? new Span(comma, item.end()) : item;
        }
        Replacements changes = new Replacements().add(gone, "");
        if (comma >= 0 && (comma < gone.start() || comma >= gone.end())) {
            changes.add(new Span(comma, comma + 1), "");
        }
        return changes.apply(text);
    }

    private int commaAfter(Span item) {
        TomlScanner in = new TomlScanner(text, item.end());
        in.skipBlankLines();
        return in.peek() == ',' ? in.at : -1;
    }
}
