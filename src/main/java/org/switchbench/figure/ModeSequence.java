package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.result.Jump;
import org.switchbench.result.Trajectory;

/** The modes that a run passes, by name, with its jumps between them. */
@API(status = INTERNAL)
public final class ModeSequence {
    /** A jump has no duration. */
    public record Step(double from, double to, String name) {}

    private ModeSequence() {}

    /** Empty for a run without modes or jumps. */
    public static List<Step> of(Run run) {
        Trajectory path = run.result().trajectory();
        List<Step> steps = new ArrayList<>();
        for (int element = 0; element < path.elements(); element++) {
            Jump jump = path.jump(element);
            double from = path.time(element);
            double to = path.time(element + 1);
            if (jump != null && jump.before() == element) {
                steps.add(new Step(from, to, jump.cause() == Jump.Cause.IMPACT ? "impact" : jump.name()));
            } else if (to > from) {
                String name = String.join(
                        ", ",
                        Lists.map(
                                run.modes().at((from + to) / 2),
                                phase -> phase.words(run.system().model().view().style())));
                Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
                if (last != null && last.to > last.from && last.name.equals(name)) {
                    from = steps.remove(steps.size() - 1).from;
                }
                steps.add(new Step(from, to, name));
            }
        }
        return Lists.filter(steps, step -> !step.name.isEmpty());
    }

    /** Those of an orbit in one line. The last is left out if it is the first again. */
    public static String inWords(Run orbit) {
        List<Step> steps = of(orbit);
        int count = steps.size();
        boolean wraps = count > 1
                && steps.get(0).to > steps.get(0).from
                && steps.get(0).name.equals(steps.get(count - 1).name);
        return String.join(" → ", Lists.map(steps.subList(0, wraps ? count - 1 : count), Step::name));
    }
}
