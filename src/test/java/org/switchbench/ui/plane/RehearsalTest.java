package org.switchbench.ui.plane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.switchbench.plane.edit.Grip;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;

class RehearsalTest {
    @Test
    void itGoesThroughWhatARealDragDoes() {
        Shown first = Rehearsal.run(() -> true, 0);
        assertThat(first.handles()).extracting(Grip::kind).contains(Grip.Kind.INITIAL_POINT, Grip.Kind.HANDLE);
        assertThat(first.plane().result().switches())
                .extracting(Switch::kind)
                .contains(Switch.Kind.CROSSING, Switch.Kind.ENTER_SLIDING, Switch.Kind.LEAVE_SLIDING);

        Shown last = Rehearsal.run(() -> true, 4 * first.handles().size());
        assertThat(last.project().text()).isNotEqualTo(first.project().text());
        assertThat(last.plane().result().status()).isEqualTo(Status.SOLVED);
    }

    @Test
    void itWaitsUntilTheWindowHasBeenIdleForTenLooksInARow() {
        AtomicInteger looks = new AtomicInteger();
        Rehearsal.run(() -> !List.of(1, 6, 14, 20).contains(looks.incrementAndGet()), 0);
        assertThat(looks).hasValue(30);
    }
}
