package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;

/** Takes out of a trajectory the switching functions that only the solver knows. They are the last ones. */
@API(status = INTERNAL)
public final class HiddenSides {
    private HiddenSides() {}

    public static Trajectory without(Trajectory trajectory, int kept) {
        int stages = trajectory.stages();
        int width = trajectory.stateNames().size();
        Trajectory.Builder builder = Trajectory.startingAt(
                        trajectory.stateNames(),
                        IntStream.range(0, stages).mapToDouble(trajectory::node).toArray(),
                        trajectory.time(0),
                        trajectory.state(0))
                .withUnknowns(trajectory.unknowns());
        Map<Mode, Mode> shown = new HashMap<>();
        for (int element = 0; element < trajectory.elements(); element++) {
            Mode mode = shown.computeIfAbsent(
                    trajectory.mode(element), whole -> new Mode(whole.sides().subList(0, kept), whole.contacts()));
            int pairs = kept + 2 * mode.contacts().size() + trajectory.unknowns();
            int hidden = trajectory.mode(element).sides().size() - kept;
            double[] states = new double[stages * width];
            double[] algebraics = new double[stages * pairs];
            for (int k = 0; k < states.length; k++) {
                states[k] = trajectory.stageState(element, k / width, k % width);
            }
            for (int k = 0; k < algebraics.length; k++) {
                algebraics[k] =
                        trajectory.stageAlgebraic(element, k / pairs, k % pairs + (k % pairs < kept ? 0 : hidden));
            }
            builder.add(
                    trajectory.time(element + 1),
                    trajectory.numericalTime(element + 1),
                    mode,
                    states,
                    trajectory.state(element + 1),
                    algebraics);
            if (trajectory.isEvent(element)) {
                builder.asEvent(Objects.requireNonNull(trajectory.jump(element)).name());
            }
        }
        return builder.build();
    }
}
