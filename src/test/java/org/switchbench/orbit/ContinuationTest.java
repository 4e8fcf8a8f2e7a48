package org.switchbench.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.switchbench.orbit.Models.branch;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.switchbench.orbit.Bifurcation.Kind;

class ContinuationTest {
    /** A circle of radius √m, and further terms for ẋ and ẏ. */
    private static String circle(String x, String y) {
        return """
                parameters = { m = 0.6 }
                states = { x = 0.3, y = 0 }
                dynamics = { x = "(m - x^2 - y^2)*x - y + %s", y = "(m - x^2 - y^2)*y + x + %s" }
                simulation = { horizon = 30 }
                """.formatted(x, y);
    }

    /** A block with dry friction of size 1 under a force. */
    private static String pushed(String force) {
        return "parameters = { c = 1 }\nstates = { v = 0, x = 0 }\ndynamics = { x = 'v', v = '" + force
                + " - sign(v)' }\nsimulation = { horizon = 30 }";
    }

    private static void assertMeets(Branch branch, List<Kind> kinds, double... values) {
        assertThat(branch.complete()).as(branch.endings().toString()).isTrue();
        assertThat(branch.bifurcations()).extracting(Bifurcation::kind).isEqualTo(kinds);
        assertThat(branch.bifurcations().stream()
                        .mapToDouble(Bifurcation::value)
                        .toArray())
                .containsExactly(values, within(2e-6));
    }

    private static double root(DoubleUnaryOperator function, double low, double high) {
        double middle = (low + high) / 2;
        if (high - low < 1e-12) {
            return middle;
        }
        return function.applyAsDouble(low) * function.applyAsDouble(middle) > 0
                ? root(function, middle, high)
                : root(function, low, middle);
    }

    @Test
    void aFoldIsRoundedAndTheBranchEndsInAnEquilibrium() {
        Branch branch = branch(Models.BAUTIN, "m", 0.2, -0.5, 0);
        assertMeets(branch, List.of(Kind.FOLD), -0.25);
        assertThat(branch.endings().get(0)).contains("near m = 0,", "shrinks to an equilibrium");
        for (Branch.Point point : branch.points()) {
            double s = Math.pow(Matrices.norm(point.seed().state()), 2);
            assertThat(s * s - s).isCloseTo(point.value(), within(1e-7));
            assertThat(point.cycle().largest()).isCloseTo(Math.exp(4 * Math.PI * s * (1 - 2 * s)), within(1e-5));
        }
    }

    /** The third value is a root of a known polynomial of degree twelve. */
    @Test
    void doubledOrbitsAreFollowedInTurn() {
        Branch branch = branch(Models.LOGISTIC, "r", 2.8, 3.56, 2);
        assertMeets(branch, Collections.nCopies(3, Kind.PERIOD_DOUBLING), 3, 1 + Math.sqrt(6), 3.5440903596);
        assertThat(branch.points()).allMatch(point -> Math.abs(point.cycle().period() - (1 << point.arc())) < 1e-9);
    }

    @Test
    void aDoubledOrbitEndsWhereItWasBorn() {
        Branch branch = branch(Models.LOGISTIC, "r", 3.3, 2.8, 0);
        assertMeets(branch, List.of(Kind.PERIOD_DOUBLING), 3);
        assertThat(branch.endings().get(0)).contains("half its period");
    }

    /** By event-driven shooting; Fossas and Olivar (1996) give 24.5 V. */
    @Test
    void theBuckConverterDoubles() {
        assertMeets(branch(Models.BUCK, "supply", 24, 25, 0), List.of(Kind.PERIOD_DOUBLING), 24.516572835172497);
    }

    @Test
    void aComplexPairMakesATorusAndARealOneABranchPoint() {
        String forced = """
                parameters = { m = -0.3 }
                states = { x = 0, a = 0.1, b = 0 }
                dynamics = { x = "cos(t) - x", a = "(m + x - a^2 - b^2)*a - %s*b", b = "(%s)*b + %s*a" }
                simulation = { horizon = 60 }
                """;
        assertMeets(
                branch(forced.formatted(0.37, "m + x - a^2 - b^2", 0.37), "m", -0.3, 0.2, 0), List.of(Kind.TORUS), 0);
        assertMeets(branch(forced.formatted(0, -1, 0), "m", -0.3, 0.2, 0), List.of(Kind.BRANCH_POINT), 0);
        // Two real multipliers that pass 1 together are neither.
        assertMeets(branch(forced.formatted(0, "m + x", 0), "m", -0.3, 0.2, 0), List.of(Kind.UNCLASSIFIED), 0);
    }

    @Test
    void aGrazeIsFoundFromBothSides() {
        double graze = Math.hypot(1 - 0.8 * 0.8, 0.1 * 0.8);
        assertMeets(branch(Models.IMPACTING, "F", 0.3, 0.45, 0), List.of(Kind.GRAZING), graze);
        Bifurcation last =
                branch(Models.IMPACTING, "F", 0.6, 0.3, 0).bifurcations().get(1);
        assertThat(last.kind()).isEqualTo(Kind.GRAZING);
        assertThat(last.value()).isCloseTo(graze, within(1e-6));
    }

    /** The period of the forcing moves with the parameter. The graze is at (1 − w²)² + (0.1 w)² = F². */
    @Test
    void aBranchMayVaryTheFrequency() {
        Bifurcation first =
                branch(Models.IMPACTING, "w", 0.7, 0.92, 0).bifurcations().get(0);
        assertThat(first.kind()).isEqualTo(Kind.GRAZING);
        assertThat(first.value()).isCloseTo(root(w -> Math.hypot(1 - w * w, 0.1 * w) - 0.2, 0.7, 0.99), within(1e-6));
    }

