package org.switchbench.simulate.jump;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.dcs.EventRule;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.mode.ModeChooser;

/**
 * The conditions of the events. Each is a function of the sides of some surfaces, so it changes only with the mode. On
 * a surface, a comparison has its ordinary value.
 */
@API(status = INTERNAL)
public final class Conditions {
    /** The point of the last {@link #instant}. */
    public final KernelPoint ordinary;

    private final VectorField field;
    private final KernelLayout layout;
    private final ModeChooser chooser;
    private final Kernel kernel;
    private final double[] values;
    private final double[] in;

    /** By event, the switches that its condition reads. */
    private final int[][] read;

    public Conditions(VectorField field, ModeChooser chooser) {
        this.field = field;
        this.chooser = chooser;
        layout = field.layout;
        SwitchedSystem system = field.equations.system;
        List<Expr> conditions = EventRule.conditions(system.events());
        kernel = Kernel.compile(field.equations.inputs, conditions);
        values = new double[conditions.size()];
        ordinary = new KernelPoint(layout);
        in = new double[layout.inputs];
        read = conditions.stream()
                .map(condition -> Graph.symbols(List.of(condition)))
                .map(symbols -> IntStream.range(0, layout.switches)
                        .filter(j -> symbols.contains(system.alphas().get(j)))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Which hold while the run moves on from a point in its mode. */
    public BitSet ahead(KernelPoint here, ActiveSet mode) {
        System.arraycopy(here.in, 0, in, 0, in.length);
        for (int[] pairs : read) {
            for (int pair : pairs) {
                if (mode.isOnSurface(pair)) {
                    tie(pair, in, true);
                }
            }
        }
        kernel.evaluate(in, values);
        BitSet holding = new BitSet();
        for (int event = 0; event < values.length; event++) {
            holding.set(event, values[event] > 0.5);
        }
        return holding;
    }

    /** Makes {@link #ordinary} the point itself, on every surface that it is passing through, and returns it. */
    public KernelPoint instant(KernelPoint here, ActiveSet mode) {
        ordinary.set(here);
        for (int pair = 0; pair < layout.switches; pair++) {
            if (pair == 0 || field.equations.nested[pair]) {
                field.evaluateLevels(ordinary);
            }
            if (mode.sides[pair] != Side.HELD && !field.equations.remembers(pair)) {
                ordinary.in[layout.z + pair] = ordinary.out[pair] > 0 ? 1 : 0;
                tie(pair, ordinary.in, chooser.isZero(pair, ordinary.out[pair]));
            }
        }
        return ordinary;
    }

    private void tie(int pair, double[] inputs, boolean tied) {
        inputs[layout.z + pair] = tied ? 0.5 : inputs[layout.z + pair];
        if (field.equations.canTie(pair)) {
            inputs[layout.flags + pair] = tied ? 1 : 0;
        }
    }

    /** Whether a condition reads a level that is at rest on its surface, so that only an element shows if it stays. */
    public boolean areInDoubt(ActiveSet mode) {
        for (int[] pairs : read) {
            for (int pair : pairs) {
                if ((mode.sides[pair] == Side.TIED || mode.resting[pair]) && !field.equations.isStill(pair)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a mode keeps the state on a surface of an event's condition. */
    public boolean isHeld(int event, ActiveSet mode) {
        return Arrays.stream(read[event]).anyMatch(pair -> mode.isOnSurface(pair) && !field.equations.isStill(pair));
    }
}
