package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The part of a result that only a fit has. Its arrays are in the order of {@link Result#unknowns}.
 *
 * @param objective the weighted sum of squared residuals
 * @param points how many measurements there are
 * @param standardErrors NaN for an unknown that has none: the data do not determine it
 * @param correlations NaN beside such an unknown
 */
@API(status = INTERNAL)
public record FitQuality(double objective, int points, double[] standardErrors, double[][] correlations) {}
