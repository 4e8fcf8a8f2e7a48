package org.switchbench.mpcc.program;

import java.util.List;
import java.util.function.ToIntFunction;
import org.switchbench.nlp.Sparsity;

/** Where the entries that the groups write belong in the program's matrices. */
final class Patterns {
    private final int[] rows;
    private final int[] columns;
    private int next;

    private Patterns(List<BlockGroup> groups, ToIntFunction<Block> entries) {
        int size = 0;
        for (BlockGroup group : groups) {
            size += group.placements().size() * entries.applyAsInt(group.block);
        }
        rows = new int[size];
        columns = new int[size];
    }

    static Sparsity jacobian(List<BlockGroup> groups) {
        Patterns pattern = new Patterns(groups, block -> block.jacobianSize);
        groups.forEach(group -> group.placements().forEach(pattern::addJacobian));
        return new Sparsity(pattern.rows, pattern.columns);
    }

    static Sparsity hessian(List<BlockGroup> groups) {
        Patterns pattern = new Patterns(groups, block -> block.hessianRows.length);
        groups.forEach(group -> group.placements().forEach(pattern::addHessian));
        return new Sparsity(pattern.rows, pattern.columns);
    }

    private void addJacobian(Placement placement) {
        Block block = placement.block;
        for (int k = 0; k < block.jacobianRows.length; k++) {
            if (block.jacobianRows[k] < block.lower.length) {
                rows[next] = placement.firstRow + block.jacobianRows[k];
                columns[next++] = placement.variables[block.jacobianColumns[k]];
            }
        }
    }

    private void addHessian(Placement placement) {
        Block block = placement.block;
        for (int k = 0; k < block.hessianRows.length; k++) {
            rows[next] = placement.variables[block.hessianRows[k]];
            columns[next++] = placement.variables[block.hessianColumns[k]];
        }
    }
}
