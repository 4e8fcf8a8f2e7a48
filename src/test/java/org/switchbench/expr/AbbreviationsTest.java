package org.switchbench.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AbbreviationsTest {
    private static final Expr X = Expr.symbol("x");
    private static final Expr Y = Expr.symbol("z_1");

    /** Each step may use any earlier one, so written out in full the last is exponentially long. */
    private static List<Expr> tangle(Random random) {
        List<Expr> parts = new ArrayList<>(List.of(X, Y, Expr.constant(0.5)));
        for (int step = 10 + random.nextInt(70); step > 0; step--) {
            Expr a = parts.get(parts.size() - 1 - random.nextInt(2));
            Expr b = parts.get(random.nextInt(parts.size()));
            parts.add(
                    switch (a.isConstant() ? -1 : random.nextInt(6)) {
                        case 0 -> a.minus(b);
                        case 1 -> Expr.call(Op.SIN, a.times(b).times(a));
                        case 2 -> a.dividedBy(b.times(b).plus(2));
                        case 3 ->
                            Expr.call(Op.TANH, a.negate().times(b.dividedBy(X)).times(b.dividedBy(X)));
                        case 4 -> Expr.call(Op.SQRT, a.pow(2).plus(1));
                        default -> a.plus(X);
                    });
        }
        return parts.subList(parts.size() - 3, parts.size());
    }

    private static double read(String printed, Map<String, Double> values) {
        String formula = Normalizer.normalize(printed.replaceAll("([\\d)₀-₉])\\(", "$1*("), Normalizer.Form.NFKC);
        Scope scope = Scope.of(values.keySet().stream().collect(Collectors.toMap(name -> name, Expr::symbol)));
        return Evaluator.evaluate(Parser.parse(formula, scope), values);
    }

    @Property(tries = 150, seed = "13")
    void theLinesAreShortAndSayWhatTheFormulasDo(@ForAll long seed) {
        List<Expr> formulas = tangle(new Random(seed));
        Abbreviations names = new Abbreviations(Map.of(), List.of("x", "z_1"));
        Map<String, Double> values = new HashMap<>(Map.of("x", 0.7, "z_1", -0.4));
        List<Expr> named = names.introduce(formulas);
        for (Expr part : Lists.join(named, formulas)) {
            String printed = names.fill("%s", Printer.plain(), List.of(part));
            double value = read(printed, values);
            double exact = Evaluator.evaluate(part, values);
            assertThat(printed).hasSizeLessThan(250);
            assertThat(value).as(printed).isCloseTo(exact, within(1e-9 * (1 + Math.abs(exact))));
            if (named.contains(part)) {
                assertThat(values.put(names.symbol(part).name().replace("#", ""), exact))
                        .isIn(null, exact);
            }
        }
    }

    @Test
    void aFactorThatRecursIsAPowerExceptInAFormula() {
        Expr product = X.times(Y).times(X.plus(1)).times(X).times(X.plus(1));
        assertThat(Printer.plain().print(product)).isEqualTo("x^2·z_1·(x + 1)^2");
        assertThat(Printer.latex().print(X.times(X))).isEqualTo("{x}^{2}");
        assertThat(Printer.formula().print(X.times(X))).isEqualTo("x*x");
    }
}
