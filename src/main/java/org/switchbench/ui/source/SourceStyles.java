package org.switchbench.ui.source;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.IndexRange;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;

/** The colours and underlines of the editor's text. */
final class SourceStyles {
    private SourceStyles() {}

    /** The characters of the editor that a diagnostic underlines: at least one that can be seen, if there is any. */
    static IndexRange underlined(String text, Diagnostic diagnostic) {
        String shown = LineEnds.forEditor(text);
        int start = LineEnds.toEditor(text, diagnostic.start());
        int end = Math.min(shown.length(), Math.max(start + 1, LineEnds.toEditor(text, diagnostic.end())));
        while (start > 0 && shown.substring(start, end).isBlank()) {
            start--;
        }
        return new IndexRange(start, end);
    }

    static StyleSpans<Collection<String>> of(String text, List<Diagnostic> diagnostics) {
        String shown = LineEnds.forEditor(text);
        String[] colours = new String[shown.length()];
        String[] underlines = new String[shown.length()];
        Highlighter.tokens(shown).forEach(token -> Arrays.fill(colours, token.start(), token.end(), token.style()));
        for (Diagnostic diagnostic : diagnostics) {
            IndexRange range = underlined(text, diagnostic);
            Arrays.fill(underlines, range.getStart(), range.getEnd(), styleOf(diagnostic));
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        spans.add(List.of(), 0);
        for (int start = 0, end = 1; end <= shown.length(); end++) {
            if (end == shown.length()
                    || !Objects.equals(colours[end], colours[start])
                    || !Objects.equals(underlines[end], underlines[start])) {
                spans.add(
                        Stream.of(colours[start], underlines[start])
                                .filter(Objects::nonNull)
                                .toList(),
                        end - start);
                start = end;
            }
        }
        return spans.create();
    }

    static String styleOf(Diagnostic diagnostic) {
        return diagnostic.severity() == Problem.Severity.ERROR ? "mistake" : "doubt";
    }
}
