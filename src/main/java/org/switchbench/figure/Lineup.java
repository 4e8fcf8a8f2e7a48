package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Cycle;
import org.switchbench.result.Status;

/**
 * The run in front and those that it is compared with, each with a name and a hue of its own. A kept run that is the
 * one in front appears once, under its own name.
 *
 * @param twin the place among the kept runs of the one in front, or −1
 */
@API(status = INTERNAL)
public record Lineup(Run front, List<Run> others, int twin) {
    /** More settings than this make no name; then only those that are needed to tell the runs apart do. */
    private static final int MOST_NAMED = 2;

    private static final int LONGEST_VALUE = 24;

    public static Lineup of(Run front, List<Run> kept) {
        int twin = IntStream.range(0, kept.size())
                .filter(i -> same(front, kept.get(i)))
                .findFirst()
                .orElse(-1);
        List<Run> runs =
                new ArrayList<>(List.of(front.tagged(Run.Tag.NONE.named((twin < 0 ? front : kept.get(twin)).label()))));
        for (int i = 0; i < kept.size(); i++) {
            Run.Tag tag = kept.get(i).tag();
            if (i != twin) {
                int hue = tag.hue() > 0 ? tag.hue() : freeHue(Lists.join(runs, kept));
                runs.add(kept.get(i).tagged(new Run.Tag(tag.name(), hue, tag.hidden())));
            }
        }
        List<Run> named = named(runs);
        return new Lineup(named.get(0), named.subList(1, named.size()), twin);
    }

    /** Whether two runs are one answer to one question. */
    public static boolean same(Run a, Run b) {
        return a.result().status() == b.result().status()
                && Arrays.equals(
                        a.result().trajectory().finalState(),
                        b.result().trajectory().finalState())
                && a.question().equals(b.question());
    }

    /** The first hue after that of the front that none of some runs has. */
    public static int freeHue(List<Run> runs) {
        return IntStream.iterate(1, hue -> hue + 1)
                .filter(hue -> runs.stream().noneMatch(run -> run.hue() == hue))
                .findFirst()
                .orElseThrow();
    }

    public List<Run> all() {
        return Lists.join(List.of(front), others);
    }

    /** Those that are drawn behind the front. */
    public List<Run> overlaid() {
        return others.stream().filter(run -> !run.tag().hidden()).toList();
    }

    private static List<Run> named(List<Run> runs) {
        boolean mixed = runs.stream().map(Run::analysis).distinct().count() > 1;
        List<Differences.Difference> telling = runs.size() == 1 ? List.of() : telling(runs);
        Set<String> taken = runs.stream().map(Run::label).collect(Collectors.toCollection(HashSet::new));
        List<Run> named = new ArrayList<>();
        for (Run run : runs) {
            List<String> parts = new ArrayList<>();
            telling.stream()
                    .map(one -> part(one, named.size()))
                    .filter(part -> !part.isEmpty())
                    .forEach(parts::add);
            if (mixed || parts.isEmpty()) {
                Cycle cycle = run.result().cycle();
                parts.add(
                        0,
                        (cycle == null ? "" : cycle.stability() + " ")
                                + run.analysis().keyword());
            }
            if (run.result().status() != Status.SOLVED) {
                parts.add(run.result().status().keyword());
            }
            String usual = String.join(", ", parts);
            String name = run.label().isBlank() ? usual : run.label();
            for (int copy = 2; run.label().isBlank() && !taken.add(name); copy++) {
                ControlSolution control = run.result().control();
                name = usual
                        + (control != null && copy == 2
                                ? ", cost " + Ticks.format(control.objective(), 6)
                                : " (" + copy + ")");
            }
            named.add(run.tagged(run.tag().named(name)));
        }
        return named;
    }

    private static String part(Differences.Difference difference, int run) {
        String value = difference.values().get(run);
        long variant = difference.values().stream()
                .distinct()
                .takeWhile(other -> !other.equals(value))
                .count();
        return value.isEmpty()
                ? ""
                : value.length() > LONGEST_VALUE
                        ? difference.name() + ", version " + (variant + 1)
                        : difference.name() + " = " + value;
    }

    private static List<Differences.Difference> telling(List<Run> runs) {
        List<Differences.Difference> all = Differences.among(Lists.map(runs, Run::question));
        if (all.size() <= MOST_NAMED) {
            return all;
        }
        List<Differences.Difference> telling = new ArrayList<>();
        for (Differences.Difference next : all) {
            if (toldApart(Lists.join(telling, List.of(next)), runs.size()) > toldApart(telling, runs.size())) {
                telling.add(next);
            }
        }
        return telling;
    }

    private static long toldApart(List<Differences.Difference> differences, int runs) {
        return IntStream.range(0, runs)
                .mapToObj(run -> Lists.map(differences, one -> one.values().get(run)))
                .distinct()
                .count();
    }
}
