package org.switchbench.mpcc.relaxed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;

/**
 * The complementarity products of a grid. Each is the mean of a weight (α, 1 − α or θ) over some stage points times the
 * mean of its λ over some points. Scholtes' relaxation bounds it by σ; the penalty form adds it to the cost over σ.
 */
final class ComplementarityProducts {
    static final Expr SIGMA = Expr.symbol("σ#");

    /** The weight offset + slope × (algebraic variable {@code weight}), and the variable that is its λ. */
    private record Pair(double offset, double slope, int weight, int multiplier) {}

    /** The variables of one product: its {@code weights} first, and then its multipliers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Product(Pair pair, int weights, int[] variables) {
        double at(double[] point) {
            double ofWeights = 0;
            double ofMultipliers = 0;
            for (int k = 0; k < variables.length; k++) {
                if (k < weights) {
                    ofWeights += point[variables[k]];
                } else {
                    ofMultipliers += point[variables[k]];
                }
            }
            return (pair.offset + pair.slope * ofWeights / weights) * ofMultipliers / (variables.length - weights);
        }
    }

    private final Grid grid;
    private final boolean penalty;
    private final List<Pair> pairs;
    private final List<Product> placed = new ArrayList<>();
    private final Map<List<Integer>, Piece> pieces = new HashMap<>();

    ComplementarityProducts(Grid grid, ComplementarityForm form, boolean penalty) {
        this.grid = grid;
        this.penalty = penalty;
        pairs = Lists.map(form.dcs().pairs(), pair -> {
            Expr symbol = Graph.symbols(List.of(pair.weight())).iterator().next();
            double offset = Evaluator.evaluate(pair.weight(), any -> 0);
            return new Pair(
                    offset,
                    Evaluator.evaluate(pair.weight(), any -> 1) - offset,
                    form.algebraics().indexOf(symbol),
                    form.algebraics().indexOf(pair.multiplier()));
        });
    }

    /** Adds a product for each pair. In the penalty it counts with the given share. */
    void add(List<Point> ofWeights, List<Point> ofMultipliers, double share) {
        int weights = ofWeights.size();
        Piece piece = pieces.computeIfAbsent(
                List.of(weights, ofMultipliers.size()), counts -> piece(counts.get(0), counts.get(1)));
        for (Pair pair : pairs) {
            int[] variables = new int[weights + ofMultipliers.size()];
            for (int k = 0; k < variables.length; k++) {
                variables[k] = k < weights
                        ? ofWeights.get(k).algebraics()[pair.weight]
                        : ofMultipliers.get(k - weights).algebraics()[pair.multiplier];
            }
            grid.place(piece, ofWeights.get(0), variables, pair.offset, pair.slope, share);
            placed.add(new Product(pair, weights, variables));
        }
    }

    private Piece piece(int weights, int multipliers) {
        List<Expr> variables = Expr.symbols("factor", weights + multipliers);
        List<Expr> constants = Expr.symbols("pair", 3);
        Expr weight = constants.get(0).plus(constants.get(1).times(mean(variables.subList(0, weights))));
        Expr product = weight.times(mean(variables.subList(weights, variables.size())));
        if (penalty) {
            return new Piece(List.of(), constants.get(2).dividedBy(SIGMA).times(product), variables, constants);
        }
        // Divided by √σ, the row is met the more closely the smaller σ is, without swamping the others.
        Piece.Row row = new Piece.Row(
                product.minus(SIGMA).times(SIGMA.pow(-0.5)), Double.NEGATIVE_INFINITY, 0, "complementarity");
        return new Piece(List.of(row), Expr.ZERO, variables, constants);
    }

    private static Expr mean(List<Expr> terms) {
        return Expr.sum(terms).times(1.0 / terms.size());
    }

    /** The largest product at a point of the solver, in which algebraic variables have the scale 1. */
    double largest(double[] point) {
        double largest = 0;
        for (Product product : placed) {
            largest = Math.max(largest, product.at(point));
        }
        return largest;
    }
}
