package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.switchbench.control.problem.Lane;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.RungeKuttaRows;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.StageForm;
import org.switchbench.mpcc.Touch;
import org.switchbench.mpcc.mode.ModeForm;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Program;
import org.switchbench.result.Mode;

/**
 * The FESD equations of the time-frozen system with the active set fixed. An element's unknowns are its physical
 * duration hθ₁ and its impulses a_n·hθ, so the equations stay regular when it shrinks to nothing.
 */
final class ImpulseForm implements StageForm {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Setting setting;
    private final Equations equations;
    private final List<Expr> shifts;
    private final RungeKuttaRows collocation;
    private final Piece impact;
    private int[] elementShifts = {};

    ImpulseForm(Setting setting, Dynamics dynamics, Tableau tableau) {
        this.setting = setting;
        equations = setting.equations;
        shifts = Expr.symbols("contact shift", equations.contacts);
        collocation = new RungeKuttaRows(
                dynamics,
                tableau,
                changes -> setting.scaled(equations.defects(withoutDrift(changes), Piece.LENGTH, equations.impulses)));
        impact = setting.piece(this::writeImpact, "impact");
    }

    /**
     * A closed contact has gap = 0 and normal velocity = 0 but one force. A shift along J_n, as small as the local
     * error, keeps the gap from drifting (Gear, Gupta and Leimkuhler).
     */
    private List<Expr> withoutDrift(List<Expr> changes) {
        Units units = setting.units;
        List<Expr> corrected = new ArrayList<>(changes);
        for (int c = 0; c < equations.contacts; c++) {
            List<Expr> normal = equations.contact(c).normal().jacobian();
            for (int k = 0; k < normal.size(); k++) {
                int i = equations.mechanics.positions().get(k);
                corrected.set(
                        i,
                        corrected
                                .get(i)
                                .minus(shifts.get(c)
                                        .times(normal.get(k))
                                        .times(units.states[i] * units.states[i] / units.length)));
            }
        }
        return corrected;
    }

    /** Its variables are the states before the impact. */
    private void writeImpact(Block.Builder block) {
        List<Expr> before = block.variables(equations.states);
        List<Expr> change = Lists.tabulate(
                equations.states,
                i -> equations.mechanics.velocities().contains(i)
                        ? equations.system.states().get(i).minus(before.get(i))
                        : Expr.ZERO);
        setting.requireMotion(block, equations.defects(change, Expr.ZERO, equations.impulses));
    }

    /** Compiles the largest pieces one by one, so that a stop need not wait for them all. */
    void prepare(Lane lane) {
        Lists.join(List.of(collocation.stage(), impact), new ModePieces(setting).largest()).stream()
                .takeWhile(unused -> lane.stopped() == null)
                .forEach(piece -> Grid.prepare(equations.system, this, piece));
    }

    /** The variables of a contact's normal and tangential impulse at a stage point. */
    static int[] impulses(Equations equations, Point stage, int contact) {
        return Arrays.copyOfRange(
                stage.algebraics(), equations.switches + 2 * contact, equations.switches + 2 * contact + 2);
    }

    @Override
    public List<Expr> algebraics() {
        return Lists.join(alphas(), equations.impulses, shifts);
    }

    @Override
    public List<Expr> alphas() {
        return equations.system.alphas();
    }

    @Override
    public int[] addAlgebraics(Program program, Span span, Element element, int stage) {
        Touch touch = element.touch();
        IntPredicate touches = c -> touch.grips().get(c) != Mode.Contact.OPEN;
        int[] impulses = new int[2 * equations.contacts];
        Arrays.setAll(
                impulses,
                f -> variable(
                        program,
                        touches.test(f / 2) && (f % 2 == 0 || equations.rough(f / 2)),
                        touch.forces()[stage][f] * duration(element),
                        setting.units.impulse));
        if (stage == 0) {
            elementShifts = IntStream.range(0, equations.contacts)
                    .map(c -> variable(program, touches.test(c) && !touch.impact(), 0, 1))
                    .toArray();
        }
        return Program.join(ModeForm.addAlphas(program, element, stage), impulses, elementShifts);
    }

    private static int variable(Program program, boolean acts, double guess, double size) {
        return acts ? program.variable(-FREE, FREE, guess, size) : program.variable(0, 0, 0, size);
    }

    /** What turns an element's forces into impulses. */
    private static double duration(Element element) {
        return element.touch().impact() ? 1 : element.length();
    }

    @Override
    public boolean equalSteps(Element before, Element after) {
        return before.continuesIn(after);
    }

    @Override
    public void connect(Grid grid, Cell cell) {
        if (cell.guess().touch().impact()) {
            grid.place(impact, cell.last(), cell.first().states());
        } else {
            collocation.place(grid, cell);
        }
    }

    @Override
    public Element completed(Element solved, double[][] algebraics) {
        double h = duration(solved);
        double[][] forces = new double[algebraics.length][2 * equations.contacts];
        for (int i = 0; i < forces.length && h > 0; i++) {
            double[] own = algebraics[i];
            Arrays.setAll(forces[i], f -> own[equations.switches + f] / h);
        }
        return solved.with(
                solved.sides(), new Touch(solved.touch().grips(), solved.touch().impact(), forces));
    }
}
