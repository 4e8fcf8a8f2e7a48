package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.expr.Expr;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.program.Block;

/** What all attempts at one problem share: its equations, its scales, and the blocks compiled so far. */
final class Setting {
    private static final int USUAL_INTERVALS = 60;

    final ControlProblem problem;
    final OptimalControl options;
    final Equations equations;
    final Scales scales;

    /** See {@link Equations#probeOfSwitches}. */
    final Probe switches;

    /** The running cost and the terminal cost. */
    final Probe costs;

    final double impactRate;

    private final Map<List<Object>, Block> blocks = new HashMap<>();

    Setting(ControlProblem problem) {
        this.problem = problem;
        options = problem.settings();
        equations = new Equations(problem);
        scales = new Scales(equations);
        switches = equations.probeOfSwitches();
        costs = equations.probe(List.of(problem.runningCost(), problem.terminalCost()));
        impactRate = equations.system.valued(equations.mechanics.impactRate()).value();
    }

    /** The block with this key, which is written and compiled on first use. */
    synchronized Block block(Consumer<Block.Builder> writer, Object... key) {
        return blocks.computeIfAbsent(List.of(key), unused -> {
            Block.Builder builder = Block.builder();
            writer.accept(builder);
            return builder.build();
        });
    }

    /**
     * How many steps or elements an interval gets where one of usual length gets so many. Long intervals get up to
     * half as many again, and short ones fewer.
     */
    int perInterval(int usual) {
        return Math.min(3 * usual / 2, (int) Math.ceil((double) usual * USUAL_INTERVALS / options.intervals()));
    }

    /** Where a contact's normal force is in a sample; the tangential one follows it. */
    int force(int contact) {
        return equations.states + equations.switches + 2 * contact;
    }

    /** The sum of a sample's normal forces. */
    double normalSum(double[] sample) {
        double sum = 0;
        for (int c = 0; c < equations.contacts; c++) {
            sum += sample[force(c)];
        }
        return sum;
    }

    int sampleSize() {
        return force(equations.contacts);
    }

    /** Adds the scaled rows of {@link Equations#defects}. */
    void requireMotion(Block.Builder block, List<Expr> defects) {
        List<String> names = equations.system.stateNames();
        for (int i = 0; i < defects.size(); i++) {
            if (!defects.get(i).isZero()) {
                block.equation(
                        defects.get(i).times(1 / scales.defects[i]), "the equation of motion of " + names.get(i));
            }
        }
    }

    static List<Expr> difference(List<Expr> to, List<Expr> from) {
        List<Expr> difference = new ArrayList<>();
        for (int i = 0; i < to.size(); i++) {
            difference.add(to.get(i).minus(from.get(i)));
        }
        return difference;
    }
}
