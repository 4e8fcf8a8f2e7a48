package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Limits;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Span;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Statement;
import org.switchbench.project.toml.TomlNode.Table;

/** A text with its values, and with its headers and pairs in the order in which they end. */
@API(status = INTERNAL)
public record TomlDocument(String text, Table root, List<Statement> statements) {
    /** The window edits one text while it still reads the ones just before it, and asks many questions of each. */
    private static final int REMEMBERED = 4;

    private static volatile List<TomlDocument> recent = List.of();

    public static TomlDocument of(String text) {
        for (TomlDocument document : recent) {
            if (document.text.equals(text)) {
                return document;
            }
        }
        if (!NumberLists.fitsProject(text)) {
            throw new ProjectException(
                    text,
                    Span.at(0),
                    "a project may hold at most " + (Limits.PROJECT_BYTES >> 20)
                            + " MB, apart from its signals' points");
        }
        return remember(TomlOutline.parse(text));
    }

    private static TomlDocument remember(TomlDocument document) {
        recent = Stream.concat(Stream.of(document), recent.stream())
                .limit(REMEMBERED)
                .toList();
        return document;
    }

    /** Replaces single values by single values. That cannot break the syntax, so a drag never waits for the parser. */
    TomlDocument withScalars(Map<KeyPath, Object> values) {
        if (values.isEmpty()) {
            return this;
        }
        return remember(TomlOutline.of(
                textWith(values), path -> values.getOrDefault(path, known(path).plain())));
    }

    /** The text with other values in place of some that are written out in it. */
    public String textWith(Map<KeyPath, Object> values) {
        Replacements changes = new Replacements();
        String newline = Lines.separator(text);
        values.forEach((path, value) -> changes.add(known(path).span, TomlWriter.value(value, newline)));
        return changes.apply(text);
    }

    private TomlNode known(KeyPath path) {
        return Objects.requireNonNull(find(path));
    }

    @Nullable
    public TomlNode find(KeyPath path) {
        TomlNode node = root;
        for (Object segment : path.segments()) {
            node = node == null ? null : node.child(segment);
        }
        return node;
    }

    /** The longest beginning of a path that is in the text. */
    public KeyPath existing(KeyPath path) {
        KeyPath found = path;
        while (find(found) == null) {
            found = KeyPaths.parent(found);
        }
        return found;
    }

    /** Where a member's name is first written. */
    @Nullable
    public Span keySpan(KeyPath path) {
        return !path.segments().isEmpty()
                        && find(KeyPaths.parent(path)) instanceof Table table
                        && KeyPaths.last(path) instanceof String name
                ? table.keys.get(name)
                : null;
    }

    /** Places a problem at its characters, or else at its value, or else at the nearest table that is written. */
    public Diagnostic locate(Problem problem) {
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
    public Diagnostic locateKey(Problem problem) {
        Span key = keySpan(problem.key());
        return key == null ? locate(problem) : Diagnostic.of(text, key, problem);
    }
}
