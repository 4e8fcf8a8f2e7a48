package org.switchbench.control.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization.Scheme;
import org.switchbench.mpcc.Motion;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Span;

class TrailTest {
    private final LeaderTrail trail = new LeaderTrail();

    /** x = t + offset on one side of a surface. Its nodes have the range 10. */
    private static Path ramp(double offset, int side) {
        Motion motion = Motion.undecided(1, time -> new double[] {time + offset});
        List<Phase> phases = List.of(new Phase(List.of(side), 1));
        return new Path(
                0,
                IntStream.range(0, 11)
                        .mapToObj(k -> Span.of(k, k, k + 1, Tableau.of(Scheme.RADAU_IIA, 2), motion, phases, 2))
                        .toList(),
                new double[11][0]);
    }

    private void lead(boolean conclusive, double... sigmas) {
        for (double sigma : sigmas) {
            trail.lead(sigma, ramp(0, 1));
        }
        trail.end(conclusive);
    }

    @Test
    void aFollowerStopsOnlyNearTheLeaderInItsModesAtItsSigma() {
        lead(true, 0.1, 0.1, 0.1, 0.1);
        assertThat(trail.follow(0.1, ramp(0.3, 1))).as("too far").isFalse();
        assertThat(trail.follow(0.1, ramp(0, -1))).as("other modes").isFalse();
        assertThat(trail.follow(0.01, ramp(0, 1))).as("another σ").isFalse();
        assertThat(trail.follow(0.1, ramp(0.1, 1))).isTrue();
        assertThat(trail.follow(0.1, ramp(0, 1))).as("past the leader's end").isFalse();
    }

    @Test
    void onceTheModesAreFinalARoughLikenessWillDo() {
        lead(true, 1e-4, 1e-5);
        trail.end(false);
        assertThat(trail.follow(1e-4, ramp(3, 1))).isFalse();
        assertThat(trail.follow(1e-5, ramp(1, 1))).isTrue();
    }

    @Test
    void aFollowerGoesOnIfTheLeaderComesToNothing() {
        lead(false, 0.1);
        assertThat(trail.follow(0.1, ramp(0, 1))).isFalse();
    }

    @Test
    void aFollowerThatIsAheadDecidesAsOneThatIsBehind() {
        CompletableFuture<Boolean> met = new CompletableFuture<>();
        Thread follower = new Thread(() -> met.complete(trail.follow(0.1, ramp(0, 1))));
        follower.start();
        while (follower.isAlive() && follower.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        lead(true, 0.1);
        assertThat(met.join()).isTrue();
    }
}
