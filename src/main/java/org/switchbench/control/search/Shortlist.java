package org.switchbench.control.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.verify.Answer;
import org.switchbench.result.Survey;

/** The answers of one search: the best, the other distinct ones that play, and the cost at which each start ended. */
final class Shortlist {

    private static final int MOST_OTHERS = 5;

    private final List<Answer> solved = new ArrayList<>();
    private final List<Double> ends = new ArrayList<>();
    private @Nullable Answer best;

    void count(Answer end) {
        count(end.solved() ? end.objective() : Double.POSITIVE_INFINITY);
    }

    /** One start has ended at this cost, which is infinite if it found nothing feasible. */
    void count(double cost) {
        ends.add(cost);
    }

    /** How many starts have ended at a cost. */
    int reached(double cost) {
        return (int) ends.stream().filter(end -> Answer.sameCost(end, cost)).count();
    }

    /** A solved answer must have been played. */
    void offer(Answer answer) {
        best = best == null ? answer : best.orBetter(answer);
        if (answer.solved()) {
            solved.add(answer);
        }
    }

    boolean isEmpty() {
        return best == null;
    }

    Answer best() {
        return Objects.requireNonNull(best);
    }

    /** Of the best answer if that is solved, and else infinite. */
    double cost() {
        return best != null && best.solved() ? best.objective() : Double.POSITIVE_INFINITY;
    }

    /** Whether an answer of this cost is listed already. */
    boolean has(double cost) {
        return solved.stream().anyMatch(answer -> Answer.sameCost(answer.objective(), cost));
    }

    Survey survey(ControlProblem problem) {
        List<Survey.Optimum> others = new ArrayList<>();
        double last = cost();
        for (Answer answer : solved.stream()
                .sorted(Comparator.comparingDouble(Answer::objective))
                .toList()) {
            if (others.size() < MOST_OTHERS
                    && !answer.needsFeedback()
                    && !Answer.sameCost(answer.objective(), last)
                    && !Answer.sameCost(answer.objective(), cost())) {
                Plan plan = answer.candidate().plan();
                others.add(new Survey.Optimum(
                        answer.objective(),
                        plan.horizon(),
                        plan.controls(),
                        problem.unknowns().named(plan.unknowns())));
                last = answer.objective();
            }
        }
        return new Survey(ends.size(), best().solved() ? Math.max(1, reached(cost())) : 0, List.copyOf(others));
    }
}
