package org.switchbench.mpcc.relaxed;

import java.util.Arrays;
import java.util.List;
import org.switchbench.dcs.Dcs;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.RungeKuttaRows;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.StageForm;
import org.switchbench.mpcc.program.Program;

/** Stage points with the algebraic variables of a dynamic complementarity system: Heaviside's or Stewart's. */
final class ComplementarityForm implements StageForm {
    private final Dcs dcs;
    private final Path guess;
    private final boolean fesd;
    private final double clearance;
    private final RungeKuttaRows rows;
    private final Probe values;
    private final List<Expr> symbols;

    /** Every λ starts {@code clearance} above its value at the guess, which keeps the equations and leaves it room. */
    ComplementarityForm(Dynamics dynamics, Path guess, double clearance) {
        this.guess = guess;
        this.clearance = clearance;
        dcs = Dcs.of(dynamics.scaled(), dynamics.discretization());
        rows = RungeKuttaRows.explicit(dynamics, guess.tableau(), dcs.rates());
        fesd = dynamics.discretization().fesd();
        symbols = Lists.map(dcs.algebraics(), Dcs.Algebraic::symbol);
        values = dynamics.probe(Lists.map(dcs.algebraics(), Dcs.Algebraic::value));
    }

    Dcs dcs() {
        return dcs;
    }

    @Override
    public List<Expr> algebraics() {
        return symbols;
    }

    @Override
    public List<Expr> alphas() {
        return dcs.alphas();
    }

    @Override
    public void connect(Grid grid, Cell cell) {
        rows.place(grid, cell);
    }

    @Override
    public int[] addAlgebraics(Program program, Span span, Element element, int stage) {
        double[] guesses = values.atStage(guess, span, element, stage);
        int[] indices = new int[guesses.length];
        Arrays.setAll(indices, k -> add(program, k, guesses[k]));
        return indices;
    }

    /** A boundary with λ and μ of its own. What may jump there is borrowed from the nearest stage point. */
    Point addBoundary(Program program, Cell cell, boolean atStart) {
        Point point = atStart ? cell.first() : cell.last();
        Element element = cell.guess();
        double[] guesses = values.at(
                atStart ? element.first() : element.last(),
                guess.controls()[cell.interval()],
                element.alphas(point.node()),
                guess.origin() + (atStart ? element.start() : element.end()) + point.lean());
        int[] indices = point.algebraics().clone();
        Arrays.setAll(
                indices, k -> dcs.algebraics().get(k).role().continuous() ? add(program, k, guesses[k]) : indices[k]);
        return point.withAlgebraics(indices);
    }

    private int add(Program program, int index, double value) {
        Dcs.Algebraic variable = dcs.algebraics().get(index);
        return program.variable(
                variable.lower(), variable.upper(), variable.role().continuous() ? value + clearance : value, 1);
    }

    @Override
    public boolean equalSteps(Element before, Element after) {
        return !fesd;
    }
}
