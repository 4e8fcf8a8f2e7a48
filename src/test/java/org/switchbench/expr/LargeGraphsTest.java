package org.switchbench.expr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LargeGraphsTest {
    @Property(tries = 100, seed = "20261225")
    void substitutingWhatChangesOrFromMemoryIsAsRebuildingAll(@ForAll long seed) {
        Random random = new Random(seed);
        List<Expr> nodes = new ArrayList<>(Expr.symbols("x", 4));
        List<Op> ops = List.of(Op.ADD, Op.SUB, Op.MUL, Op.MAX);
        while (nodes.size() < 40) {
            nodes.add(Expr.call(
                    ops.get(random.nextInt(4)),
                    nodes.get(random.nextInt(nodes.size())),
                    nodes.get(random.nextInt(nodes.size()))));
        }
        Map<Expr, Expr> replacements =
                Map.of(nodes.get(0), nodes.get(1), nodes.get(1).negate(), Expr.ZERO);
        List<Expr> plain = Graph.fold(nodes, (node, operands) -> replacements.getOrDefault(node, node.with(operands)));
        assertThat(Graph.substitute(nodes, replacements)).isEqualTo(plain);
        assertThat(Lists.map(nodes, Fold.substituting(replacements)::of)).isEqualTo(plain);
    }

    /** Each index beyond 32,767 takes one of a class's 65,535 constants. */
    @Test
    void codeThatNoClassCanHoldIsSpreadOverSeveral() {
        int n = 100_000;
        Expr x = Expr.symbol("x");
        List<Expr> cycle = Lists.tabulate(7, k -> x.times(k + 2));
        Kernel kernel = Kernel.compile(List.of(x), Lists.tabulate(n, k -> cycle.get(k % 7)));
        double[] out = new double[n];
        kernel.copy().evaluate(new double[] {3}, out);
        assertThat(out)
                .isEqualTo(
                        IntStream.range(0, n).mapToDouble(k -> 3 * (k % 7 + 2)).toArray());
    }

    @Test
    void aValuePassesFromOneClassToTheNext() {
        Expr x = Expr.symbol("x");
        Expr sum = x;
        for (int k = 0; k < 25_000; k++) {
            sum = sum.plus(1);
        }
        double[] out = new double[1];
        Kernel.compile(List.of(x), List.of(sum)).evaluate(new double[] {0.5}, out);
        assertThat(out[0]).isEqualTo(25_000.5);
    }
}
