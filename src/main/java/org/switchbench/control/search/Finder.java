package org.switchbench.control.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.verify.Answer;
import org.switchbench.dcs.Feature;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** One way to propose answers: the σ-homotopy, time-stepping through contacts, or sampling. */
@API(status = INTERNAL)
public interface Finder {
    /**
     * What a finder proposes.
     *
     * @param answers one for each start that was tried; never empty
     * @param conclusive whether nothing suggests that a wider search would find better
     */
    record Findings(List<Answer> answers, Answer best, boolean conclusive) {}

    /** The warm start may be of a model that has since been edited in any way. */
    Findings find(@Nullable Result warmStart);

    /** Whether a problem has only what the grids can state. */
    static boolean suitsAGrid(ControlProblem problem) {
        return problem.settings().unknowns().isEmpty()
                && problem.hasWaypointsOnlyAtNodes()
                && Feature.among(problem.system(), Feature.values()).isEmpty();
    }

    /** A finder that solves sequences of modes exactly, on a grid. Its answers are yet to be played. */
    interface OnGrid extends Finder {
        /** The optimum near a motion, in its sequence of modes or one close to that. */
        Answer near(Shot motion, Lane lane);

        /** The answers of further starts that are worth their time only if no sampling follows. */
        default List<Answer> further() {
            return List.of();
        }

        /** The result of a search that has not begun. */
        Result unstarted(Status status, String message);
    }
}
