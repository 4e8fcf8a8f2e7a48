package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.toml.Lines;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlNode;

/**
 * A mistake or a doubt, placed in a project's text.
 *
 * @param key the value at fault; the root for a mistake in the TOML syntax
 * @param line counted from one, as is {@code column}
 * @param start with {@code end}, the characters to underline in the text
 * @param valueStart with {@code valueEnd}, the same characters within the value at {@code key}; -1 for all of it
 */
public record Diagnostic(
        Problem.Severity severity,
        KeyPath key,
        int line,
        int column,
        int start,
        int end,
        int valueStart,
        int valueEnd,
        String message) {
    @API(status = INTERNAL)
    public static Diagnostic of(String text, Span span, Problem problem) {
        int start = Math.min(span.start(), text.length());
        int line = 1;
        for (int i = 0; i < start; i++) {
            line += Lines.endsAt(text, i) ? 1 : 0;
        }
        int column = text.codePointCount(Lines.start(text, start), start) + 1;
        int end = Math.max(start, Math.min(span.end(), text.length()));
        return new Diagnostic(
                problem.severity(),
                problem.key(),
                line,
                column,
                start,
                end,
                problem.start(),
                problem.end(),
                problem.message());
    }

    /** This diagnostic of one text, placed in another version of it, unless the value at fault is different there. */
    public Optional<Diagnostic> movedTo(String text, String version) {
        if (text.equals(version)) {
            return Optional.of(this);
        }
        TomlDocument from = TomlDocument.of(text);
        TomlDocument to = TomlDocument.of(version);
        KeyPath written = from.existing(key);
        TomlNode before = from.find(written);
        TomlNode after = to.find(written);
        if (before == null
                || after == null
                || (before.literal() && !before.plain().equals(after.plain()))) {
            return Optional.empty();
        }
        Problem problem = new Problem(severity, key, valueStart, valueEnd, message);
        return Optional.of(new Span(start, end).equals(from.keySpan(key)) ? to.locateKey(problem) : to.locate(problem));
    }

    /** The message after the key that it concerns, if any. */
    public String summary() {
        return key.segments().isEmpty() ? message : key + ": " + message;
    }

    @Override
    public String toString() {
        return "line " + line + ", column " + column + ": " + summary();
    }
}
