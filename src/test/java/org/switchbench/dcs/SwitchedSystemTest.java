package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;

class SwitchedSystemTest {
    private static SwitchedSystem rate(String formula) {
        return Systems.of("[parameters]\nk = -2\na = 1\n[states]\nx = 1\ny = 0\n[dynamics]\nx = '" + formula + "'");
    }

    @Test
    void multiplesOfOneSurfaceShareItsAlpha() {
        SwitchedSystem system = rate("step(x - y) + 10*step(3*(y - x)) + 100*step(k*(y - x))");
        assertThat(system.switches()).hasSize(1);
        assertThat(Systems.value(system, system.rates().get(0), Map.of("α#1", 0.25)))
                .isEqualTo(0.25 + 7.5 + 25);
        assertThat(system.opaqueParameters()).isEmpty();
        assertThat(rate("step(x - 1) + step(x - a)").opaqueParameters()).containsExactly(Expr.symbol("a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(x - y)",
                "min(x, y)*max(y, x)",
                "max(-1, min(1, 3*x))",
                "sign(abs(x) - 1) + sign(-x)",
                "abs(k)*step(x)"
            })
    void nonsmoothFunctionsKeepTheirValues(String formula) {
        SwitchedSystem system = rate(formula);
        Random random = new Random(6);
        for (int trial = 0; trial < 20; trial++) {
            Map<String, Double> point =
                    new HashMap<>(Map.of("x", random.nextGaussian(), "y", random.nextGaussian(), "k", -2.0));
            system.switches()
                    .forEach(f -> point.put(f.alpha().name(), Evaluator.evaluate(f.psi(), point) > 0 ? 1.0 : 0.0));
            Expr direct = Parser.parse(
                    formula, Scope.of(Map.of("x", Expr.symbol("x"), "y", Expr.symbol("y"), "k", Expr.symbol("k"))));
            assertThat(Evaluator.evaluate(system.rates().get(0), point))
                    .isCloseTo(Evaluator.evaluate(direct, point), within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"step(x)*sqrt(x)", "-log(x)*k*step(x)", "y*step(x)/sqrt(x)"})
    void aTermThatIsSwitchedOffMayBeUndefined(String formula) {
        SwitchedSystem system = rate(formula);
        assertThat(Systems.value(system, system.rates().get(0), Map.of("x", -1.0, "y", 1.0, "α#1", 0.0)))
                .isCloseTo(0, within(0.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"irma", "three-blocks", "eight-regions", "sliding-mode", "monoped"})
    void everyFormulationHasTheSameSolutions(String name) {
        SwitchedSystem system = Systems.sample(name).timeFrozen();
        Random random = new Random(7);
        Map<String, Double> point = new HashMap<>(Map.of("t", 0.3));
        Stream.of(system.states(), system.controls(), system.alphas())
                .flatMap(List::stream)
                .forEach(symbol -> point.put(symbol.name(), random.nextDouble()));
        for (Dcs dcs : List.of(Dcs.heaviside(system, 0), Dcs.heaviside(system, 2), Dcs.stewart(system))) {
            Map<String, Double> all = new HashMap<>(point);
            dcs.algebraics()
                    .forEach(variable ->
                            all.put(variable.symbol().name(), Systems.value(system, variable.value(), point)));
            dcs.equations()
                    .forEach(equation -> assertThat(Systems.value(system, equation.residual(), all))
                            .isCloseTo(0, within(1e-13)));
            for (int i = 0; i < dcs.rates().size(); i++) {
                double expected = Systems.value(system, system.rates().get(i), point);
                assertThat(Systems.value(system, dcs.rates().get(i), all))
                        .isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
            }
        }
    }

    @Test
    void stewartRefusesWhatIsNoFilippovSystem() {
        assertThatThrownBy(() -> Dcs.stewart(rate("sin(3*step(x))")))
                .hasMessageContaining("not linear in the step of 'x'");
    }

    @Test
    void theMonopedHasItsAuthorsInertiaAndForces() {
        SwitchedSystem system = Systems.sample("monoped");
        double[] state = {0.1, 0.4, 0.3, -0.7, 0.5, -0.2, 1.3, 2.1};
        Map<String, Double> point = new HashMap<>(Map.of("u_hip", 0.0, "u_knee", 0.0));
        IntStream.range(0, state.length)
                .forEach(i -> point.put(system.stateNames().get(i), state[i]));
        MechanicalSystem mechanics = system.mechanics();
        assertThat(Systems.value(system, mechanics.mass().get(2).get(2), point)).isCloseTo(0.048822, within(1e-6));
        assertThat(Systems.value(system, mechanics.mass().get(0).get(2), point)).isCloseTo(-0.182418, within(1e-6));
        double[] forces = {0.177715, -62.6585, -0.260736, 0.221279};
        for (int i = 0; i < forces.length; i++) {
            assertThat(Systems.value(system, mechanics.forces().get(i), point))
                    .isCloseTo(forces[i], withinPercentage(1e-3));
            Expr inertial = Expr.dot(mechanics.mass().get(i), system.rates().subList(4, 8));
            assertThat(Systems.value(system, inertial, point)).isCloseTo(forces[i], withinPercentage(1e-3));
        }
    }

    @Test
    void aPointMassFallsWithPlainG() {
        assertThat(Systems.sample("thrown-block").rates().get(3))
                .isEqualTo(Expr.symbol("g").negate());
    }

    @Test
    void timeFreezingGivesThePapersRegionsForTheMonoped() {
        SwitchedSystem frozen = Systems.sample("monoped").timeFrozen();
        assertThat(SignMatrix.of(frozen, false).get(0).rows())
                .map(row -> row.regions().get(0).index())
                .containsExactly(0, 0, 0, 0, 0, 0, 1, 2);
        assertThat(Systems.lines(frozen, 2, Section.Topic.LIFTED))
                .containsExactly("β₁ = (1 − α₁)(1 − α₂)", "θ₁ = α₁ + (1 − α₁)α₂", "θ₂ = β₁α₃", "θ₃ = β₁(1 − α₃)");
    }

    @Test
    void aDrivenSystemSwitchesWithItsControlsValues() {
        SwitchedSystem system =
                Systems.of("[states]\nx = 0\n[controls]\nu = { value = '3*step(t - 1)' }\n[dynamics]\nx = 'u'");
        assertThat(system.switches()).isEmpty();
        assertThat(system.driven().switches()).map(SwitchingFunction::name).containsExactly("t - 1");
        assertThat(Evaluator.evaluate(system.driven().rates().get(0), Map.of("α#1", 1.0)))
                .isEqualTo(3);
    }

    @Test
    void aSignalFollowsItsParametersAndReportsItsKnots() {
        SwitchedSystem system = Systems.of(
                "[parameters]\na = 2\n[states]\nx = 0\n[signals]\nr = { times = [0, 1, 3], values = [1, '3*a', 0] }\n[dynamics]\nx = 'r'");
        assertThat(system.breakpoints()).containsExactly(0, 1, 3);
        assertThat(Systems.value(system, system.rates().get(0), Map.of("t", 0.5)))
                .isEqualTo(3.5);
        assertThat(Systems.value(
                        system, Derivatives.derivative(system.rates().get(0), Expr.symbol("a")), Map.of("t", 2.0)))
                .isEqualTo(1.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "[definitions];a = 'b + 1';b = '2*a'|cycle: a → b → a",
                "[parameters];x = 1|already defined",
                "[switches];s = 'sign(x)'|cannot hold step or sign",
                "[switches];s = 'x - x'|zero everywhere",
                "[controls];u = { value = 'x' }|expression of t, but this depends on 'x'",
                "[[regions]];where = 'x >= 1';dynamics = {}|no region covers the states where x - 1 < 0",
                "[[events]];every = 0|events[1].every: must be positive",
                "[[events]];every = 1;when = 'x > 0'|only one of",
                "[[events]];name = 'a'|needs 'when'",
                "[[events]];when = 'x > 0';first = 1|needs 'every'",
                "[[events]];when = 'x'|comparison is missing",
                "[parameters];k = 1;[[events]];every = 1;set = { k = 2 }|events[1].set.k: 'k' is not a state",
                "[algebraic];w = 'x == 1'|algebraic.w: the algebraic system is singular: this equation holds no unknown",
                "[algebraic];a = 'a == x';b = 'a == v'|more equations for 'a' alone",
                "[algebraic];w = 'w = 1'|needs == between",
                "[signals];s = { times = [0, 3], values = [0, 1], period = 2 }|more than the period",
                "[definitions];h = 'hysteresis(x, 2, 1)'|lower limit is above",
                "[definitions];h = 'hysteresis(x, 1, 2, v)'|0 or 1",
                "[[scene]];shape = 'circle';at = [0, 0];radius = 'hysteresis(x, 1, 2)'|give it a name",
                "[mechanics];coordinates = { x = 'v' };kinetic_energy = 'x^2'|not positive definite",
                "[mechanics];coordinates = { x = 'v' };kinetic_energy = 'der(v)^2'|'v' is not one",
                "[mechanics];coordinates = { x = 'v' };kinetic_energy = 'v^2';potential_energy = 'step(x)'|must be continuous"
            })
    void mistakesNameTheirCause(String tables, String cause) {
        assertThatThrownBy(() -> Systems.of("[states]\nx = 0\nv = 0\n[dynamics]\nv = 1\n" + tables.replace(';', '\n')))
                .hasMessageContaining(cause);
    }
}
