package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Kernel;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;

/** A program with a variable for every value of a path, and the Runge-Kutta equations between them. */
public final class Grid {
    /** With a cost that varies by this much for each element, its slopes are of the size that the barrier expects. */
    public static final double COST_PER_ELEMENT = 10;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Dynamics dynamics;
    private final Path guess;
    private final StageForm form;
    private final CompiledPiece.Frame frame;
    private final Kernel alphas;
    private final Program program = new Program();
    private final IdentityHashMap<Piece, CompiledPiece> stamps = new IdentityHashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final String[] labels;
    private final int[][] controls;
    private final int horizon;

    Grid(Dynamics dynamics, Path guess, StageForm form, Task task) {
        this.dynamics = dynamics;
        this.guess = guess;
        this.form = form;
        SwitchedSystem system = dynamics.system();
        frame = new CompiledPiece.Frame(
                system.time(), system.states(), system.controls(), form.algebraics(), system.alphas(), form.alphas());
        alphas = Kernel.compile(form.algebraics(), form.alphas());
        dynamics.setParameters(program);
        program.set(CompiledPiece.ORIGIN, guess.origin());
        labels = new String[guess.controls().length];
        Arrays.setAll(labels, k -> "in interval " + (k + 1));
        controls = new int[labels.length][];
        Arrays.setAll(
                controls, k -> fixed(guess.controls()[k], dynamics.scales().controls()));
        horizon = program.variable(guess.horizon(), guess.horizon(), guess.horizon(), Scales.round(guess.horizon()));
        RungeKuttaRows collocation = new RungeKuttaRows(dynamics, guess.tableau(), form.rates());
        GridTimes clock = new GridTimes(
                program, horizon, guess.horizon(), task.freeHorizon(), dynamics.readsTime() || task.readsTime());
        for (int s = 0; s < guess.spans().size(); s++) {
            addSpan(s, collocation, clock);
        }
    }

    private void addSpan(int index, RungeKuttaRows collocation, GridTimes clock) {
        Span span = guess.spans().get(index);
        double size = Scales.round(span.length() / span.elements().size());
        for (int n = 0; n < span.elements().size(); n++) {
            Element element = span.elements().get(n);
            Cell before = cells.isEmpty() ? null : cells.get(cells.size() - 1);
            int[] times = {
                clock.now(),
                clock.advance(element.end(), n == span.elements().size() - 1, size),
                before != null && n > 0 && form.equalSteps(before.guess(), element)
                        ? before.length()
                        : program.variable(0, INFINITY, element.length(), size),
                horizon
            };
            int[] first = before == null
                    ? fixed(dynamics.start().state(), dynamics.scales().states())
                    : before.last().states();
            Cell cell = cell(index, element, first, times);
            cells.add(cell);
            collocation.place(this, cell);
        }
        clock.place(this, span, cells.subList(cells.size() - span.elements().size(), cells.size()));
    }

    private Cell cell(int index, Element element, int[] firstStates, int[] times) {
        Span span = guess.spans().get(index);
        Tableau tableau = element.tableau();
        int k = span.interval();
        double lean = 2 * Signals.SAME_TIME * guess.horizon();
        List<Point> stages = new ArrayList<>();
        for (int i = 0; i < tableau.stages(); i++) {
            int[] algebraics = form.addAlgebraics(program, span, element, i);
            int[] states = free(element.stages()[i]);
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
        double[] sizes = dynamics.scales().states();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = program.variable(-INFINITY, INFINITY, state[i], sizes[i]);
        }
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
        return stamp.place(program, labels[at.interval()], at, variables, constants);
    }

    Placement place(Piece piece, Point at) {
        return place(piece, at, new int[0]);
    }

    /** The path that a point of the solver stands for. Its times increase even where the point is not feasible. */
    Path path(double[] point) {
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
            double[][] steps = new double[states.length][dynamics.functions()];
            for (int i = 0; i < states.length; i++) {
                states[i] = pick(values, cell.stages().get(i).states());
                alphas.evaluate(pick(values, cell.stages().get(i).algebraics()), steps[i]);
            }
            double share = total > 0 ? values[cell.length()] / total : 1.0 / own.size();
            double next = elements.size() == own.size() - 1 ? end : Math.min(end, time + share * (end - start));
            elements.add(new Element(
                    guess.tableau(),
                    time,
                    next,
                    pick(values, cell.first().states()),
                    states,
                    pick(values, cell.last().states()),
                    steps,
                    cell.guess().sides()));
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
