package org.switchbench.project.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.switchbench.project.Span;

/** Changes to separate parts of one text, made all at once so that no range moves meanwhile. */
final class Replacements {
    private final List<Change> changes = new ArrayList<>();

    private record Change(Span span, String text) {}

    Replacements add(Span span, String replacement) {
        changes.add(new Change(span, replacement));
        return this;
    }

    String apply(String text) {
        changes.sort(Comparator.comparingInt(change -> change.span().start()));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Change change : changes) {
            result.append(text, done, change.span().start()).append(change.text());
            done = change.span().end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
