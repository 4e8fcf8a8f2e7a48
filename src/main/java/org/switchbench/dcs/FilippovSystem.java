package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;

/**
 * One group of regions. It adds Σ θ_i f_i to the state's derivative.
 *
 * @param functions the switching functions that its conditions use, by index
 * @param undecided patterns that no region or several claim and that may not be empty; reaching one is an error
 */
public record FilippovSystem(String name, List<Part> regions, List<Integer> functions, SignSet undecided) {
    private static final int SHORT_SUM = 16;

    /**
     * A region with its multiplier and field.
     *
     * @param index its place in the model's regions, or after them for one that time-freezing made; it picks the colour
     * @param claimed the patterns that its condition names
     * @param signs those of them that no earlier region has, which θ sums over
     */
    public record Part(
            int index, String name, String color, SignSet claimed, SignSet signs, Expr theta, List<Expr> field) {}

    Optional<String> undefinedAt(int[] signs, List<SwitchingFunction> switches) {
        if (undecided == SignSet.NONE || undecided.not().touches(signs)) {
            return Optional.empty();
        }
        int[] row = new int[switches.size()];
        functions.forEach(j -> row[j] = signs[j]);
        boolean claimed = regions.stream().anyMatch(region -> region.claimed().touches(signs));
        return Optional.of(
                (claimed ? "regions overlap" : "no region covers the states") + Partition.describe(row, switches));
    }

    /** {@code rates} plus Σ θ_i f_i, with the given θ. */
    List<Expr> addTo(List<Expr> rates, List<Expr> thetas) {
        List<Expr> sum = new ArrayList<>(rates);
        accumulate(sum, thetas);
        return List.copyOf(sum);
    }

    private void accumulate(List<Expr> sum, List<Expr> thetas) {
        Map<Integer, List<Expr>> terms = new HashMap<>();
        for (int r = 0; r < regions.size(); r++) {
            Expr theta = thetas.get(r);
            Column.entries(regions.get(r).field())
                    .forEach((i, rate) -> terms.computeIfAbsent(i, row -> new ArrayList<>(List.of(sum.get(row))))
                            .add(theta.gate(rate)));
        }
        terms.forEach((i, row) -> sum.set(i, inHalves(row)));
    }

    /** A derivative by one α then passes log n sums, and not all of them. */
    private static Expr inHalves(List<Expr> terms) {
        int half = terms.size() / 2;
        return terms.size() <= SHORT_SUM
                ? Expr.sum(terms)
                : inHalves(terms.subList(0, half)).plus(inHalves(terms.subList(half, terms.size())));
    }

    static List<Expr> sum(List<Expr> common, List<FilippovSystem> groups) {
        List<Expr> rates = new ArrayList<>(common);
        groups.forEach(group -> group.accumulate(rates, Lists.map(group.regions(), Part::theta)));
        return List.copyOf(rates);
    }
}
