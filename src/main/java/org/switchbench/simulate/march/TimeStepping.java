package org.switchbench.simulate.march;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Feature;
import org.switchbench.model.SimulationSettings;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.journal.TrajectoryRecorder;
import org.switchbench.simulate.numerics.StageWeights;
import org.switchbench.simulate.sensitivity.SensitivitySeeds;

/**
 * The paper's standard discretisation, for comparison: equal elements that ignore the switches, and at each stage point
 * its own complementarity between α and ψ. Sensitivities are those of this discrete map, wrong as they are.
 */
@API(status = INTERNAL)
public final class TimeStepping {
    /** Time-stepping has no error to control, so {@code steps = "auto"} takes this many. */
    private static final int DEFAULT_STEPS = 200;

    private final VectorField field;
    private final KernelLayout layout;
    private final StageWeights method;
    private final TrajectoryRecorder recorder;
    private final SteppedElement solver;

    public TimeStepping(VectorField field, StageWeights method, TrajectoryRecorder recorder) {
        this.field = field;
        this.method = method;
        this.recorder = recorder;
        layout = field.layout;
        solver = new SteppedElement(field, method);
    }

    public int iterations() {
        return solver.iterations;
    }

    public void run(Request request, @Nullable SensitivitySeeds seeds) {
        if (layout.contacts > 0) {
            throw Halt.failure(
                    request.startTime(),
                    "time-stepping (fesd = false) is not available for a model with contacts, "
                            + "whose impacts need elements of their own");
        }
        String beyond = request.options().law() != null
                ? "control laws"
                : Feature.among(field.equations.system, Feature.EVENTS, Feature.ALGEBRAIC, Feature.HYSTERESIS);
        if (!beyond.isEmpty()) {
            throw Halt.failure(
                    request.startTime(),
                    "time-stepping (fesd = false) does not handle " + beyond + "; set fesd = true");
        }
        int steps = request.settings().steps();
        if (steps == SimulationSettings.AUTO) {
            steps = DEFAULT_STEPS;
            recorder.notes.add("Time-stepping has no error control, so " + steps + " equal steps were taken.");
        }
        long count = (long) steps * request.settings().discretization().elements();
        recorder.expect(count);
        field.ignoreBreakpoints();
        KernelPoint here = field.start(request);
        byte[] sides = firstSides(here);
        byte[] shown = {};
        for (long index = 1; index <= count; index++) {
            recorder.checkCancelled(here.time);
            sides = solver.solve(here, field.horizon / count, sides);
            FiniteElement element = solver.element;
            field.place(element.end, GridMarch.gridPoint(request, index, count));
            element.end.numericalTime = element.end.time;
            byte[] summary = summary(sides);
            if (index == 1 || !Arrays.equals(summary, shown)) {
                recorder.requireDefined(summary, here.time);
                recorder.enter(summary);
                shown = summary;
            }
            String undefined = field.roots.undefinedAt(element.end);
            if (undefined != null) {
                throw Halt.failure(here.time, undefined);
            }
            recorder.add(element);
            if (seeds != null) {
                solver.propagate(seeds.variations.values());
            }
            here.set(element.end);
            field.roots.follow(here);
            sides = continued(sides);
        }
    }

    private byte[] firstSides(KernelPoint here) {
        byte[] sides = new byte[method.count * layout.pairs];
        for (int pair = 0; pair < layout.pairs; pair++) {
            field.evaluateLevels(here);
            byte side = here.out[pair] < 0 ? Side.NEGATIVE : Side.POSITIVE;
            here.in[layout.z + pair] = side == Side.POSITIVE ? 1 : 0;
            sides[sides.length - layout.pairs + pair] = side;
        }
        field.evaluate(here);
        return continued(sides);
    }

    /** Every stage on the sides of the last one. */
    private byte[] continued(byte[] sides) {
        byte[] next = new byte[sides.length];
        for (int k = 0; k < next.length; k++) {
            next[k] = sides[sides.length - layout.pairs + k % layout.pairs];
        }
        return next;
    }

    /** Each function's side, or {@link Side#HELD} if its stages differ. */
    private byte[] summary(byte[] sides) {
        byte[] summary = Arrays.copyOf(sides, layout.pairs);
        for (int k = layout.pairs; k < sides.length; k++) {
            if (sides[k] != summary[k % layout.pairs]) {
                summary[k % layout.pairs] = Side.HELD;
            }
        }
        return summary;
    }
}
