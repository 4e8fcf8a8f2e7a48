package org.switchbench.project.toml;

import java.util.List;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Statement;

/** Which lines belong to a pair or a section, and how new lines join them. */
record Layout(TomlDocument document) {
    /** The headers and pairs that define a value or anything inside it, in the order in which they end. */
    List<Statement> within(KeyPath path) {
        return document.statements().stream()
                .filter(statement -> KeyPaths.within(statement.path(), path))
                .toList();
    }

    List<Statement> headers(KeyPath path) {
        return within(path).stream().filter(Statement::header).toList();
    }

    /** From the start of a statement's first line to the end of its last; a header's last is that of its section. */
    Span lines(Statement statement) {
        List<Statement> pairs = statement.owner().pairs;
        Statement last = statement.header() && !pairs.isEmpty() ? pairs.get(pairs.size() - 1) : statement;
        return new Span(
                Lines.start(document.text(), statement.span().start()),
                Lines.end(document.text(), last.span().end()));
    }

    /** {@link #lines} with the comments directly above, unless those open the file. */
    Span commented(Statement statement) {
        String text = document.text();
        Span lines = lines(statement);
        int floor = document.statements().stream()
                .mapToInt(other -> other.span().end())
                .filter(end -> end <= lines.start())
                .max()
                .orElse(0);
        int start = lines.start();
        for (int above = Lines.previous(text, start); above >= floor; above = Lines.previous(text, start)) {
            if (above == start) {
                return lines;
            } else if (!isComment(above)) {
                break;
            }
            start = above;
        }
        return new Span(start, lines.end());
    }

    private boolean isComment(int lineStart) {
        return Lines.line(document.text(), lineStart).stripLeading().startsWith("#");
    }

    /** Puts a line below the one that ends at an offset. */
    String below(int lineEnd, String line) {
        return Span.at(lineEnd).replace(document.text(), newline() + line);
    }

    /** Starts a paragraph below the one that ends at an offset, and below any comments that close that one. */
    String paragraphBelow(int lineEnd, String line) {
        String text = document.text();
        int end = lineEnd;
        while (end < text.length() && isComment(Lines.next(text, end))) {
            end = Lines.end(text, Lines.next(text, end));
        }
        boolean crowded =
                end < text.length() && !Lines.line(text, Lines.next(text, end)).isBlank();
        return crowded ? below(lineEnd, newline() + line + newline()) : below(end, newline() + line);
    }

    String paragraphAbove(Statement statement, String line) {
        return Span.at(commented(statement).start()).replace(document.text(), line + newline() + newline());
    }

    /** Starts a paragraph before the first section, or at the end of a text that has none. */
    String firstParagraph(String line) {
        List<Statement> headers = headers(KeyPath.ROOT);
        if (!headers.isEmpty()) {
            return paragraphAbove(headers.get(0), line);
        }
        String text = document.text();
        return text.isBlank()
                ? text + line + newline()
                : below(Lines.end(text, text.stripTrailing().length()), newline() + line);
    }

    /** Deletes a statement's lines; a section takes one of the empty lines beside it along. */
    String delete(Statement statement) {
        String text = document.text();
        Span lines = lines(statement);
        int start = lines.start();
        int end = Lines.next(text, lines.end());
        if (statement.header()) {
            int above = Lines.previous(text, start);
            if (above < start && Lines.line(text, above).isBlank()) {
                start = above;
            } else if (above == start && Lines.line(text, end).isBlank()) {
                end = Lines.next(text, end);
            }
        }
        // A text that ends without a line break goes on doing so.
        if (lines.end() == text.length() && Lines.previous(text, start) < start) {
            start = Lines.end(text, Lines.previous(text, start));
        }
        return new Span(start, end).replace(text, "");
    }

    String newline() {
        return Lines.separator(document.text());
    }
}