    @Test
    void aCircleMeetsAWallOrACorner() {
        assertMeets(branch(circle("0", "0.5*step(x - 1)"), "m", 0.6, 1.3, 0), List.of(Kind.GRAZING), 1);
        assertMeets(branch(circle("-3*step(x - 1)", "0"), "m", 0.6, 1.3, 0), List.of(Kind.GRAZING_SLIDING), 1);
        assertMeets(branch(circle("-3*step(x - 1)", "0"), "m", 1.3, 0.6, 0), List.of(Kind.GRAZING_SLIDING), 1);
        assertMeets(
                branch(circle("if(x + y > 1 and x - y > 1, -0.3, 0)", "0"), "m", 0.6, 1.3, 0),
                List.of(Kind.BORDER_COLLISION),
                1);
    }

    /** Sliding begins at sin t = 1/c, and lasts just half a period if c² = 1 + π²/4. */
    @Test
    void aSymmetricBlockStopsSticking() {
        double value = Math.sqrt(1 + Math.PI * Math.PI / 4);
        assertMeets(branch(pushed("c*sin(t)"), "c", 1.3, 2.5, 0), List.of(Kind.CROSSING_SLIDING), value);
    }

    /** The block slips from t₀, where the force u rises to 1, until ∫(u − 1) = 0. That may be just as u rises to −1. */
    @Test
    void aBlockStopsJustAsItCanStickAgain() {
        DoubleUnaryOperator speed = c -> {
            double start = Math.asin((1 - c) / 2);
            double end = 2 * Math.PI - Math.asin((1 + c) / 2);
            return (c - 1) * (end - start) + 2 * (Math.cos(start) - Math.cos(end));
        };
        assertMeets(
                branch(pushed("c + 2*sin(t)"), "c", 0.5, 0.9, 0),
                List.of(Kind.SWITCHING_SLIDING),
                root(speed, 0.5, 0.9));
    }

    /** The lesser peak of the force, c + 0.2, reaches 1 while the block sticks. */
    @Test
    void aSecondSlipIsAdded() {
        assertMeets(
                branch(pushed("c + 0.5*cos(2*t) - 0.3*cos(t)"), "c", 0.5, 0.82, 0), List.of(Kind.ADDING_SLIDING), 0.8);
    }

    /** The peak of x, at the end of a pulse of length d, is (1 − e⁻ᵈ) / (1 − e⁻¹). */
    @Test
    void aParameterMayPlaceTheTimesOfASignal() {
        String model = """
                parameters = { d = 0.3 }
                signals = { s = { times = [0, "d"], values = [1, 0], interpolation = "hold", period = 1 } }
                states = { x = 0 }
                dynamics = { x = "s - x - max(x - 0.6, 0)" }
                """;
        assertMeets(
                branch(model, "d", 0.45, 0.5, 0),
                List.of(Kind.BORDER_COLLISION),
                -Math.log(1 - 0.6 * (1 - 1 / Math.E)));
    }

    /** The fixed point 2c of x ← c + x/2 meets the kink at 1. */
    @Test
    void aKinkInAResetIsABorder() {
        String model = """
                parameters = { c = 0.2 }
                states = { x = 0, y = 0 }
                dynamics = { y = "x - y + sin(2*pi*t)" }
                events = [{ every = 1, set = { x = "c + x/2 - 2*max(x - 1, 0)" } }]
                """;
        Branch branch = branch(model, "c", 0.2, 0.8, 0);
        assertMeets(branch, List.of(Kind.BORDER_COLLISION), 0.5);
        assertThat(branch.bifurcations().get(0).detail()).contains("becomes unstable");
    }

    @Test
    void unrelatedSwitchesThatChangePlacesAreNoBifurcation() {
        String model = """
                parameters = { lag = 0.2 }
                states = { x = 0, y = 0 }
                dynamics = { x = "sin(t) - x - 0.1*sign(x)", y = "sin(t + lag) - y - 0.1*sign(y)" }
                simulation = { horizon = 30 }
                """;
        assertMeets(branch(model, "lag", 0.2, -0.3, 0), List.of());
    }

    /** The table's acceleration reaches g. However often the ball then bounces, it is one motion. */
    @Test
    void chatterIsNoRowOfBifurcations() {
        String model = """
                parameters = { A = 0.5 }
                states = { y = 0, v = 0 }
                simulation = { horizon = 30 }
                [mechanics]
                coordinates = { y = "v" }
                kinetic_energy = "v^2/2"
                potential_energy = "y"
                contacts = [{ gap = "y - A*sin(t)", restitution = 0.5 }]
                """;
        assertMeets(branch(model, "A", 0.8, 1.1, 0), List.of(Kind.ADDING_SLIDING), 1);
    }

    @Test
    void anEndlessPeriodEndsTheBranch() {
        Branch branch =
                branch("parameters = { a = 2 }\nstates = { x = 0 }\ndynamics = { x = 'a - sin(x)' }", "a", 2, 0, 0);
        assertMeets(branch, List.of());
        assertThat(branch.endings().get(0)).contains("near a = 1", "no bound");
    }

    @Test
    void withoutAnOrbitTheBranchSaysWhy() {
        Branch branch = branch(Models.BAUTIN, "m", -1, 0, 0);
        assertThat(branch.complete()).isFalse();
        assertThat(branch.endings()).singleElement().asString().contains("comes to rest");
    }
}
