package org.switchbench.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.result.FitQuality;

/** What the end of a search is worth: its standard errors, and in words all that should make one doubt it. */
final class Assessment {
    /** A search that ends within this many standard errors of where the derivatives point has converged. */
    static final double NEAR = 0.5;

    /** Fewer residuals cannot be told from noise. */
    static final int POINTS_FOR_A_PATTERN = 20;

    /** A serial correlation ρ makes errors larger by about √((1 + ρ)/(1 − ρ)), which is a quarter at this one. */
    private static final double PATTERN = 0.22;

    private final FitProblem problem;
    private final Trial best;
    private final List<String> names;
    private final int freedom;
    private final double[][] inverse;
    private final double[] errors;

    Assessment(FitProblem problem, Trial best) {
        this.problem = problem;
        this.best = best;
        names = problem.free.names();
        freedom = best.data.size - best.linear().rank();
        inverse = best.linear().inverse();
        // The roots of the diagonal of s² (JᵀJ)⁻¹.
        errors = IntStream.range(0, names.size())
                .mapToDouble(j -> freedom > 0 ? Math.sqrt(best.sum / freedom * inverse[j][j]) : Double.NaN)
                .toArray();
    }

    static FitQuality withoutErrors(Trial trial) {
        double[] none = new double[trial.values.length];
        Arrays.fill(none, Double.NaN);
        return new FitQuality(
                trial.failed() ? Double.NaN : trial.sum,
                trial.data.size,
                none,
                Collections.nCopies(none.length, none).toArray(double[][]::new));
    }

    FitQuality quality(double objective) {
        double[][] correlations = new double[names.size()][names.size()];
        for (int i = 0; i < names.size(); i++) {
            int row = i;
            Arrays.setAll(correlations[i], j -> inverse[row][j] / Math.sqrt(inverse[row][row] * inverse[j][j]));
        }
        return new FitQuality(objective, best.data.size, errors, correlations);
    }

    /** Why the values are not a least-squares fit; empty if they are. */
    String failure() {
        double remaining = Descent.remaining(problem, best);
        double end = best.run.result().trajectory().endTime();
        if (end < best.data.end() - 1e-9 * end) {
            return "An event stops the best run at t = " + Notation.number(end, 6) + ", but the data go on to t = "
                    + Notation.number(best.data.end(), 6) + "; the later points were compared with its last value.";
        } else if (remaining > NEAR) {
            return "The fit has not converged: the derivatives put the minimum " + Notation.number(remaining, 2)
                    + " standard errors away, but the steps do not get there. A measured quantity may jump, or the model"
                    + " change abruptly, near these values; or an unknown that runs away needs a bound.";
        }
        return best.linear().rank() == 0
                ? "No unknown has any effect on the measured quantities, at any start that was tried."
                : "";
    }

    /** A sentence for each reason not to take the values as they stand. */
    List<String> doubts(int starts, List<double[]> rivals) {
        List<String> doubts = new ArrayList<>();
        say(
                doubts,
                j -> !best.linear().hasEffect(j),
                "The data cannot determine %s: near these values the measured quantities do not depend on %s.");
        say(
                doubts,
                j -> best.linear().hasEffect(j) && Double.isNaN(inverse[j][j]),
                "The data cannot determine %s, only a combination of %s: other values fit as well.");
        say(
                doubts,
                this::loose,
                "The data hardly determine %s: the standard error exceeds the value, or half the range, for %s.");
        for (int j = 0; j < names.size(); j++) {
            if (atBound(j) && best.linear().hasEffect(j)) {
                doubts.add("'" + names.get(j) + "' has ended at its "
                        + (best.values[j] == problem.min[j] ? "min, " : "max, ") + Notation.number(best.values[j], 6)
                        + "; the standard errors take no account of that.");
            }
        }
        rivals.stream()
                .filter(this::differs)
                .findFirst()
                .ifPresent(rival -> doubts.add("Quite different values fit as well: "
                        + String.join(
                                ", ",
                                Lists.tabulate(rival.length, j -> names.get(j) + " = " + Notation.number(rival[j], 4)))
                        + ". Bounds can tell them apart."));
        double serial = best.data.serialCorrelation(best.residuals);
        boolean exact = best.sum <= problem.noiseFloor(best.data);
        if (freedom == 0) {
            doubts.add("With no more points than unknowns there are no standard errors.");
        }
        if (!exact
                && best.data.size >= POINTS_FOR_A_PATTERN
                && serial > Math.max(PATTERN, 3.5 / Math.sqrt(best.data.size))) {
            doubts.add("The residuals are not independent noise (neighbours correlate by " + Notation.number(serial, 2)
                    + "), so the standard errors are too small: the model may lack something, or a better fit than this best of "
                    + starts + (starts == 1 ? " start" : " starts") + " may exist.");
        } else if (!exact && best.sum > best.data.variation() / 2 && best.data.variation() > 0) {
            doubts.add("The model explains less than half of the variation in the data.");
        }
        return doubts;
    }

    /** Whether other values lie outside the best one's own valley. */
    private boolean differs(double[] other) {
        double[] sizes = problem.sizes(best.values);
        return IntStream.range(0, other.length)
                .anyMatch(j -> !Double.isNaN(inverse[j][j])
                        && Math.abs(other[j] - best.values[j]) > 0.01 * sizes[j] + (freedom > 0 ? 5 * errors[j] : 0));
    }

    private boolean atBound(int j) {
        return best.values[j] == problem.min[j] || best.values[j] == problem.max[j];
    }

    /** A value near zero may still be known well, which its range or its guess shows. */
    private boolean loose(int j) {
        double size = problem.sizes(best.values)[j];
        return problem.min[j] < problem.max[j] && errors[j] > Math.min(size, (problem.max[j] - problem.min[j]) / 2);
    }

    private void say(List<String> doubts, IntPredicate concerned, String sentence) {
        List<String> quoted = IntStream.range(0, names.size())
                .filter(concerned)
                .mapToObj(j -> "'" + names.get(j) + "'")
                .toList();
        int last = quoted.size() - 1;
        if (last >= 0) {
            String list =
                    last == 0 ? quoted.get(0) : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
            doubts.add(sentence.formatted(list, last == 0 ? "it" : "them"));
        }
    }
}
