package org.switchbench.dcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Polynomial;
import org.switchbench.project.LargeProject;

/** What keeps a large model quick to read, each against the plain way of finding the same. */
class ShortcutsTest {
    private static final List<Expr> AXES = Expr.symbols("x", 4);

    private static SignSet anySet(Random random, int functions, int depth) {
        if (depth == 0) {
            return SignSet.side(random.nextInt(functions), random.nextBoolean());
        }
        SignSet first = anySet(random, functions, random.nextInt(depth));
        SignSet second = anySet(random, functions, depth - 1);
        return random.nextInt(4) == 0 ? first.or(second) : first.and(second);
    }

    /** Planes across three axes, scaled, turned round and out of order; against a point in every cell. */
    @Property(tries = 150, seed = "20261225")
    void halvingFindsTheOverlapsAndGapsThatTheCellsHave(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(Lists.tabulate(9, j -> j));
        Collections.shuffle(order, random);
        double[] scales = random.doubles(9, -2, 2).toArray();
        List<Polynomial> shapes = Lists.tabulate(
                9,
                j -> Polynomial.of(
                        AXES.get(order.get(j) / 4).minus(order.get(j) % 4).times(scales[j])));
        List<int[]> cells = Lists.tabulate(50, cell -> {
            double[] point = {cell % 5 - 0.5, Math.floorDiv(cell, 5) % 5 - 0.5, Math.floorDiv(cell, 25) - 0.5};
            return IntStream.range(0, 9)
                    .map(j -> scales[j] * (point[order.get(j) / 4] - order.get(j) % 4) > 0 ? 1 : -1)
                    .toArray();
        });
        List<SignSet> sets = Lists.tabulate(2 + random.nextInt(10), i -> anySet(random, 9, random.nextInt(4)));
        Coverage coverage =
                new Coverage(sets, ParallelSurfaces.among(order, shapes::get).subList(0, 2));
        for (int i = 0; i < sets.size(); i++) {
            List<int[]> own = Lists.filter(cells, sets.get(i)::touches);
            assertThat(coverage.overlapped(i).stream().toArray())
                    .isEqualTo(IntStream.range(0, i)
                            .filter(k -> own.stream().anyMatch(sets.get(k)::touches))
                            .toArray());
        }
        List<int[]> left = Lists.filter(cells, cell -> sets.stream().noneMatch(set -> set.touches(cell)));
        assertThat(coverage.gaps().isEmpty()).isEqualTo(left.isEmpty());
        for (SignSet gap : coverage.gaps()) {
            assertThat(Lists.filter(cells, gap::touches)).isNotEmpty().allMatch(left::contains);
        }
    }

    @Property(tries = 30, seed = "20261225")
    void aPatternOccursIfTheWholeLinearProgramSaysSo(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> directions = Lists.tabulate(
                4,
                k -> "x" + (1 + random.nextInt(4)) + (random.nextBoolean() ? "" : " - 2*x" + (1 + random.nextInt(4))));
        SwitchedSystem system = Systems.of("[states]\nx1 = 0\nx2 = 0\nx3 = 0\nx4 = 0\n[switches]\n"
                + IntStream.range(0, 7)
                        .mapToObj(j -> "s" + j + " = '" + (random.nextBoolean() ? 3 : -1) + "*("
                                + directions.get(random.nextInt(4)) + " + " + (random.nextInt(9) - 4) + ")'\n")
                        .collect(Collectors.joining()));
        for (int trial = 0; trial < 6; trial++) {
            int[] signs = random.ints(system.psis().size(), -1, 2).toArray();
            signs[0] = 1;
            assertThat(system.occupancy(signs))
                    .isEqualTo(StrictInequalities.solve(IntStream.range(0, signs.length)
                            .filter(j -> signs[j] != 0)
                            .mapToObj(j -> Polynomial.of(system.psis().get(j)).scaled(signs[j]))
                            .toList()));
        }
    }

