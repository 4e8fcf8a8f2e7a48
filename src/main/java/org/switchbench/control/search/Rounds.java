package org.switchbench.control.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.switchbench.control.problem.Lane;
import org.switchbench.control.problem.Race;
import org.switchbench.control.problem.Watch;
import org.switchbench.control.shooting.Shot;
import org.switchbench.control.verify.Answer;
import org.switchbench.expr.Lists;

/**
 * The rounds of starts of a wide search. Their size is fixed, so that the cores do not change the result. Cores beyond it
 * work on later rounds, whose neighbours stay valid for as long as the order of the best ends does.
 */
final class Rounds {
    /** Each round has so many fresh starts, and so many neighbours. */
    private static final int EACH = 2;

    private static final int FRESH = -1;

    /** {@code from} is the number of the end that it goes on from. */
    private record Start(int round, int place, int from) {}

    private record Done(Starts.End end, int iterations) {}

    private final Starts starts;
    private final Watch watch;
    private final long work;
    private final int cores;
    private final Map<Start, Done> done = new HashMap<>();
    private final Set<Integer> leftFrom = new HashSet<>();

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

    /**
     * The ends of a round, given all so far. While the leader gains, both neighbours are its own. Once it has stalled,
     * the second goes on from the best other end that none has left from, since that may lie in a better valley.
     */
    List<Starts.End> run(int round, List<Starts.End> ends, boolean stalled) {
        List<Integer> ranked = IntStream.range(0, ends.size())
                .boxed()
                .sorted(Comparator.comparing(ends::get, Starts.BEST_FIRST))
                .toList();
        int leader = ranked.get(0);
        leftFrom.add(leader);
        List<Integer> others = Lists.filter(
                ranked,
                i -> stalled
                        && ends.get(i).shot().finished()
                        && leftFrom.stream()
                                .noneMatch(left -> left.equals(i)
                                        || Answer.sameCost(
                                                ends.get(left).cost(),
                                                ends.get(i).cost())));
        IntFunction<Start> upcoming = i -> {
            int ahead = i / (2 * EACH);
            int place = i % (2 * EACH);
            int from = place == 2 * EACH - 1 && ahead < others.size() ? others.get(ahead) : leader;
            return new Start(
                    round + ahead,
                    place,
                    place < fresh(round + ahead, ends.get(leader).shot()) ? FRESH : from);
        };
        List<Start> due = Lists.tabulate(2 * EACH, upcoming);
        due.stream().filter(start -> start.from != FRESH).forEach(start -> leftFrom.add(start.from));
        int missing = Lists.filter(due, start -> !done.containsKey(start)).size();
        List<Start> batch = IntStream.iterate(0, i -> i + 1)
                .mapToObj(upcoming)
                .filter(start -> !done.containsKey(start))
                .limit(missing == 0 ? 0 : Math.max(missing, cores))
                .toList();
        List<Done> found = Race.run(
                watch,
                Lists.map(batch, start -> lane -> new Done(run(start, ends, lane), lane.iterations())),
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

    /** An end that ran out of work is taken further as it is, by the last start of a round. */
    private Starts.End run(Start start, List<Starts.End> ends, Lane lane) {
        int number = start.round == 0 ? start.place : EACH * (start.round + 1) + start.place;
        if (start.from == FRESH) {
            return starts.fresh(number, start.round, work, lane);
        }
        Starts.End from = ends.get(start.from);
        return from.work() >= work && start.place == 2 * EACH - 1
                ? starts.from(from.shot().plan(), work, lane)
                : starts.beside(from.shot(), number, work, lane);
    }
}
