package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Kernel;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;

/** A program with a variable for every value of a path, and the equations of motion between them. */
public final class Grid {
    /** With a cost that varies by this much for each element, its slopes are of the size that the barrier expects. */
    public static final double COST_PER_ELEMENT = 10;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The variables and rows since the last share, up to these counts, came with a point, or else with the whole grid. */
    @API(status = INTERNAL)
    public record Share(@Nullable Point at, int variables, int rows) {}

    private final Dynamics dynamics;
    private final Path guess;
    private final StageForm form;
    private final CompiledPiece.Frame frame;
    private final Kernel alphas;
    private final Program program = new Program();
    private final IdentityHashMap<Piece, CompiledPiece> stamps = new IdentityHashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();
    private final String[] labels;
    private final int[][] controls;
    private final int horizon;

    /** The task is asked about the time only; its costs and constraints are yet to be posed. */
    @API(status = INTERNAL)
    public Grid(Dynamics dynamics, Path guess, StageForm form, Task task) {
        this.dynamics = dynamics;
        this.guess = guess;
        this.form = form;
        frame = CompiledPiece.Frame.of(dynamics.system(), form);
        alphas = Kernel.compile(form.algebraics(), form.alphas());
        dynamics.setParameters(program);
        program.set(CompiledPiece.ORIGIN, guess.origin());
        labels = new String[guess.controls().length];
        Arrays.setAll(labels, k -> "in interval " + (k + 1));
        controls = new int[labels.length][];
        Arrays.setAll(
                controls, k -> fixed(guess.controls()[k], dynamics.scales().controls()));
        horizon = program.variable(guess.horizon(), guess.horizon(), guess.horizon(), Scales.round(guess.horizon()));
        shares.add(new Share(null, program.variableCount(), 0));
        GridTimes clock = new GridTimes(
                program, horizon, guess.horizon(), task.freeHorizon(), dynamics.readsTime() || task.readsTime());
        for (int s = 0; s < guess.spans().size(); s++) {
            addSpan(s, clock);
        }
    }

    /** Compiles a piece ahead of its use, so that a stop need not wait for a whole grid. */
    @API(status = INTERNAL)
    public static void prepare(SwitchedSystem system, StageForm form, Piece piece) {
        CompiledPiece.of(piece, CompiledPiece.Frame.of(system, form));
    }

    private void addSpan(int index, GridTimes clock) {
        Span span = guess.spans().get(index);
        int[][] times = clock.addSpan(span, form);
        for (int n = 0; n < times.length; n++) {
            int[] first = cells.isEmpty()
                    ? fixed(dynamics.start().state(), dynamics.scales().states())
                    : cells.get(cells.size() - 1).last().states();
            Cell cell = cell(index, span.elements().get(n), first, times[n]);
            cells.add(cell);
            form.connect(this, cell);
        }
        clock.place(this, span, cells.subList(cells.size() - times.length, cells.size()));
    }

    private Cell cell(int index, Element element, int[] firstStates, int[] times) {
        Span span = guess.spans().get(index);
        Tableau tableau = element.tableau();
        int k = span.interval();
        double lean = 2 * Signals.SAME_TIME * guess.horizon();
        List<Point> stages = new ArrayList<>();
        for (int i = 0; i < tableau.stages(); i++) {
            int[] algebraics = form.addAlgebraics(program, span, element, i);
            int[] states = element.touch().impact() ? struck(firstStates, element.last()) : free(element.stages()[i]);
            double c = tableau.c(i);
            stages.add(new Point(k, states, controls[k], times, algebraics, c, tableau.b(i), c == 1 ? -lean : 0));
        }
        Point first =
                new Point(k, firstStates, controls[k], times, stages.get(0).algebraics(), 0, 0, lean);
        Point last = stages.get(stages.size() - 1);
        if (!tableau.endsAtStage()) {
            last = new Point(k, free(element.last()), controls[k], times, last.algebraics(), 1, 0, -lean);
        }
        return new Cell(index, element, first, stages, last);
    }

