package org.switchbench.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CalculusTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr Y = Expr.symbol("y");
    private static final Scope SCOPE = Scope.of(Map.of("x", X, "y", Y));

    /** A random smooth expression whose functions all stay well inside their domains. */
    private static Expr random(Random random, int depth) {
        if (depth == 0) {
            return List.of(X, Y, Expr.constant(random.nextInt(-8, 9) / 4.0)).get(random.nextInt(3));
        }
        Expr a = random(random, depth - 1);
        Expr b = random(random, random.nextInt(depth));
        Expr small = Expr.call(Op.SIN, a).times(0.5);
        List<Op> unary = List.of(Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.SINH, Op.COSH, Op.TANH, Op.EXP);
        return switch (random.nextInt(10)) {
            case 0 -> a.plus(b);
            case 1 -> a.negate().minus(b);
            case 2 -> a.times(b);
            case 3 -> b.dividedBy(small.plus(1));
            case 4 -> Expr.call(Op.POW, small.plus(1), Expr.call(Op.COS, b));
            case 5 -> Expr.call(random.nextBoolean() ? Op.LOG : Op.SQRT, small.plus(1));
            case 6 -> Expr.call(Op.ATAN2, b, small.plus(1));
            case 7 -> small.minus(1).pow(random.nextInt(-3, 4)).gate(b);
            default -> Expr.call(unary.get(random.nextInt(unary.size())), small);
        };
    }

    private static double at(Expr e, double x, double y) {
        return Evaluator.evaluate(e, Map.of("x", x, "y", y));
    }

    @Property(tries = 200, seed = "2")
    void derivativesMatchDifferenceQuotients(@ForAll long seed) {
        Expr f = random(new Random(seed), 4);
        double h = 1e-6;
        double slope = (at(f, 0.3 + h, -0.7) - at(f, 0.3 - h, -0.7)) / (2 * h);
        List<Expr> gradient = Derivatives.gradient(f, List.of(X, Y));
        assertThat(at(Derivatives.derivative(f, X), 0.3, -0.7)).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        assertThat(at(gradient.get(0), 0.3, -0.7)).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
        Derivatives.Sparse hessian = Derivatives.hessian(f, List.of(X, Y));
        double mixed = IntStream.range(0, hessian.rows().length)
                .filter(k -> hessian.rows()[k] != hessian.columns()[k])
                .mapToDouble(k -> at(hessian.values().get(k), 0.3, -0.7))
                .sum();
        double expected = (at(gradient.get(0), 0.3, -0.7 + h) - at(gradient.get(0), 0.3, -0.7 - h)) / (2 * h);
        assertThat(mixed).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }

    @Property(tries = 200, seed = "3")
    void printedFormulasReadBack(@ForAll long seed) {
        Expr f = random(new Random(seed), 4);
        double expected = at(f, 0.3, -0.7);
        assertThat(at(Parser.parse(f.toString(), SCOPE), 0.3, -0.7))
                .isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
    }

    @Test
    void aKernelOfManyMethodsAgreesWithTheEvaluator() {
        Random random = new Random(4);
        List<Expr> outputs = Stream.generate(() -> random(random, 6)).limit(400).toList();
        Kernel kernel = Kernel.compile(List.of(X, Y), outputs);
        double[] out = new double[outputs.size()];
        kernel.copy().evaluate(new double[] {0.3, -0.7}, out);
        assertThat(kernel.size()).isGreaterThan(5000);
        for (int i = 0; i < out.length; i++) {
            assertThat(out[i]).isCloseTo(at(outputs.get(i), 0.3, -0.7), within(1e-11 * (1 + Math.abs(out[i]))));
        }
    }

    @Test
    void threadsThatCompileOneLongFunctionDoNotDisturbEachOther() {
        Expr sum = Expr.sum(IntStream.rangeClosed(1, 600).mapToObj(X::times).toList());
        double[] values = IntStream.range(0, 2000)
                .parallel()
                .mapToDouble(x -> {
                    double[] out = new double[1];
                    Kernel.compile(List.of(X), List.of(sum)).evaluate(new double[] {x}, out);
                    return out[0] - 600.0 * 601 / 2 * x;
                })
                .toArray();
        assertThat(values).containsOnly(0);
    }

    @Test
    void otherNumbersReuseTheCompiledClass() {
        Kernel first = Kernel.compile(List.of(X), List.of(X.times(3).minus(0.25)));
        Kernel second = Kernel.compile(List.of(X), List.of(X.times(7).minus(0.5)));
        double[] out = new double[1];
        second.evaluate(new double[] {2}, out);
        assertThat(second).hasSameClassAs(first);
        assertThat(out[0]).isEqualTo(13.5);
    }

    @Test
    void aClosedGateHidesAnUndefinedValueAndItsSlope() {
        Expr gated = Y.gate(Expr.call(Op.SQRT, X));
        double[] out = new double[2];
        Kernel.compile(List.of(X, Y), List.of(gated, Derivatives.derivative(gated, X)))
                .evaluate(new double[] {-1, 0}, out);
        assertThat(out).containsExactly(0, 0);
    }

    @Test
    void aNotAKnotSplineReproducesACubic() {
        double[] times = {0, 0.5, 2, 2.25, 4, 7};
        Expr spline = Expr.curve(
                Curve.spline(
                        times, Arrays.stream(times).map(t -> t * t * t - 2 * t).toArray()),
                X);
        double[] out = new double[2];
        Kernel.compile(List.of(X), List.of(spline, Derivatives.derivative(spline, X)))
                .evaluate(new double[] {3}, out);
        assertThat(out).containsExactly(new double[] {21, 25}, within(1e-11));
        assertThat(at(spline, 9, 0)).isEqualTo(329);
        assertThat(Curve.spline(new double[] {0, 1, 3}, new double[] {0, 1, 9}).at(2))
                .isCloseTo(4, within(1e-14));
    }

    @Test
    void heldAndLinearCurvesPassThroughTheirPoints() {
        double[] times = {1, 2, 4};
        double[] values = {5, 7, 3};
        assertThat(Stream.of(0.0, 1.9, 2.0, 4.0).map(Curve.hold(times, values)::at))
                .containsExactly(5.0, 5.0, 7.0, 3.0);
        assertThat(Stream.of(0.0, 1.5, 3.0, 9.0).map(Curve.linear(times, values)::at))
                .containsExactly(5.0, 6.0, 5.0, 3.0);
    }

    @Test
    void constantMultiplesAreRecognisedInAnySpelling() {
        Polynomial known = Polynomial.of(Parser.parse("x^2 - y^2 + sin(x)", SCOPE));
        assertThat(Polynomial.of(Parser.parse("((y - x)*(x + y) - sin(x))/4", SCOPE))
                        .ratioTo(known))
                .isEqualTo(-0.25);
        assertThat(Polynomial.of(Parser.parse("x^2 - y^2 + sin(x) + 1e-30", SCOPE))
                        .ratioTo(known))
                .isNaN();
    }

    @Test
    void latexKeepsUsersTextInert() {
        assertThat(Notation.latexText("\\input{x}")).isEqualTo("{\\backslash}\\text{input}\\{\\text{x}\\}");
        assertThat(Notation.latexName("omega_1")).isEqualTo("{\\omega}_{1}");
        assertThat(Notation.latexName("x12")).isEqualTo("x_{12}");
        assertThat(Notation.latexName("gal80")).isEqualTo("\\text{gal80}");
        assertThat(Notation.latexName("m_cart")).isEqualTo("m_{\\text{cart}}");
    }
}
