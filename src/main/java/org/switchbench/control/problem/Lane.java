package org.switchbench.control.problem;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.nlp.Iteration;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** One strategy's view of the {@link Watch}. Of the lanes that run at one time, only the first is shown to the user. */
public final class Lane {
    /** An iterate counts as a motion that keeps the constraints within these of its scaled rows and products. */
    private static final double FEASIBLE = 1e-6;

    private static final double COMPLEMENTARY = 2e-4;

    private final Watch watch;
    private final BooleanSupplier leading;
    private final BooleanSupplier beaten;
    private int iterations;
    private double lowest = Double.POSITIVE_INFINITY;

    Lane(Watch watch, BooleanSupplier leading, BooleanSupplier beaten) {
        this.watch = watch;
        this.leading = leading;
        this.beaten = beaten;
    }

    /** Why this strategy must end now, or null. One whose result is no longer needed counts as cancelled. */
    public @Nullable Status stopped() {
        Status status = watch.stopped();
        return status == null && beaten.getAsBoolean() ? Status.CANCELLED : status;
    }

    /** Counts an iteration that is not shown. */
    @API(status = INTERNAL)
    public void count() {
        count(1);
    }

    @API(status = INTERNAL)
    public void count(int more) {
        iterations += more;
        watch.count(more);
    }

    public int iterations() {
        return iterations;
    }

    /**
     * A listener that counts iterations, shows them and stops the solver.
     *
     * @param figures what to report; the iteration's number is filled in here
     * @param current the iterate as a result, made only if the monitor asks for it
     */
    public Iteration.Listener listener(Function<Iteration, Progress> figures, Function<Iteration, Result> current) {
        return listener(figures, current, iteration -> {});
    }

    /** The same for a solver whose iterates are true motions once they are feasible. The watch keeps the cheapest. */
    @API(status = INTERNAL)
    public Iteration.Listener keeping(
            Function<Iteration, Progress> figures,
            Function<double[], Candidate> read,
            Function<Candidate, Result> shown) {
        return listener(figures, iteration -> shown.apply(read.apply(iteration.x())), iteration -> {
            Progress progress = iteration.primalInfeasibility() <= FEASIBLE && !iteration.restoring()
                    ? figures.apply(iteration)
                    : null;
            if (progress != null && progress.complementarity() <= COMPLEMENTARY && progress.objective() < lowest) {
                lowest = progress.objective();
                double[] point = iteration.x();
                watch.keep(this, new Watch.Passed(lowest, () -> read.apply(point)));
            }
        });
    }

    private Iteration.Listener listener(
            Function<Iteration, Progress> figures, Function<Iteration, Result> current, Consumer<Iteration> note) {
        return new Iteration.Listener() {
            @Override
            public boolean proceed(Iteration iteration) {
                note.accept(iteration);
                if (iteration.number() > 0) {
                    count();
                }
                if (leading.getAsBoolean()) {
                    watch.show(figures.apply(iteration), () -> current.apply(iteration));
                }
                return !stopped();
            }

            @Override
            public boolean stopped() {
                return Lane.this.stopped() != null;
            }
        };
    }

    /** A monitor that stops a simulation along with this lane, and shows nothing. */
    public Monitor silent() {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return stopped() != null;
            }
        };
    }
}
