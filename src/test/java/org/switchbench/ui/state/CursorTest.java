package org.switchbench.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.switchbench.result.Mode;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

class CursorTest {
    private final Cursor cursor = new Cursor();

    private static Result run(double end, double... switchTimes) {
        double[] state = {0};
        Trajectory trajectory = Trajectory.startingAt(List.of("x"), new double[] {1}, 0, state)
                .add(end, end, new Mode(List.of(), List.of()), state, state, state)
                .build();
        List<Switch> switches = Arrays.stream(switchTimes)
                .mapToObj(time -> new Switch(time, "s", Switch.Kind.CROSSING))
                .toList();
        return new Result(Status.SOLVED, "", List.of(), trajectory, switches, 0, 0, 0, null, null);
    }

    @Test
    void stepsThroughSwitchesThatCoincide() {
        cursor.follow(run(4, 1, 2, 2, 3));
        cursor.nextSwitch();
        cursor.nextSwitch();
        assertThat(cursor.time()).isEqualTo(2);
        assertThat(cursor.lastSwitch()).isEqualTo(2);
        cursor.nextSwitch();
        cursor.nextSwitch();
        assertThat(cursor.time()).isEqualTo(4);
        cursor.seek(1);
        cursor.previousSwitch();
        assertThat(cursor.lastSwitch()).isEqualTo(-1);
    }

    @Test
    void playsInRealTimeAndLoopsOrStops() {
        cursor.follow(run(4));
        cursor.playingProperty().set(true);
        cursor.speedProperty().set(0.5);
        cursor.advance(9);
        assertThat(cursor.time()).isEqualTo(0.5);

        cursor.loopProperty().set(false);
        cursor.advance(9);
        assertThat(cursor.time()).isEqualTo(4);
        assertThat(cursor.playing()).isFalse();
        cursor.playingProperty().set(true);
        assertThat(cursor.time()).isZero();
    }

    @Test
    void aTinyHorizonStillTakesASecond() {
        cursor.follow(run(1e-13));
        cursor.playingProperty().set(true);
        cursor.advance(0.25);

        assertThat(cursor.time()).isEqualTo(0.25e-13, within(1e-28));
    }

    @Test
    void staysAtTheEndWhenTheHorizonChanges() {
        cursor.follow(run(4));
        cursor.seek(4);
        cursor.follow(run(6));

        assertThat(cursor.time()).isEqualTo(6);
    }
}