    private int[] fixed(double[] values, double[] sizes) {
        int[] indices = new int[values.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = program.variable(values[i], values[i], values[i], sizes[i]);
        }
        return indices;
    }

    private int[] free(double[] state) {
        int[] indices = new int[state.length];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = free(state, i);
        }
        return indices;
    }

    private int free(double[] state, int i) {
        return program.variable(-INFINITY, INFINITY, state[i], dynamics.scales().states()[i]);
    }

    /** An impact changes only the velocities. */
    private int[] struck(int[] before, double[] after) {
        int[] indices = before.clone();
        Objects.requireNonNull(dynamics.system().mechanics()).velocities().forEach(i -> indices[i] = free(after, i));
        return indices;
    }

    public Program program() {
        return program;
    }

    public Path guess() {
        return guess;
    }

    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    /** The index of the end time. */
    public int horizon() {
        return horizon;
    }

    /** Places a piece at a point, with its own variables and constants. */
    public Placement place(Piece piece, Point at, int[] variables, double... constants) {
        CompiledPiece stamp = stamps.get(piece);
        if (stamp == null) {
            stamp = CompiledPiece.of(piece, frame);
            stamps.put(piece, stamp);
        }
        Placement placement = stamp.place(program, labels[at.interval()], at, variables, constants);
        shares.add(new Share(at, program.variableCount(), program.rowCount()));
        return placement;
    }

    /** In the order of the program. */
    @API(status = INTERNAL)
    public List<Share> shares() {
        return Collections.unmodifiableList(shares);
    }

    @API(status = INTERNAL)
    public Placement place(Piece piece, Point at) {
        return place(piece, at, new int[0]);
    }

    /** The path that a point of the solver stands for. Its times increase even where the point is not feasible. */
    @API(status = INTERNAL)
    public Path path(double[] point) {
        double[] values = program.fromSolver(point);
        double stretch = values[horizon] / guess.horizon();
        List<Span> spans = new ArrayList<>();
        int next = 0;
        for (Span span : guess.spans()) {
            List<Cell> own = cells.subList(next, next + span.elements().size());
            next += own.size();
            spans.add(span(own, values, stretch * span.start(), stretch * span.end()));
        }
        double[][] inputs = new double[controls.length][];
        Arrays.setAll(inputs, k -> pick(values, controls[k]));
        return new Path(guess.origin(), List.copyOf(spans), inputs);
    }

    private Span span(List<Cell> own, double[] values, double start, double end) {
        double total = 0;
        for (Cell cell : own) {
            total += values[cell.length()];
        }
        List<Element> elements = new ArrayList<>();
        double time = start;
        for (Cell cell : own) {
            double[][] states = new double[cell.stages().size()][];
            double[][] algebraics = new double[states.length][];
            double[][] steps = new double[states.length][dynamics.functions()];
            for (int i = 0; i < states.length; i++) {
                states[i] = pick(values, cell.stages().get(i).states());
                algebraics[i] = pick(values, cell.stages().get(i).algebraics());
                alphas.evaluate(algebraics[i], steps[i]);
            }
            double share = total > 0 ? values[cell.length()] / total : 1.0 / own.size();
            double next = elements.size() == own.size() - 1 ? end : Math.min(end, time + share * (end - start));
            elements.add(form.completed(
                    new Element(
                            cell.guess().tableau(),
                            time,
                            next,
                            pick(values, cell.first().states()),
                            states,
                            pick(values, cell.last().states()),
                            steps,
                            cell.guess().sides(),
                            cell.guess().touch()),
                    algebraics));
            time = next;
        }
        return new Span(
                own.get(0).interval(), guess.spans().get(own.get(0).span()).planned(), List.copyOf(elements));
    }

    private static double[] pick(double[] values, int[] at) {
        double[] picked = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            picked[i] = values[at[i]];
        }
        return picked;
    }
}
