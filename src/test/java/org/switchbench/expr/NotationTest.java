package org.switchbench.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @ParameterizedTest
    @CsvSource({
        "0, 3, 0",
        "-0.0, 3, 0",
        "1000, 2, 1000",
        "999.96, 4, 1000",
        "-12.345, 4, -12.35",
        "1.005, 3, 1.01",
        "0.00012, 5, 0.00012",
        "0.000012, 5, 1.2e-5",
        "9999999.6, 7, 1e7",
        "1234567, 17, 1234567",
        "1e-300, 2, 1e-300",
        "1.7976931348623157e308, 3, 1.8e308"
    })
    void aNumberIsRoundedHalfUpAndSpeltShortly(double value, int digits, String spelt) {
        assertThat(Notation.number(value, digits)).isEqualTo(spelt);
    }

    /** Short decimals make ties, and their neighbours near ties and near powers of ten. */
    @Property(tries = 300, seed = "5")
    void roundingAgreesWithDecimalArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        for (int digits = 1; digits <= 17; digits++) {
            int whole = random.nextInt(1 << random.nextInt(1, 31));
            double typed = Double.parseDouble(whole + "e" + random.nextInt(-220, 220));
            for (double value :
                    new double[] {typed, Math.nextUp(typed), -Math.nextDown(typed), random.nextGaussian()}) {
                assertThat(new BigDecimal(Notation.number(value, digits)))
                        .isEqualByComparingTo(BigDecimal.valueOf(value).round(new MathContext(digits)));
            }
        }
    }
}
