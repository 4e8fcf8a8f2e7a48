package org.switchbench.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;

class SourceTextTest {
    @Test
    void coloursTablesKeysValuesAndComments() {
        String text =
                "[[regions]] # first\nθ = { \"a b\" = -1.5e-3, on = true }\ntext = '''\n[no] # table'''\nm = [\n  [1],\n]";

        assertThat(Highlighter.tokens(text))
                .extracting(token -> token.style() + " " + text.substring(token.start(), token.end()))
                .containsExactly(
                        "table [[regions]]",
                        "comment # first",
                        "key θ",
                        "key \"a b\"",
                        "number 1.5e-3",
                        "key on",
                        "number true",
                        "key text",
                        "string '''\n[no] # table'''",
                        "key m",
                        "number 1");
    }

    @Property(tries = 300, seed = "7")
    void stylesCoverAnyTextExactly(
            @ForAll @StringLength(max = 40) @Chars({'"', '\'', '\\', '#', '[', ']', '=', 'a', '1', ' ', '\n', '\r'})
                    String text) {
        Diagnostic atTheEnd = new Diagnostic(Problem.Severity.ERROR, KeyPath.ROOT, 1, 1, text.length(), 99, -1, -1, "");

        assertThat(SourceStyles.of(text, List.of(atTheEnd)).length())
                .isEqualTo(LineEnds.forEditor(text).length());
    }

    @Test
    void typingKeepsTheLineEndsOfTheFile() {
        assertThat(LineEnds.apply("a\r\nb\nc\r\n", "a\nb\nc\nd\n")).isEqualTo("a\r\nb\nc\r\nd\r\n");
        assertThat(LineEnds.apply("a\r\nb\r\n", "ab\n")).isEqualTo("ab\r\n");
    }

    @Property(tries = 300, seed = "8")
    void theTextAlwaysEndsUpAsTheEditorShowsIt(
            @ForAll @StringLength(max = 8) @Chars({'a', '\n', '\r'}) String text,
            @ForAll @StringLength(max = 8) @Chars({'a', '\n'}) String edited) {
        assertThat(LineEnds.forEditor(LineEnds.apply(text, edited))).isEqualTo(edited);
    }
}
