package org.switchbench.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.plane.Equilibrium.Stability;

class EquilibriaTest {
    private static Equilibrium only(String toml) {
        List<Equilibrium> points = Portraits.of(toml).equilibria().points();
        assertThat(points).hasSize(1);
        return points.get(0);
    }

    @Property(tries = 30, seed = "21")
    void aLinearSystemIsClassedByItsTraceAndDeterminant(@ForAll Random random) {
        double[] a = random.doubles(6, -2, 2).toArray();
        String x = "(x - (" + a[4] + "))";
        String y = "(y - (" + a[5] + "))";
        Equilibrium rest = only(Portraits.smooth(
                a[0] + "*" + x + " + (" + a[1] + ")*" + y + ", " + a[2] + "*" + x + " + (" + a[3] + ")*" + y));
        double trace = a[0] + a[3];
        double determinant = a[0] * a[3] - a[1] * a[2];

        assertThat(rest.at().x()).isCloseTo(a[4], within(1e-9));
        assertThat(rest.at().y()).isCloseTo(a[5], within(1e-9));
        assertThat(rest.describe())
                .isEqualTo(
                        determinant < 0
                                ? "saddle"
                                : (trace < 0 ? "stable " : "unstable ")
                                        + (trace * trace < 4 * determinant ? "focus" : "node"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 - x, -1; 1 - x, 1; stable pseudo-node",
                "x - 1, -1; x - 1, 1; pseudo-saddle",
                "1 - x, 1; 1 - x, -1; pseudo-saddle",
                "x - 1, 1; x - 1, -1; unstable pseudo-node",
                // Neither field depends on x along the line, but their weights do: the sliding speed is (x − 1)/(x +
                // 11).
                "1, -6; -1, x + 5; pseudo-saddle"
            })
    void aPseudoEquilibriumCombinesTheSurfaceWithTheSlidingFlow(String above, String below, String expected) {
        Equilibrium rest = only(Portraits.twoSided("y", above, below));

        assertThat(rest.at().x()).isCloseTo(1, within(1e-9));
        assertThat(rest.describe()).isEqualTo(expected);
    }

    @Test
    void aPendulumHasFociBetweenSaddles() {
        assertThat(Portraits.of(Portraits.smooth("y, -sin(x) - y/2")).equilibria().points().stream()
                        .sorted(Comparator.comparing(rest -> rest.at().x())))
                .extracting(Equilibrium::describe)
                .containsExactly("saddle", "stable focus", "saddle");
    }

    @Test
    void aRootOutsideItsOwnRegionIsNoEquilibrium() {
        assertThat(only(Portraits.twoSided("y", "-x, -1 - y", "-x, -2 - y"))
                        .at()
                        .y())
                .isCloseTo(-2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y, -x", "-x^3, -y", "1 - cos(x), -y", "y, x^2", "-y - x^3, x - y^3"})
    void whatTheLinearisationCannotTellIsNotClaimed(String field) {
        assertThat(only(Portraits.smooth(field)).stability()).isEqualTo(Stability.UNDECIDED);
    }

    @Test
    void onACurveOnlyASmoothFieldHasAVerdict() {
        assertThat(only(Portraits.twoSided("y - x", "-x, -2*y", "-x, -2*y")).describe())
                .isEqualTo("stable node");
        assertThat(only(Portraits.twoSided("x", "x, -y", "-x, -y")).stability()).isEqualTo(Stability.UNDECIDED);
        assertThat(only(Portraits.smooth("y, -sign(x) - y")).stability()).isEqualTo(Stability.UNDECIDED);
        assertThat(only(Portraits.smooth("-sign(x) + 2*sign(y), -2*sign(x) - sign(y)"))
                        .describe())
                .contains("corner", "undecided");
    }

    @Test
    void stabilityIsThatOfTheWholeSystemAndNotOfItsSlice() {
        String states = "[states]\nx = 0\ny = 0\nz = 0\n[dynamics]\n";
        Equilibrium regular = only(states + "x = \"z - x\"\ny = \"-y\"\nz = \"z - 1\"");
        // Sliding on y = 0 leaves ẋ = −x + 3z and ż = −3x + 2z, whose trace is 1.
        Equilibrium sliding = only(states + "x = \"-x + 3*z\"\ny = \"-3*x - 20*sign(y)\"\nz = \"2*z + 20*sign(y)\"");

        assertThat(regular.stability()).isEqualTo(Stability.SADDLE);
        assertThat(regular.at().x()).isCloseTo(1, within(1e-9));
        assertThat(regular.inSlice()).isFalse();
        assertThat(sliding.describe()).isEqualTo("pseudo-saddle-focus");
    }

    @Test
    void aContinuumAndAFieldThatDependsOnTimeAreExplained() {
        Equilibria friction = Portraits.of(Portraits.smooth("y, -x - sign(y)")).equilibria();
        Equilibria forced = Portraits.of(Portraits.smooth("-x + sin(t), -y")).equilibria();

        assertThat(friction.note()).contains("fill a line");
        assertThat(friction.points()).allMatch(rest -> rest.stability() == Stability.UNDECIDED);
        assertThat(forced.points()).isEmpty();
        assertThat(forced.note()).contains("depends on time");
    }

    @Test
    void oneStateAgainstTimeRestsOnItsSurface() {
        assertThat(only("[states]\nx = 1\n[dynamics]\nx = \"0.5 - sign(x)\"").describe())
                .isEqualTo("stable pseudo-node");
    }
}
