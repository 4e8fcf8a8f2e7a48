package org.switchbench.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.switchbench.figure.Ticks.Tick;

class TicksTest {
    @Example
    void roundValuesHaveExactLabels() {
        assertThat(Ticks.linear(-0.1, 0.3, 4))
                .extracting(Tick::label)
                .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
        assertThat(Ticks.linear(0, 1e-13, 2)).extracting(Tick::label).containsExactly("0", "5e−14", "1e−13");
        assertThat(Ticks.logarithmic(-4.2, 0.1, 3)).extracting(Tick::label).containsExactly("10⁻⁴", "10⁻²", "10⁰");
    }

    @Example
    void anEmptyOrEndlessRangeHasNoTicks() {
        assertThat(Ticks.linear(1, 1, 5)).isEmpty();
        assertThat(Ticks.linear(0, Double.POSITIVE_INFINITY, 5)).isEmpty();
        assertThat(Ticks.linear(Double.NaN, 1, 5)).isEmpty();
    }

    @Property(seed = "7", tries = 300)
    void anyRangeGetsDistinctLabelsThatReadAsTheirValues(
            @ForAll @IntRange(min = -100_000, max = 100_000) int start,
            @ForAll @IntRange(min = 1, max = 999) int length,
            @ForAll @IntRange(min = -200, max = 200) int power,
            @ForAll @IntRange(max = 12) int intervals) {
        double unit = Math.pow(10, power) / 7;
        List<Tick> ticks = Ticks.linear(start * unit, (start + length) * unit, intervals);

        assertThat(ticks).hasSizeBetween(2, Math.max(6, intervals + 1));
        assertThat(ticks).extracting(Tick::label).doesNotHaveDuplicates();
        for (Tick tick : ticks) {
            assertThat(Double.parseDouble(tick.label().replace('−', '-')))
                    .isCloseTo(tick.value(), withinPercentage(1e-12));
            assertThat(tick.value() / unit).isBetween(start - 1e-5, start + length + 1e-5);
        }
    }
}
