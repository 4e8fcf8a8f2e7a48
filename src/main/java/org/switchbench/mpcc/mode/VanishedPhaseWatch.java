package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Phase;
import org.switchbench.nlp.Iteration;

/**
 * Ends a solve on a fixed active set in which a phase has vanished and stays so. With h = 0 the conditions at a phase's
 * two ends coincide, so the solver would only crawl, while the sequence without that phase is regular.
 */
@API(status = INTERNAL)
public final class VanishedPhaseWatch implements Iteration.Listener {
    /** A share of the usual step, well below {@link Phase#EMPTY}. */
    private static final double VANISHED = 1e-7;

    /** A regular solve ends within a few iterations of a bound becoming active. */
    private static final int PATIENCE = 6;

    private final Iteration.Listener outer;
    private final List<Cell> movable;
    private int streak;

    public VanishedPhaseWatch(Grid grid, Iteration.Listener outer) {
        this.outer = outer;
        movable = Lists.filter(
                grid.cells(),
                cell -> grid.guess().spans().get(cell.span()).phases().size() > 1);
    }

    @Override
    public boolean proceed(Iteration iteration) {
        if (!outer.proceed(iteration)) {
            streak = 0;
            return false;
        }
        double[] point = iteration.x();
        boolean vanished = false;
        for (Cell cell : movable) {
            vanished |= point[cell.length()] < VANISHED;
        }
        streak = vanished ? streak + 1 : 0;
        return !happened();
    }

    public boolean happened() {
        return streak > PATIENCE;
    }
}
