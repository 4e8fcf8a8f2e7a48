package org.switchbench.control.contact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.transcribe.Failure;
import org.switchbench.control.transcribe.Guesses;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.control.verify.Answer;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.RungeKuttaRows;
import org.switchbench.mpcc.Scales;
import org.switchbench.mpcc.program.Block;
import org.switchbench.nlp.NlpStatus;
import org.switchbench.result.Status;

/** What all attempts at one problem share: its equations, its units, and the pieces written so far. */
final class Setting {
    /** Of a phase of an impact, and of a step of the search. */
    static final Tableau ONE_STAGE = Tableau.of(Discretization.Scheme.RADAU_IIA, 1);

    private static final int USUAL_INTERVALS = 60;

    final ControlProblem problem;
    final OptimalControl options;
    final Equations equations;
    final Units units;

    /** The user's guess. */
    final Path stated;

    private final SwitchProbe switches;
    private final Map<List<Object>, Piece> pieces = new HashMap<>();

    Setting(ControlProblem problem) {
        this.problem = problem;
        options = problem.settings();
        equations = new Equations(problem.system());
        units = new Units(problem, equations);
        stated = new Guesses(problem).stated();
        switches = new SwitchProbe(problem.system());
    }

    /** For the caller's thread. */
    Scaling scaling() {
        return new Scaling(problem, stated, new Scales(units.states, units.controls));
    }

    SwitchProbe.Values switches(Snapshot at) {
        return switches(at.state(), at.alphas(), at.time());
    }

    SwitchProbe.Values switches(double[] state, double[] alphas, double time) {
        return switches.at(state, alphas, time);
    }

    SwitchProbe.Values switchesAtStart() {
        return switches(problem.initialState(), new double[equations.switches], 0);
    }

    /** The piece with this key, which is written on first use, with the parameters at their values. */
    synchronized Piece piece(Consumer<Block.Builder> writer, Object... key) {
        return pieces.computeIfAbsent(List.of(key), unused -> {
            Piece plain = Piece.written(writer);
            SwitchedSystem system = problem.system();
            return new Piece(
                    Lists.map(
                            plain.rows(),
                            row -> new Piece.Row(system.valued(row.value()), row.lower(), row.upper(), row.label())),
                    plain.cost(),
                    plain.variables(),
                    plain.constants());
        });
    }

    /**
     * How many steps or elements an interval gets where one of usual length gets so many. Long intervals get up to
     * half as many again, and short ones fewer.
     */
    int perInterval(int usual) {
        return Math.min(3 * usual / 2, (int) Math.ceil((double) usual * USUAL_INTERVALS / options.intervals()));
    }

    /** Each of {@link Equations#defects} divided by its size. */
    List<Expr> scaled(List<Expr> defects) {
        return Lists.tabulate(
                defects.size(), i -> problem.system().valued(defects.get(i)).times(1 / units.defects[i]));
    }

    void requireMotion(Block.Builder block, List<Expr> defects) {
        RungeKuttaRows.rows(equations.system.states(), scaled(defects))
                .forEach(row -> block.equation(row.value(), row.label()));
    }

    /** An answer for a program that the solver gave up, and the row that stood in its way. */
    Answer failure(NlpStatus status, String obstacle, Candidate candidate) {
        Answer failure = Failure.of(status, obstacle, candidate, Units.SCALED_COST * units.cost);
        return failure.blocked()
                ? failure.with(
                        Status.INFEASIBLE,
                        "No motion meets all constraints near this one; the hardest to meet is " + obstacle + ".")
                : failure;
    }
}
