package org.switchbench.fesd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchbench.model.Discretization.Scheme;

class TableauTest {
    @Test
    void threeStageRadauHasItsClosedForm() {
        Tableau radau = Tableau.of(Scheme.RADAU_IIA, 3);
        double root = Math.sqrt(6);
        assertThat(radau.nodes()).containsExactly(new double[] {(4 - root) / 10, (4 + root) / 10, 1}, within(2e-16));
        assertThat(radau.a(0, 1)).isCloseTo((296 - 169 * root) / 1800, within(1e-16));
        assertThat(radau.b(2)).isEqualTo(1.0 / 9);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void orderConditionsHoldToRounding(Scheme scheme) {
        for (int stages = 1; stages <= Tableau.MAX_STAGES; stages++) {
            Tableau t = Tableau.of(scheme, stages);
            IntStream.rangeClosed(1, t.order())
                    .forEach(k -> assertThat(sum(t, j -> t.b(j) * Math.pow(t.c(j), k - 1)))
                            .isCloseTo(1.0 / k, within(3e-16)));
            IntStream.range(0, stages).forEach(i -> checkRow(t, i));
        }
    }

    private static void checkRow(Tableau t, int i) {
        assertThat(sum(t, j -> t.endWeight(j) * t.a(j, i))).isCloseTo(t.b(i), within(1e-15));
        IntStream.range(0, t.stages()).forEach(k -> {
            assertThat(sum(t, j -> t.a(i, j) * Math.pow(t.c(j), k)))
                    .isCloseTo(Math.pow(t.c(i), k + 1) / (k + 1), within(3e-16));
            assertThat(sum(t, j -> t.inverse(i, j) * t.a(j, k))).isCloseTo(i == k ? 1 : 0, within(2e-15));
        });
    }

    private static double sum(Tableau t, IntToDoubleFunction term) {
        return IntStream.range(0, t.stages()).mapToDouble(term).sum();
    }
}
