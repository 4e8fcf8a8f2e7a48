package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.program.Block;

/**
 * Rows and a cost term that a {@link Grid} can place at any of its points. They are expressions of the system's states,
 * controls, time, parameters and α, of {@link #WEIGHT} and {@link #HORIZON}, and of the piece's own variables and constants. Any other
 * symbol is a parameter of the program.
 */
public record Piece(List<Row> rows, Expr cost, List<Expr> variables, List<Expr> constants) {
    /** The length of the element that holds the point. */
    @API(status = INTERNAL)
    public static final Expr LENGTH = Expr.symbol("h#");

    /** The point's weight in the Runge-Kutta quadrature, h b_i. */
    public static final Expr WEIGHT = Expr.symbol("h b#");

    /** The length of the whole grid. */
    public static final Expr HORIZON = Expr.symbol("T#");

    /** The condition lower ≤ value ≤ upper, and its name in messages. */
    public record Row(Expr value, double lower, double upper, String label) {
        @API(status = INTERNAL)
        public static Row equation(Expr residual, String label) {
            return new Row(residual, 0, 0, label);
        }
    }

    /** What a writer puts into a block, whose variables and constants become the piece's own. */
    @API(status = INTERNAL)
    public static Piece written(Consumer<Block.Builder> writer) {
        Block.Builder block = Block.builder();
        writer.accept(block);
        Block.Contents written = block.contents();
        return new Piece(
                Lists.map(written.rows(), row -> new Row(row.value(), row.lower(), row.upper(), row.label())),
                written.cost(),
                written.variables(),
                written.constants());
    }

    @API(status = INTERNAL)
    public static Piece of(List<Row> rows) {
        return new Piece(rows, Expr.ZERO, List.of(), List.of());
    }
}
