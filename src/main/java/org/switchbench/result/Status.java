package org.switchbench.result;

import org.switchbench.model.Keyword;

/** How a solve or a simulation ended. */
public enum Status implements Keyword {
    SOLVED,
    /** Converged on its grid, but the replay disagrees. */
    UNVERIFIED,
    INFEASIBLE,
    FAILED,
    TIME_LIMIT,
    CANCELLED
}
