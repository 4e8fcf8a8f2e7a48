package org.switchbench.control.transcribe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.switchbench.control.problem.Constraint;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Probe;

/** A cost or a constraint, ready to be placed at points of a grid together with the slacks of its kinks. */
final class Term {
    private static final Expr FACTOR = Expr.symbol("factor#");
    private static final Expr BREACH = Expr.symbol("breach#");
    private static final Expr PRICE = Expr.symbol("price#");
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Piece piece;
    private final boolean elastic;
    private final Probe meanings;
    private final double[] slackSizes;
    private final double[] constants;

    private Term(
            Epigraph smooth,
            Function<Expr, List<Piece.Row>> rows,
            Function<Expr, Expr> cost,
            Scaling scaling,
            double factor,
            double price) {
        elastic = price > 0;
        meanings = scaling.probe(smooth.meanings());
        slackSizes = scaling.sizes(smooth.meanings());
        List<Expr> perSize = Expr.symbols("1/slack size", slackSizes.length);
        List<Piece.Row> all = new ArrayList<>(rows.apply(smooth.value().times(FACTOR)));
        for (int k = 0; k < smooth.gaps().size(); k++) {
            String label = smooth.meanings().get(k / 2).op().functionName();
            all.add(new Piece.Row(smooth.gaps().get(k).times(perSize.get(k / 2)), -INFINITY, 0, label));
        }
        List<Expr> variables = Lists.join(smooth.slacks(), List.of(BREACH));
        List<Expr> symbols = Lists.join(List.of(FACTOR, PRICE), perSize);
        piece = new Piece(all, cost.apply(smooth.value().times(FACTOR)), variables, symbols);
        constants = Arrays.copyOf(new double[] {factor, price}, symbols.size());
        for (int k = 0; k < slackSizes.length; k++) {
            constants[2 + k] = 1 / slackSizes[k];
        }
    }

    /** Adds factor × expression × weight to the cost. */
    static Term cost(Expr expression, Expr weight, double factor, Scaling scaling) {
        return new Term(new Epigraph(expression, true), value -> List.of(), weight::times, scaling, factor, 0);
    }

    /** With a positive price the constraint may be broken, at that cost for each share of its size. */
    static Term constraint(Constraint constraint, double size, double price, Scaling scaling) {
        Epigraph smooth = new Epigraph(constraint.gap(), !constraint.equality());
        String label = "'" + constraint.text() + "'";
        if (price == 0) {
            double lower = constraint.equality() ? 0 : -INFINITY;
            return new Term(
                    smooth,
                    gap -> List.of(new Piece.Row(gap, lower, 0, label)),
                    gap -> Expr.ZERO,
                    scaling,
                    1 / size,
                    0);
        }
        return new Term(
                smooth,
                gap -> (constraint.equality() ? Stream.of(gap, gap.negate()) : Stream.of(gap))
                        .map(side -> new Piece.Row(side.minus(BREACH), -INFINITY, 0, label))
                        .toList(),
                gap -> PRICE.times(BREACH),
                scaling,
                1 / size,
                price);
    }

    void place(Grid grid, Cell cell, Point at) {
        int[] variables = new int[slackSizes.length + 1];
        if (slackSizes.length > 0) {
            Element element = cell.guess();
            double[] guesses = meanings.at(
                    element.state(at.node()),
                    grid.guess().controls()[cell.interval()],
                    element.alphas(at.node()),
                    element.start() + at.node() * element.length());
            for (int k = 0; k < guesses.length; k++) {
                variables[k] = grid.program().variable(-INFINITY, INFINITY, guesses[k], slackSizes[k]);
            }
        }
        if (elastic) {
            variables[slackSizes.length] = grid.program().variable(0, INFINITY, 0, 1);
        }
        grid.place(piece, at, variables, constants);
    }
}
