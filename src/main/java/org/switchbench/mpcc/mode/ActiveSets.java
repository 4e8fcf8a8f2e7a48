package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.ModeSolver;
import org.switchbench.mpcc.Observer;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Solution;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Task;

/** The exact solutions of the active sets that one homotopy shows. Each sequence of modes is solved once. */
@API(status = INTERNAL)
public final class ActiveSets {
    private final Dynamics dynamics;
    private final Path layout;
    private final ModeSolver solver;
    private final Map<Object, Solution> solved = new HashMap<>();

    /** The solutions have as many elements in each span as the layout plans. */
    public ActiveSets(Dynamics dynamics, Task task, Path layout, Observer observer) {
        this.dynamics = dynamics;
        this.layout = layout;
        solver = new ModeSolver(dynamics, task, observer);
    }

    public ModeSolver solver() {
        return solver;
    }

    /** Solves on the active set of a relaxed solution, without the phases below a share of their span. */
    public Solution solve(Path relaxed, double shortest) {
        Path phased = read(relaxed, shortest);
        Solution known = solved.get(phased.sequence());
        return known != null ? known : remember(phased, solver.solve(phased, true));
    }

    /** The same for a set that is read early; see {@link ModeSolver#solveIfEasy}. */
    public @Nullable Solution solveIfEasy(Path relaxed, double shortest, boolean rearrange) {
        Path phased = read(relaxed, shortest);
        Solution found = solver.solveIfEasy(phased, rearrange);
        return found == null ? null : remember(phased, found);
    }

    private Solution remember(Path phased, Solution found) {
        // Without FESD the sides change from stage to stage, and a sequence of phases does not tell them apart.
        if (found.exact() && dynamics.discretization().fesd()) {
            solved.put(phased.sequence(), found);
        }
        return found;
    }

    private Path read(Path relaxed, double shortest) {
        Path path = new ModeReader(dynamics, relaxed).phased(shortest);
        return path.with(Lists.tabulate(path.spans().size(), s -> {
            Span span = path.spans().get(s);
            int planned = layout.spans().get(s).planned();
            return span.planned() == planned ? span : span.relaid(path.tableau(), span.phases(), planned);
        }));
    }
}
