package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.RungeKuttaRows;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.StageForm;
import org.switchbench.mpcc.program.Program;

/** Stage points whose sides are given: α is 0 or 1 off a surface, and a variable on it. */
@API(status = INTERNAL)
public final class ModeForm implements StageForm {
    private final SwitchedSystem system;
    private final Discretization discretization;

    private final RungeKuttaRows rows;

    public ModeForm(Dynamics dynamics, Tableau tableau) {
        rows = RungeKuttaRows.explicit(dynamics, tableau, dynamics.system().rates());
        system = dynamics.system();
        discretization = dynamics.discretization();
    }

    @Override
    public List<Expr> algebraics() {
        return system.alphas();
    }

    @Override
    public List<Expr> alphas() {
        return system.alphas();
    }

    @Override
    public void connect(Grid grid, Cell cell) {
        rows.place(grid, cell);
    }

    @Override
    public int[] addAlgebraics(Program program, Span span, Element element, int stage) {
        return addAlphas(program, element, stage);
    }

    public static int[] addAlphas(Program program, Element element, int stage) {
        List<Integer> sides = element.sides().get(stage);
        int[] indices = new int[sides.size()];
        for (int j = 0; j < indices.length; j++) {
            double lower = sides.get(j) > 0 ? 1 : 0;
            double upper = sides.get(j) < 0 ? 0 : 1;
            indices[j] =
                    program.variable(lower, upper, Math.max(lower, Math.min(upper, element.alphas()[stage][j])), 1);
        }
        return indices;
    }

    /** Step equilibration, exactly: h changes only where the mode does. */
    @Override
    public boolean equalSteps(Element before, Element after) {
        return !discretization.fesd() || (discretization.equilibration() && before.continuesIn(after));
    }
}
