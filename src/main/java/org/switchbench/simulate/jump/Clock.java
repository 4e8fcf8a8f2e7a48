package org.switchbench.simulate.jump;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.switchbench.dcs.EventRule;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.sensitivity.Variations;

/** The times of one event or of a control law. Tick k of a clock is at first + k × every, so that it cannot drift. */
@API(status = INTERNAL)
public final class Clock {
    /** More ticks than this would only fill the memory. */
    private static final double MOST_TICKS = 5e6;

    private final VectorField field;
    private final double first;

    /** Zero for a list of times. */
    private final double every;

    private final double[] times;
    private final List<Expr> written;
    private long count;

    private Clock(VectorField field, double start, double first, double every, double[] times, List<Expr> written) {
        this.field = field;
        this.first = first;
        this.every = every;
        this.times = times;
        this.written = written;
        count = every == 0 ? 0 : (long) Math.max(0, Math.floor((start - first) / every));
        while (next() < start - 2 * field.instant(start)) {
            count++;
        }
    }

    public static Clock of(ControlLaw law, VectorField field, Request request) {
        return new Clock(field, request.startTime(), 0, 0, law.times(), List.of());
    }

    /** An event with a condition gets a clock that never ticks. */
    public static Clock of(EventRule event, VectorField field, Request request) {
        List<Expr> parameters = field.equations.system.parameters();
        ToDoubleFunction<Expr> value = time -> time.isConstant()
                ? time.value()
                : Evaluator.evaluate(time, symbol -> request.parameters()[parameters.indexOf(symbol)]);
        if (event.every() == null) {
            List<Expr> sorted = event.at().stream()
                    .sorted(Comparator.comparingDouble(value))
                    .toList();
            return new Clock(
                    field,
                    request.startTime(),
                    0,
                    0,
                    sorted.stream().mapToDouble(value).toArray(),
                    sorted);
        }
        double first = value.applyAsDouble(event.first());
        double every = value.applyAsDouble(event.every());
        if (!(every > 8 * field.instant(Math.abs(first) + field.endTime))
                || field.endTime - Math.max(first, request.startTime()) > MOST_TICKS * every) {
            throw Halt.failure(
                    request.startTime(),
                    "the clock of '" + event.name() + "' would tick more than " + (long) MOST_TICKS
                            + " times; take a longer period or a shorter horizon");
        }
        return new Clock(
                field, request.startTime(), first, every, new double[0], List.of(event.first(), event.every()));
    }

    /** The time of the next tick, or infinity. */
    public double next() {
        return every > 0 ? first + count * every : count < times.length ? times[(int) count] : Double.POSITIVE_INFINITY;
    }

    public boolean isDue(double time) {
        return next() <= time + 2 * field.instant(time);
    }

    /** Counts the next tick as past, and returns its index. */
    public long tick() {
        return count++;
    }

    /** Tells the sensitivities how the next tick moves with the parameters. */
    public void announce(Variations variations, KernelPoint here) {
        variations.tick(here, written.get(every > 0 ? 0 : (int) count), count, every > 0 ? written.get(1) : Expr.ZERO);
    }
}
