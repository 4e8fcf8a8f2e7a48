package org.switchbench.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
                .singleElement()
                .satisfies(line ->
                        assertThat(line).containsOnlyOnce("\\parbox").contains("{sin}(2\\,x)", "{sin}(40\\,x)"));
    }
}
