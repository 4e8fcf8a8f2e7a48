package org.switchbench.mpcc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Program;

/**
 * The times of a grid's elements. If anything along the way reads the time, each boundary has a variable for it.
 * Otherwise only the step sizes of each span must add up, which leaves a tenth fewer unknowns and no chain between spans.
 */
final class GridTimes {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String SUM = "the sum of the step sizes";
    private static final List<Expr> CONSTANTS = Expr.symbols("clock", 2);
    private static final Piece STEP =
            equation(CompiledPiece.END.minus(CompiledPiece.START).minus(Piece.LENGTH), SUM, List.of());

    /** A span's end keeps its share of the horizon. */
    private static final Piece STRETCH =
            equation(CompiledPiece.END.minus(CONSTANTS.get(1).times(Piece.HORIZON)), "the end time", List.of());

    private final Program program;

    private final double duration;
    private final boolean free;
    private final boolean read;
    private final Map<Integer, Piece> sums = new HashMap<>();
    private int now;

    /** {@code read} says whether the time is needed before the end; {@code free}, whether the horizon may change. */
    GridTimes(Program program, int horizon, double duration, boolean free, boolean read) {
        this.program = program;

        this.duration = duration;
        this.free = free;
        this.read = read;
        now = read ? program.variable(0, 0, 0, 1) : horizon;
    }

    /** The first constant is the inverse of the usual step. */
    private static Piece equation(Expr lag, String label, List<Expr> variables) {
        return new Piece(
                List.of(Piece.Row.equation(lag.times(CONSTANTS.get(0)), label)), Expr.ZERO, variables, CONSTANTS);
    }

    /** The variable of the last boundary's time. Where the time is not read, every boundary has that of the end. */
    int now() {
        return now;
    }

    /** Moves on to the next boundary, and returns its variable. */
    int advance(double time, boolean endsSpan, double size) {
        if (read) {
            boolean fixed = endsSpan && !free;
            now = program.variable(fixed ? time : -INFINITY, fixed ? time : INFINITY, time, size);
        }
        return now;
    }

    /** Places the equations of one span's cells. */
    void place(Grid grid, Span span, List<Cell> cells) {
        double perStep = cells.size() / span.length();
        Point end = cells.get(cells.size() - 1).last();
        if (!read) {
            int[] lengths = new int[cells.size()];
            Arrays.setAll(lengths, n -> cells.get(n).length());
            grid.place(
                    sums.computeIfAbsent(lengths.length, GridTimes::sum),
                    end,
                    lengths,
                    perStep,
                    span.length() / duration);
            return;
        }
        for (Cell cell : cells) {
            grid.place(STEP, cell.last(), new int[0], perStep, 0);
        }
        if (free) {
            grid.place(STRETCH, end, new int[0], perStep, span.end() / duration);
        }
    }

    private static Piece sum(int count) {
        List<Expr> lengths = Expr.symbols("step", count);
        return equation(Expr.sum(lengths).minus(CONSTANTS.get(1).times(Piece.HORIZON)), SUM, lengths);
    }
}
