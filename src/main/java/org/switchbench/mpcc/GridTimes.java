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
 * Equal steps that fill a span of fixed length are no unknowns at all.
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

    private final int horizon;
    private final double duration;
    private final boolean free;
    private final boolean read;
    private final Map<Integer, Piece> sums = new HashMap<>();
    private int now;
    private boolean rigid;

    /** {@code read} says whether the time is needed before the end; {@code free}, whether the horizon may change. */
    GridTimes(Program program, int horizon, double duration, boolean free, boolean read) {
        this.program = program;

        this.horizon = horizon;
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

    /** For each element, the variables of {@link Point#times}. Where the time is not read, every boundary has that of the end. */
    int[][] addSpan(Span span, StageForm form) {
        List<Element> elements = span.elements();
        boolean[] repeats = new boolean[elements.size()];
        rigid = !free;
        for (int n = 1; n < repeats.length; n++) {
            repeats[n] = form.equalSteps(elements.get(n - 1), elements.get(n));
            rigid &= repeats[n];
        }
        double even = span.length() / repeats.length;
        double size = Scales.round(even);
        int[][] times = new int[repeats.length][];
        for (int n = 0; n < times.length; n++) {
            Element element = elements.get(n);
            boolean impact = element.touch().impact();
            boolean closing = n == times.length - 1;
            int start = now;
            if (read && !impact) {
                now = variable(
                        rigid || (closing && !free),
                        -INFINITY,
                        rigid && !closing ? span.start() + (n + 1) * even : element.end(),
                        size);
            }
            int length =
                    repeats[n] ? times[n - 1][2] : variable(rigid || impact, 0, rigid ? even : element.length(), size);
            times[n] = new int[] {start, now, length, horizon};
        }
        return times;
    }

    private int variable(boolean fixed, double least, double value, double size) {
        return program.variable(fixed ? value : least, fixed ? value : INFINITY, value, size);
    }

    /** Places the equations of the span that was added last. */
    void place(Grid grid, Span span, List<Cell> cells) {
        if (rigid) {
            return;
        }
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
            if (!cell.guess().touch().impact()) {
                grid.place(STEP, cell.last(), new int[0], perStep, 0);
            }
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
