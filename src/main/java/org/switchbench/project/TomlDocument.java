package org.switchbench.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.TomlNode.Scalar;
import org.switchbench.project.TomlNode.Statement;
import org.switchbench.project.TomlNode.Table;

/** A text with its values, and with its headers and pairs in the order in which they end. */
record TomlDocument(String text, Table root, List<Statement> statements) {
    /** The window asks many questions about one text before it makes the next. */
    private static volatile @Nullable TomlDocument latest;

    static TomlDocument of(String text) {
        TomlDocument document = latest;
        if (document == null || !document.text.equals(text)) {
            if (text.length() > Limits.PROJECT_BYTES) {
                throw new ProjectException(
                        text, Span.at(0), "a project may hold at most " + (Limits.PROJECT_BYTES >> 20) + " MB");
            }
            document = TomlOutline.parse(text);
            latest = document;
        }
        return document;
    }

    @Nullable
    TomlNode find(KeyPath path) {
        TomlNode node = root;
        for (Object segment : path.segments()) {
            node = node == null ? null : node.child(segment);
        }
        return node;
    }

    /** The longest beginning of a path that is in the text. */
    KeyPath existing(KeyPath path) {
        KeyPath found = path;
        while (find(found) == null) {
            found = KeyPaths.parent(found);
        }
        return found;
    }

    /** Where a member's name is first written. */
    @Nullable
    Span keySpan(KeyPath path) {
        return !path.segments().isEmpty()
                        && find(KeyPaths.parent(path)) instanceof Table table
                        && KeyPaths.last(path) instanceof String name
                ? table.keys.get(name)
                : null;
    }

    /** Places a problem at its characters, or else at its value, or else at the nearest table that is written. */
    Diagnostic locate(Problem problem) {
        KeyPath path = existing(problem.key());
        TomlNode node = find(path);
        Span span = node == null || node == root ? Span.at(0) : node.span;
        Span key = keySpan(path);
        if (node instanceof Scalar scalar && scalar.value instanceof String && problem.start() >= 0) {
            span = new TomlStrings(text, span).source(problem.start(), problem.end());
        } else if (key != null && node != null && node.literal() && !(node instanceof Scalar)) {
            span = key;
        }
        return Diagnostic.of(text, span, problem);
    }

    /** Places a problem at the name of its key. */
    Diagnostic locateKey(Problem problem) {
        Span key = keySpan(problem.key());
        return key == null ? locate(problem) : Diagnostic.of(text, key, problem);
    }
}
