package org.switchbench.mpcc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SignalsTest {
    @Test
    void anIntervalIsSplitAtTheKnotsClearlyInsideIt() {
        double[] knots = {0.5, 1, 1 + 1e-12, 1.25, 1.25 + 1e-12, 1.5, 2 - 1e-12, 2, 3};
        assertThat(Signals.split(1, 2, knots, 4)).containsExactly(1, 1.25, 1.5, 2);
        assertThat(Signals.split(3.5, 4, knots, 4)).containsExactly(3.5, 4);
        assertThat(Signals.split(0, 1, new double[0], 4)).containsExactly(0, 1);
    }
}
