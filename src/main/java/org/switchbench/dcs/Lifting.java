package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;

/**
 * The paper's lifting algorithm: products of more than n_d factors in θ are cut down by variables β, which rows that
 * start alike share.
 *
 * @param betas the symbols β, level by level
 * @param definitions each β in terms of α and earlier β
 * @param thetas for each group, its θ in terms of α and β
 */
record Lifting(List<Expr> betas, List<Expr> definitions, List<List<Expr>> thetas) {
    /** The lifted system has a variable for nearly each row, so beyond this it could not be solved anyway. */
    private static final int MOST_ROWS = 4096;

    /** A row of the sign matrix, as the factors of its product. */
    private static final class Row {
        final int region;
        final int[] signs;
        final List<Expr> factors;
        Expr product = Expr.ONE;

        Row(int region, int[] signs, List<Expr> alphas) {
            this.region = region;
            this.signs = signs;
            this.factors = IntStream.range(0, signs.length)
                    .filter(j -> signs[j] != 0)
                    .mapToObj(j -> signs[j] > 0 ? alphas.get(j) : Expr.ONE.minus(alphas.get(j)))
                    .toList();
        }
    }

    /** A depth below 2 lifts nothing. */
    static Lifting of(SwitchedSystem system, int depth) {
        Map<Expr, Expr> betas = new LinkedHashMap<>();
        List<List<Expr>> thetas = system.groups().stream()
                .map(group -> depth < 2
                        ? group.regions().stream()
                                .map(FilippovSystem.Part::theta)
                                .toList()
                        : lift(group, system.alphas(), depth, betas))
                .toList();
        return new Lifting(List.copyOf(betas.values()), List.copyOf(betas.keySet()), thetas);
    }

    private static List<Expr> lift(FilippovSystem group, List<Expr> alphas, int depth, Map<Expr, Expr> betas) {
        List<Row> rows = new ArrayList<>();
        for (int region = 0; region < group.regions().size(); region++) {
            for (int[] signs : group.regions().get(region).signs().rows(alphas.size(), MOST_ROWS + 1)) {
                rows.add(new Row(region, signs, alphas));
            }
        }
        if (rows.size() > MOST_ROWS) {
            throw new ModelException(
                    KeyPath.of("regions"),
                    "the sign matrix has more than " + MOST_ROWS + " rows, too many to lift; set lifting = 0");
        }
        rows.sort((a, b) -> Arrays.compare(b.signs, a.signs));
        for (int level = 1; level <= group.functions().size(); level++) {
            for (Row row : rows) {
                if (level <= row.factors.size()) {
                    row.product = row.product.times(row.factors.get(level - 1));
                }
                if (level >= depth && level < row.factors.size()) {
                    row.product = betas.computeIfAbsent(row.product, unused -> Expr.symbol("β#" + (betas.size() + 1)));
                }
            }
        }
        List<Expr> thetas = new ArrayList<>(Collections.nCopies(group.regions().size(), Expr.ZERO));
        rows.forEach(row -> thetas.set(row.region, thetas.get(row.region).plus(row.product)));
        return List.copyOf(thetas);
    }

    /** Each β in terms of α alone. */
    Map<Expr, Expr> expanded() {
        Map<Expr, Expr> expanded = new LinkedHashMap<>();
        for (int k = 0; k < betas.size(); k++) {
            expanded.put(betas.get(k), Graph.substitute(definitions.get(k), expanded));
        }
        return expanded;
    }
}
