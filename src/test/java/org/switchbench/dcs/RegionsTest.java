package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.dcs.Systems.coordinates;
import static org.switchbench.dcs.Systems.region;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Graph;

class RegionsTest {
    private static final List<String> NAMES = List.of("s1", "s2", "s3", "s4");

    private static int[] signs(int row, int count) {
        return IntStream.range(0, count)
                .map(j -> (row >> (count - 1 - j) & 1) == 0 ? 1 : -1)
                .toArray();
    }

    /** Every base region is a region, and x1 moves at its number. */
    private static SwitchedSystem full(int count) {
        List<String> names =
                IntStream.rangeClosed(1, count).mapToObj(j -> "s" + j).toList();
        return Systems.of(coordinates(
                count,
                IntStream.range(0, 1 << count)
                        .mapToObj(row -> region(SignSet.of(signs(row, count)).condition(names), "x1 = " + (row + 1)))
                        .collect(Collectors.joining())));
    }

    @Test
    void aUnionHasThePapersTheta() {
        SwitchedSystem system =
                Systems.of(coordinates(2, region("s1 > 0 or s2 > 0", "x1 = 1") + region("otherwise", "x1 = 2")));
        assertThat(Systems.lines(system, 0, Section.Topic.THETA))
                .containsExactly("θ₁ = α₁ + (1 − α₁)α₂", "θ₂ = (1 − α₁)(1 − α₂)");
    }

    @Property(tries = 60, seed = "5")
    void thetaIsTheSumOverItsBaseRegions(@ForAll @IntRange(min = 1, max = 0xFFFE) int members) {
        double[] alpha = new Random(members).doubles(4).toArray();
        SignSet set = SignSet.NONE;
        double expected = 0;
        for (int row = 0; row < 16; row++) {
            int[] signs = signs(row, 4);
            if ((members >> row & 1) == 1) {
                set = set.or(SignSet.of(signs));
                expected += IntStream.range(0, 4)
                        .mapToDouble(j -> signs[j] > 0 ? alpha[j] : 1 - alpha[j])
                        .reduce(1, (a, b) -> a * b);
            }
        }
        SwitchedSystem system =
                Systems.of(coordinates(4, region(set.condition(NAMES), "x1 = 1") + region("otherwise", "x1 = 0")));
        Map<String, Double> point = Map.of("α#1", alpha[0], "α#2", alpha[1], "α#3", alpha[2], "α#4", alpha[3]);
        assertThat(Evaluator.evaluate(system.rates().get(0), point)).isCloseTo(expected, within(1e-14));
        assertThat(Evaluator.evaluate(
                        Graph.substitute(
                                Lifting.of(system, 2).thetas().get(0).get(0),
                                Lifting.of(system, 2).expanded()),
                        point))
                .isCloseTo(expected, within(1e-14));
    }

    @Test
    void liftingGivesThePapersThreeSwitchExample() {
        assertThat(Systems.lines(full(3), 2, Section.Topic.LIFTED))
                .containsExactly(
                        "β₁ = α₁α₂",
                        "β₂ = α₁(1 − α₂)",
                        "β₃ = (1 − α₁)α₂",
                        "β₄ = (1 − α₁)(1 − α₂)",
                        "θ₁ = β₁α₃",
                        "θ₂ = β₁(1 − α₃)",
                        "θ₃ = β₂α₃",
                        "θ₄ = β₂(1 − α₃)",
                        "θ₅ = β₃α₃",
                        "θ₆ = β₃(1 − α₃)",
                        "θ₇ = β₄α₃",
                        "θ₈ = β₄(1 − α₃)");
    }

    @ParameterizedTest
    @CsvSource({"2,2", "3,2", "3,4", "4,2", "4,3", "5,2", "5,4", "6,3"})
    void sizesFollowThePapersTable(int functions, int depth) {
        SwitchedSystem system = full(functions);
        int cells = 1 << functions;
        int betas = Math.max(0, cells - (1 << depth));
        assertThat(Sizes.heaviside(system, depth).values())
                .map(BigInteger::intValue)
                .containsExactly(cells, betas, cells + 3 * functions + betas, 2 * functions, functions + betas + cells);
        assertThat(Sizes.stewart(system).values())
                .map(BigInteger::intValue)
                .containsExactly(cells, 0, 2 * cells + 1, cells, cells + 1);
        assertThat(Dcs.heaviside(system, depth).algebraics()).hasSize(cells + 3 * functions + betas);
        assertThat(Dcs.stewart(system).algebraics()).hasSize(2 * cells + 1);
    }

    @Test
    void fortyFunctionsBuildNothingExponential() {
        String any =
                IntStream.rangeClosed(1, 40).mapToObj(j -> "s" + j + " > 0").collect(Collectors.joining(" or "));
        SwitchedSystem system = Systems.of(coordinates(40, region(any, "x1 = 1") + region("otherwise", "x1 = 2")));
        assertThat(Graph.order(system.rates())).hasSizeLessThan(400);
        assertThat(Sizes.stewart(system).multipliers()).isEqualTo(BigInteger.TWO.pow(40));
        assertThat(StructureReport.text(Structure.of(system, 2))).contains("and more rows", "beyond the limit");
    }

    @Test
    void overlapsAndGapsNameTheirSignPattern() {
        assertThatThrownBy(() ->
                        Systems.of(coordinates(2, region("s1 > 0", "x1 = 1") + region("s1 < 0 or s2 < 0", "x1 = 2"))))
                .hasMessageContaining("overlaps 'R₁' where s1 > 0 and s2 < 0");
        assertThatThrownBy(() ->
                        Systems.of(coordinates(2, region("s1 > 0", "x1 = 1") + region("s1 < 0 and s2 < 0", "x1 = 2"))))
                .hasMessageContaining("no region covers the states where s1 < 0 and s2 > 0");
    }

    /** The pattern a < 0 and b < 0 is claimed by no region. */
    private static SwitchedSystem withGap(String a, String b) {
        return Systems.of("[states]\nx = 0\ny = 0\n[switches]\na = '" + a + "'\nb = '" + b + "'\n"
                + region("a > 0", "x = 1") + region("a < 0 and b > 0", "x = 2"));
    }

    @ParameterizedTest
    @CsvSource({
        "x - 1, 2 - x",
        "1e-12 - x, x - 0.5e-12",
        "x^2 + y^2 - 1, 4 - x^2 - y^2",
        "x^2 + y^2 - 1, (x - 3)^2 + y^2 - 1",
        "x^2 + y^2 - 1, 2 - y"
    })
    void aGapInAnEmptyBaseRegionIsNoFault(String a, String b) {
        assertThat(withGap(a, b).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"x - 1 - 1e-6, 1 - x", "x - 2e-12, 1e-12 - x", "x - 1e9, 1e8 - x"})
    void aThinOrDistantGapIsFound(String a, String b) {
        assertThatThrownBy(() -> withGap(a, b)).hasMessageContaining("no region covers");
    }

    @Test
    void anUndecidedGapIsAWarningUntilItIsReached() {
        SwitchedSystem system = withGap("sin(x) + 2", "y");
        assertThat(system.warnings()).singleElement().asString().contains("a < 0 and b < 0");
        assertThat(system.undefinedAt(new int[] {1, -1})).isEmpty();
        assertThat(system.undefinedAt(new int[] {-1, -1}))
                .contains("no region covers the states where a < 0 and b < 0");
    }
}
