package org.switchbench.nlp;

/**
 * The last iterate of a solve, whatever its status, in the program's own units. It serves as a warm start. At a
 * solution ∇f + Jᵀ multipliers − lowerMultipliers + upperMultipliers = 0.
 *
 * @param g the constraint functions at x
 * @param multipliers of the constraints: positive at an upper bound, negative at a lower one
 * @param lowerMultipliers of the variables' lower bounds, never negative
 * @param upperMultipliers of the variables' upper bounds, never negative
 * @param violation the largest distance of a constraint from its bounds
 * @param mostViolated the constraint with that distance, or −1 if there is none
 * @param error the scaled optimality error, which the tolerance applies to
 * @param barrier the last barrier parameter
 * @param factorizations how often the KKT matrix was factorised
 */
public record NlpSolution(
        NlpStatus status,
        double[] x,
        double objective,
        double[] g,
        double[] multipliers,
        double[] lowerMultipliers,
        double[] upperMultipliers,
        double violation,
        int mostViolated,
        double error,
        double barrier,
        int iterations,
        int factorizations) {}
