package org.switchbench.control.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.shooting.Shot;
import org.switchbench.expr.Lists;

/**
 * The rounds of starts of a wide search. Their size is fixed, so that the cores do not change the result. Cores beyond it
 * work on later rounds, whose neighbours stay valid for as long as the leader does.
 */
final class Rounds {
    /** Each round has so many fresh starts, and so many neighbours. */
    private static final int EACH = 2;

    private static final int FRESH = -1;

    /** {@code beside} is the number of the end that it is a neighbour of. */
    private record Start(int round, int place, int beside) {}

    private record Done(Starts.End end, int iterations) {}

    private final Starts starts;
    private final Watch watch;
    private final long work;
    private final int cores;
    private final Map<Start, Done> done = new HashMap<>();

    /** Each start may take this work. */
    Rounds(Starts starts, Watch watch, long work, int cores) {
        this.starts = starts;
        this.watch = watch;
        this.work = work;
        this.cores = cores;
    }

    /** How many starts of a round, from its first on, do not depend on the leader. */
    static int fresh(int round, Shot leader) {
        return round == 0 || !leader.finished() ? 2 * EACH : EACH;
    }

    /** The ends of a round. The leader's number tells it from earlier ones. */
    List<Starts.End> run(int round, Shot leader, int leaderNumber) {
        IntFunction<Start> upcoming = i -> {
            int turn = round + i / (2 * EACH);
            int place = i % (2 * EACH);
            return new Start(turn, place, place < fresh(turn, leader) ? FRESH : leaderNumber);
        };
        List<Start> due = Lists.tabulate(2 * EACH, upcoming);
        int missing = Lists.filter(due, start -> !done.containsKey(start)).size();
        List<Start> batch = IntStream.iterate(0, i -> i + 1)
                .mapToObj(upcoming)
                .filter(start -> !done.containsKey(start))
                .limit(missing == 0 ? 0 : Math.max(missing, cores))
                .toList();
        List<Done> found = Race.run(
                watch,
                Lists.map(batch, start -> lane -> new Done(run(start, leader, lane), lane.iterations())),
                unused -> false);
        // A start's iterations count when its round comes.
        Lane tally = watch.lane();
        for (int i = 0; i < batch.size(); i++) {
            done.put(batch.get(i), found.get(i));
            tally.count(-found.get(i).iterations);
        }
        List<Done> taken = Lists.map(due, start -> Objects.requireNonNull(done.remove(start)));
        taken.forEach(one -> tally.count(one.iterations));
        return Lists.map(taken, Done::end);
    }

    private Starts.End run(Start start, Shot leader, Lane lane) {
        int number = start.round == 0 ? start.place : EACH * (start.round + 1) + start.place;
        return start.beside == FRESH
                ? starts.fresh(number, start.round, work, lane)
                : starts.beside(leader, number, work, lane);
    }
}
