package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.StageForm;
import org.switchbench.mpcc.Touch;
import org.switchbench.mpcc.mode.ModeForm;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;
import org.switchbench.result.Mode;

/**
 * Equal steps of Moreau's midpoint rule, with every contact free to close in every step. Positions are staggered: those
 * at a step's end lie half a step beyond it. The rule has order two in smooth motion, and an impulse is allowed where
 * those positions touch.
 */
final class StepForm implements StageForm {
    /** The first guess of the impulses and multipliers, in their own units. */
    private static final double INSIDE = 0.1;

    /** How far, in scaled length, the chord between two touching positions may dip behind the surface. */
    private static final double CHORD = 0.005;

    private static final double FREE = Double.POSITIVE_INFINITY;

    /** Its polynomial is the parabola through a step's start, middle and end. */
    private static final Tableau PARABOLA = Tableau.of(Discretization.Scheme.RADAU_IIA, 2);

    private record Products(Placement placement, int row) {}

    private final Setting setting;
    private final Equations equations;
    private final List<Integer> positions;
    private final List<Integer> velocities;
    private final StepPieces pieces;
    private final List<Products> products = new ArrayList<>();

    StepForm(Setting setting) {
        this.setting = setting;
        equations = setting.equations;
        positions = equations.mechanics.positions();
        velocities = equations.mechanics.velocities();
        pieces = new StepPieces(setting);
    }

    @Override
    public List<Expr> algebraics() {
        return Lists.join(alphas(), equations.impulses);
    }

    @Override
    public List<Expr> alphas() {
        return equations.system.alphas();
    }

    /** q(t) = q(t + h/2) − v h/2. */
    @Override
    public Map<Expr, Expr> shifted() {
        List<Expr> states = equations.system.states();
        Map<Expr, Expr> shifted = new HashMap<>();
        for (int k = 0; k < positions.size(); k++) {
            Expr position = states.get(positions.get(k));
            shifted.put(position, position.minus(Piece.LENGTH.times(0.5).times(states.get(velocities.get(k)))));
        }
        return shifted;
    }

    @Override
    public int[] addAlgebraics(Program program, Span span, Element element, int stage) {
        double unit = setting.units.impulse;
        int[] impulses = new int[2 * equations.contacts];
        Arrays.setAll(
                impulses,
                f -> f % 2 == 0 || equations.rough(f / 2)
                        ? program.variable(0, FREE, INSIDE * unit, unit)
                        : program.variable(0, 0, 0, unit));
        return Program.join(ModeForm.addAlphas(program, element, stage), impulses);
    }

    @Override
    public boolean equalSteps(Element before, Element after) {
        return true;
    }

    @Override
    public void connect(Grid grid, Cell cell) {
        int[] from = cell.first().states().clone();
        if (grid.cells().size() == 1) {
            positions.forEach(i ->
                    from[i] = grid.program().variable(-FREE, FREE, cell.guess().first()[i], setting.units.states[i]));
            grid.place(pieces.stagger(), cell.first(), Program.join(cell.first().states(), from));
        }
        int[] states = Program.join(from, cell.last().states());
        grid.place(pieces.step(), cell.last(), states);
        for (int c = 0; c < equations.contacts; c++) {
            addProducts(grid, pieces.contact(c), cell, states);
        }
        if (equations.switches > 0) {
            addProducts(grid, pieces.ownSwitches(), cell, states);
        }
    }

    private void addProducts(Grid grid, Piece piece, Cell cell, int[] states) {
        int[] added = new int[piece.variables().size() - states.length];
        Arrays.setAll(added, i -> grid.program().variable(0, FREE, INSIDE, 1));
        products.add(new Products(
                grid.place(piece, cell.last(), Program.join(states, added)),
                piece.rows().size() - 1));
    }

    /** The last positions lie beyond the horizon, where no bound holds. The gaps at the horizon stay about open. */
    void close(Grid grid) {
        Point end = grid.cells().get(grid.cells().size() - 1).last();
        positions.forEach(i -> grid.program().setBounds(end.states()[i], -FREE, FREE));
        grid.place(
                Piece.of(Lists.map(
                        equations.system.contacts(),
                        contact -> new Piece.Row(
                                contact.gap().times(1 / setting.units.length),
                                -CHORD,
                                FREE,
                                "the gap of " + contact.name()))),
                end);
    }

    /** Scholtes' relaxation: bounds the products of each contact in each step. */
    void boundProducts(double sigma) {
        products.forEach(sum -> sum.placement().setBounds(sum.row(), -FREE, sigma));
    }

    /** The largest product, from the values of the program's rows. */
    double complementarity(double[] rows) {
        return products.stream()
                .mapToDouble(sum -> rows[sum.placement().row(sum.row())])
                .max()
                .orElse(0);
    }

    /** The step in true states, with its forces and its mode. */
    @Override
    public Element completed(Element step, double[][] algebraics) {
        double h = step.length();
        double[] first = step.first().clone();
        double[] last = step.last().clone();
        double[] middle = new double[first.length];
        Arrays.setAll(middle, i -> (first[i] + last[i]) / 2);
        for (int k = 0; k < positions.size(); k++) {
            int q = positions.get(k);
            int v = velocities.get(k);
            last[q] -= h / 2 * last[v];
            middle[q] = last[q] - h / 2 * last[v];
            first[q] = step.start() > 0 ? middle[q] - h / 2 * first[v] : first[q];
        }
        double[] third = new double[first.length];
        Arrays.setAll(third, i -> (2 * first[i] + 8 * middle[i] - last[i]) / 9);
        double[] forces = new double[2 * equations.contacts];
        for (int c = 0; c < equations.contacts; c++) {
            double forwards = algebraics[0][equations.switches + 2 * c];
            double backwards = algebraics[0][equations.switches + 2 * c + 1];
            forces[2 * c] = (forwards + backwards) / h;
            forces[2 * c + 1] = equations.friction(c) * (backwards - forwards) / h;
        }
        double[] alphas = step.alphas()[0];
        Mode mode = new StepModes(setting)
                .mode(step, first, new Snapshot(step.start() + h / 2, middle, alphas, forces), last);
        return new Element(
                PARABOLA,
                step.start(),
                step.end(),
                first,
                new double[][] {third, last},
                last,
                new double[][] {alphas, alphas},
                Collections.nCopies(2, Lists.map(mode.sides(), Mode.Side::sign)),
                new Touch(mode.contacts(), false, new double[][] {forces, forces}));
    }
}