    @Property(tries = 30, seed = "20261225")
    void theIndexFindsTheMultipleThatASearchFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Multiples index = new Multiples();
        List<Polynomial> known = new ArrayList<>();
        for (int k = 0; k < 60; k++) {
            Expr sum = Expr.dot(
                    List.of(AXES.get(0), AXES.get(0).times(AXES.get(1)), Expr.ONE),
                    Lists.tabulate(3, i -> Expr.constant((random.nextInt(5) - 2) / 7.0)));
            Polynomial next = Polynomial.of(sum).scaled(random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30)));
            assertThat(index.find(next).map(Multiples.Match::index))
                    .isEqualTo(IntStream.range(0, k)
                            .filter(i -> !Double.isNaN(next.ratioTo(known.get(i))))
                            .boxed()
                            .findFirst());
            index.add(next);
            known.add(next);
        }
    }

    /** Twelve strips are one group. Other steps are multiplied in pairs, with each other or with the strips' own. */
    @Property(tries = 20, seed = "20261225")
    void stepsThatMultiplyEachOtherShareASimplex(@ForAll long seed) {
        Random random = new Random(seed);
        int[] colour = IntStream.range(0, 20).map(j -> j < 11 ? 0 : j).toArray();
        StringBuilder rate = new StringBuilder("0");
        IntStream.range(11, 20).forEach(j -> rate.append(" + step(x - " + (j + 1) + ")"));
        for (int pair = 0; pair < 4; pair++) {
            int second = random.nextInt(11, 20);
            int first = random.nextInt(5, second);
            rate.append(" + step(x - " + (first + 1) + ")*step(x - " + (second + 1) + ")");
            int from = colour[second];
            int to = colour[first];
            IntStream.range(0, 20).forEach(j -> colour[j] = colour[j] == from ? to : colour[j]);
        }
        SwitchedSystem system = Systems.of(LargeProject.REGIONS.text(12) + "[dynamics]\nx = '" + rate + "'");
        assertThat(Stewart.blocks(system))
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 20)
                        .boxed()
                        .collect(Collectors.groupingBy(j -> colour[j]))
                        .values());
    }

    /** z_i = c_i + Σ a z_j with a small a, in a random order, so that the diagonal is mostly zero. */
    @Property(tries = 10, seed = "20261225")
    void manyUnknownsAreSolvedInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        List<Expr> unknowns = Expr.symbols("z", 40);
        double[] wanted = random.doubles(40, -1, 1).toArray();
        List<Expr> equations = new ArrayList<>(Lists.tabulate(40, i -> {
            int j = random.nextInt(40);
            return unknowns.get(i)
                    .plus(unknowns.get(j).pow(3).times(0.1))
                    .minus(wanted[i] + 0.1 * Math.pow(wanted[j], 3));
        }));
        Collections.shuffle(equations, random);
        double[] found = new double[40];
        assertThat(new UnknownSolver(unknowns, unknowns, equations).solve(found))
                .isTrue();
        assertThat(found).containsExactly(wanted, within(1e-12));
    }

    private static String rings(int missing) {
        return "[states]\nx = 0\ny = 0\n[definitions]\nr = 'x^2 + y^2'\n" + Systems.region("r < 1 or r > 30", "x = 0")
                + IntStream.range(1, 30)
                        .filter(k -> k != missing)
                        .mapToObj(k -> Systems.region("r > " + k + " and r < " + (k + 1), "x = " + k))
                        .collect(Collectors.joining());
    }

    @Test
    void ringsLieInAnOrderToo() {
        SwitchedSystem system = Systems.of(rings(0));
        assertThat(system.warnings()).isEmpty();
        Map<String, Double> between = IntStream.range(0, 30)
                .boxed()
                .collect(Collectors.toMap(
                        j -> system.alphas().get(j).name(),
                        j -> Systems.value(system, system.psis().get(j), Map.of("x", 3.0, "y", 2.5)) > 0 ? 1.0 : 0.0));
        assertThat(Systems.value(system, system.rates().get(0), between)).isEqualTo(15);
    }

    @Test
    void aGapAmongManyStripsIsNamedByItsTwoSides() {
        String text = LargeProject.REGIONS.text(60).replace("s40 > 0 and s41 < 0", "s40 > 0 and s40 < 0");
        assertThatThrownBy(() -> Systems.of(text))
                .hasMessageContaining("no region covers the states where s40 > 0 and s41 < 0");
    }
}
