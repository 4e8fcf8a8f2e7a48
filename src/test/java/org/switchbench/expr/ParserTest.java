package org.switchbench.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    private static final Scope SCOPE =
            Scope.of(Map.of("x", Expr.symbol("x"), "theta", Expr.symbol("theta"), "ω_1", Expr.symbol("ω_1")));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-x^2; -9",
                "2^3^2; 512",
                "2**-1; 0.5",
                "1 - 2 - x; -4",
                "12/x/2; 2",
                "ω_1*x; 15",
                "−x² × 2; -18",
                "x⁻¹ · 6; 2",
                "cos(π); -1",
                "1e−1*x; 0.3",
                "max(1, x, 2); 3",
                "sign(-x) + step(x) + abs(-x); 3",
                "if(x > 3, 1, 2) + if(x >= 3, 10, 20) + if(x ≤ 3, 100, 200); 112",
                "if(x < 0 and x > 9 or not x < 3, 1, log(-x)); 1",
                "if((x + 1)*2 > 7 and (x < 0 or (x) < 4), 1, 0); 1",
                "if(not (1 < x < 3), 1, 0) + if(1 < x <= 3, 2, 0); 3",
                "floor(-x/2) + 10*ceil(-x/2) + 100*round(-x/2); -112",
                "mod(-x, 2) + 10*mod(x, -2); -9",
                "clamp(x, -1, 2) + 10*deadzone(x, -1, 2) + 100*deadzone(-x, -1, 2); -188",
                ".5 + 1.; 1.5"
            })
    void followsTheUsualPrecedenceAndAcceptsPastedSigns(String text, double expected) {
        assertThat(Evaluator.evaluate(Parser.parse(text, SCOPE), Map.of("x", 3.0, "ω_1", 5.0)))
                .isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1 + thta|4|unknown name 'thta'; did you mean 'theta'?",
                "2x|1|operator is missing",
                "0,5*x|1|decimals take a point",
                "(x + 1|0|never closed",
                "x)|1|never opened",
                "x +|2|missing after '+'",
                "ln(x)|0|did you mean 'log'",
                "atan2(x)|0|two arguments",
                "x/0|1|division by zero",
                "sqrt(-1)|0|no finite value",
                "x $ 1|2|U+0024",
                "ifelse(x > 0, 1, 2)|0|did you mean 'if'",
                "sat(x)|0|did you mean 'clamp'",
                "Heaviside(x)|0|did you mean 'step'",
                "sgn(x)|0|did you mean 'sign'",
                "delay(x, 1)|0|delay() is not available",
                "if(x == 1, 1, 2)|5|for equality",
                "if(x, 1, 2)|4|comparison is missing",
                "if(x > 0 && x < 1, 1, 2)|9|write 'and'",
                "if(x > 0, 1)|0|three arguments",
                "2*(x > 0)|5|write if(",
                "mod(x, 0)|0|division by zero",
                "x(2)|0|not a function"
            })
    void namesThePlaceAndTheCause(String text, int start, String cause) {
        ExprException error = catchThrowableOfType(ExprException.class, () -> Parser.parse(text, SCOPE));
        assertThat(error.getMessage()).contains(cause);
        assertThat(error.start()).isEqualTo(start);
    }

    @Test
    void refusesDeepNestingButTakesLongSums() {
        assertThatThrownBy(() -> Parser.parse("(".repeat(20_000) + "x", SCOPE)).hasMessageContaining("nested deeper");
        Expr sum = Parser.parse("sin(x)" + "+x".repeat(20_000), SCOPE);
        assertThat(Evaluator.evaluate(Derivatives.derivative(sum, Expr.symbol("x")), Map.of("x", 0.0)))
                .isEqualTo(20_001);
    }

    @Test
    void bringsConstraintsToOneForm() {
        assertThat(Parser.relation("x ≥ 2", SCOPE))
                .isEqualTo(new Relation(Expr.constant(2).minus(Expr.symbol("x")), false));
        assertThat(Parser.relation("x == 2", SCOPE).equality()).isTrue();
        assertThatThrownBy(() -> Parser.relation("x < 2", SCOPE)).hasMessageContaining("<=, >= or ==");
    }

    @Property(tries = 3000, seed = "1")
    void anyTextParsesOrFailsCleanly(
            @ForAll
                    @StringLength(max = 8)
                    @Chars({
                        'x', '1', '0', '.', 'e', '-', '*', '/', '^', '(', ')', ',', ' ', '²', '⁻', '<', '\0', '\uD83D'
                    })
                    String text) {
        try {
            Expr parsed = Parser.parse(text, SCOPE);
            assertThat(Graph.symbols(List.of(parsed))).isSubsetOf(Expr.symbol("x"));
        } catch (ExprException error) {
            assertThat(error.start()).isBetween(0, error.end());
            assertThat(error.end()).isLessThanOrEqualTo(text.length());
        }
    }
}
