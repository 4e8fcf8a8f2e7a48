package org.switchbench.simulate.equations;

import java.util.Arrays;
import java.util.BitSet;
import org.switchbench.expr.Dependents;
import org.switchbench.expr.Lists;
import org.switchbench.linear.SparseMatrix;

/** Which states can move a pair's levels, its rate or its z, also by way of other z. */
final class Influence {
    /** Among so few states, looking for those that matter costs more than it saves. */
    private static final int FEW_STATES = 16;

    /** By pair. Pairs whose equations read one another's z share a set. */
    private final BitSet[] states;

    Influence(ModeEquations equations) {
        KernelLayout layout = equations.layout;
        states = new BitSet[layout.pairs];
        if (layout.states <= FEW_STATES) {
            BitSet all = new BitSet();
            all.set(0, layout.states);
            Arrays.fill(states, all);
            return;
        }
        Dependents graph = new Dependents(Lists.join(
                equations.outputs.subList(0, 2 * layout.pairs),
                equations.outputs.subList(layout.rate, layout.outputs)));
        SparseMatrix links = new SparseMatrix();
        links.clear(layout.pairs);
        for (int pair = 0; pair < layout.pairs; pair++) {
            graph.outputs(equations.inputs.get(layout.z + pair)).stream()
                    .forEach(output -> links.add(output % layout.pairs, 1));
            // The friction cone reads the normal force.
            links.add(layout.isFriction(pair) ? pair - 1 : pair, 1);
            links.endRow();
        }
        for (int[] block : links.blocks()) {
            BitSet shared = new BitSet();
            Arrays.stream(block).forEach(pair -> states[pair] = shared);
        }
        for (int k = 0; k < layout.states; k++) {
            for (int output : graph.outputs(equations.inputs.get(k)).stream().toArray()) {
                states[output % layout.pairs].set(k);
            }
        }
    }

    BitSet on(int pair) {
        return states[pair];
    }
}
