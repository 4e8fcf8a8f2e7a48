package org.switchbench.simulate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.SimulationSettings;

/**
 * The paper's standard discretisation, for comparison: equal elements that ignore the switches, and at each stage point
 * its own complementarity between α and ψ. Sensitivities are those of this discrete map, wrong as they are.
 */
final class TimeStepping {
    /** Time-stepping has no error to control, so {@code steps = "auto"} takes this many. */
    private static final int DEFAULT_STEPS = 200;

    private final Field field;
    private final Layout layout;
    private final Stages method;
    private final Recorder recorder;
    private final SteppedElement solver;

    TimeStepping(Field field, Stages method, Recorder recorder) {
        this.field = field;
        this.method = method;
        this.recorder = recorder;
        layout = field.layout;
        solver = new SteppedElement(field, method);
    }

    int iterations() {
        return solver.iterations;
    }

    void run(Request request, @Nullable Seeds seeds) {
        if (layout.contacts > 0) {
            throw Halt.failure(
                    request.startTime(),
                    "time-stepping (fesd = false) is not available for a model with contacts, "
                            + "whose impacts need elements of their own");
        }
        int steps = request.settings().steps();
        if (steps == SimulationSettings.AUTO) {
            steps = DEFAULT_STEPS;
            recorder.notes.add("Time-stepping has no error control, so " + steps + " equal steps were taken.");
        }
        long count = (long) steps * request.settings().discretization().elements();
        recorder.expect(count);
        field.ignoreBreakpoints();
        Point here = field.start(request);
        byte[] sides = firstSides(here);
        byte[] shown = {};
        for (long index = 1; index <= count; index++) {
            recorder.checkCancelled(here.time);
            sides = solver.solve(here, field.horizon / count, sides);
            Element element = solver.element;
            field.place(element.end, GridMarch.gridPoint(request, index, count));
            element.end.numericalTime = element.end.time;
            byte[] summary = summary(sides);
            if (index == 1 || !Arrays.equals(summary, shown)) {
                recorder.requireDefined(summary, here.time);
                recorder.enter(summary);
                shown = summary;
            }
            recorder.add(element);
            if (seeds != null) {
                solver.propagate(seeds.variations.values());
            }
            here.set(element.end);
            sides = continued(sides);
        }
    }

    private byte[] firstSides(Point here) {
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
