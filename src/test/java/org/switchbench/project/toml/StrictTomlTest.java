package org.switchbench.project.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Fixtures;
import org.switchbench.project.TomlEditor;
import org.tomlj.Toml;

class StrictTomlTest {
    /** Given to tomlj as they are, a tenth of these would take it hours. */
    private static final int LINES = 50_000;

    @ParameterizedTest
    @ValueSource(strings = {"# note\n", "\n", " \t\r\n", "\r", "  # a\n\n"})
    void runsOfEmptyLinesMayStandAnywhere(String line) {
        String text = "¶[a]¶b = [¶1¶,¶2,¶]¶c = {¶d = 3,¶e = 4¶}¶".replace("¶", "\n" + line.repeat(LINES / 5));
        assertThat(TomlEditor.get(text, KeyPath.of("a")))
                .isEqualTo(Map.of("b", List.of(1L, 2L), "c", Map.of("d", 3L, "e", 4L)));
    }

    @Test
    void aMistakeAfterThemKeepsItsPlaceAndThatOfTheEarlierKey() {
        String gap = "# note\r\n".repeat(LINES);
        assertThat(Fixtures.errors(gap + "  θ = 1\r\n" + gap + "   θ = 2"))
                .singleElement()
                .satisfies(error -> {
                    assertThat(List.of(error.line(), error.column())).containsExactly(2 * LINES + 2, 4);
                    assertThat(error.message()).endsWith("previously defined at line " + (LINES + 1) + ", column 3");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,\n", ",,\n", "} # note\n", "x\n,", "1\n", "\"a,\n", ",\n[[b]]"})
    void manyBadLinesInBracketsAreReportedFromTheFirst(String line) {
        assertThat(Fixtures.errors("a = [\n" + "'fine',\n".repeat(500) + line.repeat(LINES))
                        .get(0)
                        .line())
                .isBetween(502, 503);
    }

    @Test
    void manyBadEntriesOnOneLineAreReportedFromTheFirst() {
        for (String opening : List.of("a = { b = 1", "a = [1, [2]")) {
            for (String entry : List.of(",x", ",{x}", ",1 2", ",[x")) {
                assertThat(Fixtures.errors(opening + entry.repeat(LINES)).get(0).column())
                        .isBetween(13, 16);
            }
        }
    }

    @Test
    void aLongNestedValueIsReadWhole() {
        Random random = new Random(13);
        List<Object> tables = Lists.tabulate(
                700,
                i -> Map.of(
                        "a",
                        Collections.nCopies(random.nextInt(9), "x, ]"),
                        "b",
                        Map.of("c", List.of(Map.of("d", 1L, "e", true), List.of()), "f", 0.5)));
        Map<String, Object> value = Map.of("list", tables, "last", 1L);
        assertThat(TomlEditor.get("v = " + TomlWriter.value(value, "\n"), KeyPath.of("v")))
                .isEqualTo(value);
    }

    @Test
    void emptyLinesAndHashesInAStringStay() {
        assertThat(TomlEditor.get("a = '''\r\nb\r\n\r\n# c\r\n'''", KeyPath.of("a")))
                .isEqualTo("b\n\n# c\n");
    }

    @Test
    void aLongListOfNumbersHasTheValuesThatTomljGives() {
        Random random = new Random(13);
        List<String> spellings = List.of("%d", "+%d", "-%d.5", "%de-3", "0.%dE+2", "%d # note\n", "\n%d");
        for (String odd : List.of("0", "1_000", "0x1F", "'a'", "inf", "1979-05-27")) {
            String text = IntStream.range(0, 2 * NumberLists.LONGEST_SHORT)
                    .mapToObj(i -> String.format(
                            Locale.ROOT, spellings.get(random.nextInt(spellings.size())), random.nextInt(9999)))
                    .collect(Collectors.joining(", ", "a = [", ", " + odd + "]"));
            assertThat(TomlEditor.get(text, KeyPath.of("a")))
                    .isEqualTo(Toml.parse(text).getArray("a").toList());
        }
    }

    @Test
    void aSlipInALongListIsFound() {
        assertThat(Fixtures.errors("a = [\n" + "1,\n".repeat(1000) + "1 2,\n3]")
                        .get(0)
                        .line())
                .isEqualTo(1002);
    }
}
