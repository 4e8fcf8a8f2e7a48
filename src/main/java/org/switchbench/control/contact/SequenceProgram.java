package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.switchbench.control.transcribe.Scaling;
import org.switchbench.control.transcribe.Transcription;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.NlpSolution;

/** The smooth program of one sequence of modes: the problem on its grid, with the conditions of each mode. */
final class SequenceProgram {
    final Grid grid;
    final Conditions conditions;
    final List<Leg> legs;
    private final Setting setting;
    private final Transcription transcription;

    /** The leg of a point, by the times that all points of a cell share. */
    private final IdentityHashMap<int[], Integer> owners = new IdentityHashMap<>();

    SequenceProgram(Setting setting, Scaling scaling, Path guess) {
        this.setting = setting;
        Dynamics dynamics = scaling.dynamics();
        transcription = new Transcription(scaling, false);
        grid = new Grid(dynamics, guess, new ImpulseForm(setting, dynamics, guess.tableau()), transcription);
        conditions = new Conditions(grid, new ModePieces(setting));
        List<Span> phases = guess.byPhases().spans();
        legs = Lists.map(phases, Leg::of);
        ModeRules rules = new ModeRules(setting, conditions, legs);
        for (int p = 0, next = 0; p < phases.size(); p++) {
            List<Cell> cells =
                    grid.cells().subList(next, next + phases.get(p).elements().size());
            next += cells.size();
            rules.apply(p, cells);
            for (Cell cell : cells) {
                owners.put(cell.last().times(), p);
            }
        }
        transcription.pose(grid, 1 / setting.units.cost);
    }

    /** Adds a cost on leaving the guess, for each interval's controls and last states. */
    void anchor(double weight) {
        Piece pull = setting.piece(
                block -> block.addCost(block.variable()
                        .minus(block.constant())
                        .times(block.constant())
                        .pow(2)),
                "anchor");
        double[] guess = grid.program().fromSolver(grid.program().start());
        double[] sizes = DoubleStream.concat(Arrays.stream(setting.units.states), Arrays.stream(setting.units.controls))
                .toArray();
        int passed = 0;
        for (Span span : grid.guess().spans()) {
            passed += span.elements().size();
            Point node = grid.cells().get(passed - 1).last();
            int[] variables = Program.join(node.states(), node.controls());
            for (int i = 0; i < variables.length; i++) {
                grid.place(pull, node, new int[] {variables[i]}, guess[variables[i]], Math.sqrt(weight) / sizes[i]);
            }
        }
    }

    String hardest(NlpSolution solution) {
        return transcription.hardest(grid, solution);
    }

    /** Copies into a start the multipliers of another program's solution, for each leg that is the same in both. */
    void inherit(SequenceProgram other, NlpSolution old, NlpSolution start) {
        Map<List<Object>, Extent> known = new HashMap<>();
        other.extents().forEach(extent -> known.putIfAbsent(extent.signature(), extent));
        for (Extent to : extents()) {
            Extent from = known.remove(to.signature());
            if (from != null) {
                copy(old.lowerMultipliers(), from.variables, start.lowerMultipliers(), to.variables);
                copy(old.upperMultipliers(), from.variables, start.upperMultipliers(), to.variables);
                copy(old.multipliers(), from.rows, start.multipliers(), to.rows);
            }
        }
    }

    private static void copy(double[] source, List<Integer> from, double[] target, List<Integer> to) {
        for (int i = 0; i < from.size(); i++) {
            target[to.get(i)] = source[from.get(i)];
        }
    }

    /** The variables and rows of one leg, or of the grid as a whole. */
    private record Extent(List<Object> kind, List<Integer> variables, List<Integer> rows) {
        List<Object> signature() {
            return List.of(kind, variables.size(), rows.size());
        }
    }

    private List<Extent> extents() {
        List<Extent> extents = Lists.tabulate(
                legs.size() + 1,
                p -> new Extent(
                        p < legs.size()
                                ? List.of(
                                        legs.get(p).interval(),
                                        legs.get(p).mode(),
                                        legs.get(p).impact())
                                : List.of(),
                        new ArrayList<>(),
                        new ArrayList<>()));
        int variable = 0;
        int row = 0;
        for (Grid.Share share : grid.shares()) {
            Extent extent = extents.get(
                    share.at() == null
                            ? legs.size()
                            : owners.getOrDefault(share.at().times(), legs.size()));
            while (variable < share.variables()) {
                extent.variables.add(variable++);
            }
            while (row < share.rows()) {
                extent.rows.add(row++);
            }
        }
        return extents;
    }
}
