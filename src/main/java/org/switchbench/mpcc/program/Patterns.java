package org.switchbench.mpcc.program;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.nlp.Sparsity;

/** Where the entries that the groups write belong in the program's matrices. */
final class Patterns {
    private final int[] rows;
    private final int[] columns;
    private int next;

    private Patterns(int size) {
        rows = new int[size];
        columns = new int[size];
    }

    static Sparsity jacobian(List<BlockGroup> groups) {
        List<Placement> placements = inOrder(groups);
        Patterns pattern = new Patterns(
                placements.stream().mapToInt(p -> p.block.jacobianSize).sum());
        placements.forEach(pattern::addJacobian);
        return new Sparsity(pattern.rows, pattern.columns);
    }

    static Sparsity hessian(List<BlockGroup> groups) {
        List<Placement> placements = inOrder(groups);
        Patterns pattern = new Patterns(
                placements.stream().mapToInt(p -> p.block.hessianRows.length).sum());
        placements.forEach(pattern::addHessian);
        return new Sparsity(pattern.rows, pattern.columns);
    }

    private static List<Placement> inOrder(List<BlockGroup> groups) {
        List<Placement> placements = new ArrayList<>();
        groups.forEach(group -> placements.addAll(group.placements()));
        return placements;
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
