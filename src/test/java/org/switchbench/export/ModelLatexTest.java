package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Formulas;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;

class ModelLatexTest {
    @Test
    void noSampleHasAFormulaLeftOut() {
        assertThat(Samples.all())
                .allSatisfy(sample -> assertThat(ModelLatex.document(Project.read(sample.text(), null)))
                        .doesNotContain("a long formula"));
    }

    @Test
    void aLongFormulaIsWrittenOutInABoxThatBreaksItsLines() {
        String sum =
                IntStream.rangeClosed(2, 40).mapToObj(k -> "sin(" + k + "*x)").collect(Collectors.joining(" + "));
        String document = ModelLatex.document(Project.read("[states]\nx = 1\n[dynamics]\nx = \"" + sum + "\"\n", null));
        assertThat(document.lines().filter(line -> line.contains("{sin}")))
                .isNotEmpty()
                .allMatch(line -> line.contains("\\parbox"));
        for (int k = 2; k <= 40; k++) {
            assertThat(document.replace("\\allowbreak ", "")).containsOnlyOnce("{sin}(" + k + "\\,x)");
        }
    }

    @Test
    void theMonopedIsPrintedWholeWithItsSharedPartsNamed() {
        String text = StructureReport.text(Structure.of(
                Project.read(Samples.find("monoped").orElseThrow().text(), null).system(), 0));
        assertThat(text)
                .contains(" = sin(hip + knee)\n", "w_hip^2", "fv,₃ = u_hip + ")
                .doesNotContain("w_hip·w_hip", "a long formula", "…");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x ≥ 0    | \\text{x }{\\ge}\\text{ 0}
            ϑϕςφ     | {\\vartheta}{\\phi}{\\varsigma}{\\varphi}
            ẋ        | {\\dot{x}}
            𝜇        | {\\mu}
            m/s²     | \\text{m/s}{{}^{\\text{2}}}
            Bürste   | \\text{Bürste}
            ąЯ摩😀   | \\text{[U+0105]}\\text{[U+042F]}\\text{[U+6469]}\\text{[U+1F600]}
            """)
    void aLetterIsSetOrHasAVisibleStandIn(String text, String latex) {
        assertThat(Notation.latexText(text)).isEqualTo(latex);
    }

    /** pdflatex stops at any character that its default fonts lack; of those beyond ASCII, they have Latin letters. */
    @Property(tries = 300, seed = "13")
    void anyTextIsSafeForPdflatexAndIsTypesetInTheWindow(@ForAll long seed) {
        Random random = new Random(seed);
        int[] points = IntStream.range(0, 6)
                .map(i -> random.nextInt(List.of(0x80, 0x530, 0x2300, 0x20000).get(random.nextInt(4))))
                .toArray();
        String latex = Notation.latexText(new String(points, 0, points.length));
        assertThat(latex).matches("[ -~[À-ž&&[^ÐÞðþĄąĘęĐđĦħ×÷]]]*");
        assertThat(Formulas.typeset(latex, 14).valid()).as(latex).isTrue();
    }

    @Test
    void greekAndCyrillicTypedIntoALessonAreTypeset() {
        assertThat(Formulas.typeset("ϑ_1 + ϕ^ς = \\text{Я}", 14).valid()).isTrue();
    }

    @Test
    void namesThatWouldLookAlikeAreToldApart() {
        String document =
                ModelLatex.document(Project.read("[states]\n'θ' = 1\ntheta = 2\n[dynamics]\ntheta = 'θ*theta'", null));
        assertThat(document).contains("{\\theta}(0) = 1", "\\text{theta}(0) = 2", "{\\theta} \\cdot \\text{theta}");
    }

    @Test
    void irmasSignMatrixComesInPartsThatEachFitAPage() {
        String document = ModelLatex.document(
                Project.read(Samples.find("irma").orElseThrow().text(), null));
        List<Long> rows = Stream.of(document.split("\\\\begin\\{array}"))
                .map(part -> part.lines()
                        .filter(line -> line.matches("  (-?1 & ){7}.*"))
                        .count())
                .toList();
        assertThat(rows).allMatch(count -> count <= 40);
        assertThat(rows.stream().mapToLong(count -> count).sum()).isEqualTo(128);
    }
}
