package org.switchbench.mpcc.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.Sparsity;

/**
 * A program as the solver sees it. One pass over the blocks gives the cost with the constraints, and another the
 * gradient with the Jacobian, so each pass is kept until the point, a constant or a parameter changes.
 */
final class AssembledProgram implements Nlp {
    private final List<Program.Variable> variables;
    private final Placement[] placements;
    private final Program program;
    private final List<BlockGroup> groups = new ArrayList<>();
    private final Sparsity jacobianSparsity;

    /** The point of the last pass, and the program's revision then. */
    private final double[] point;

    private long revision;
    private final double[] rows;
    private final double[] gradient;
    private final double[] jacobian;
    private double cost;
    private boolean valuesKnown;
    private boolean derivativesKnown;

    AssembledProgram(Program program) {
        this.program = program;
        variables = List.copyOf(program.variables);
        placements = program.placements.toArray(Placement[]::new);
        double[] scales = new double[variables.size()];
        Arrays.setAll(scales, i -> variables.get(i).scale);
        Map<Block, List<Placement>> byBlock = new LinkedHashMap<>();
        for (Placement placement : placements) {
            byBlock.computeIfAbsent(placement.block, key -> new ArrayList<>()).add(placement);
        }
        byBlock.forEach((block, uses) -> groups.add(new BlockGroup(block, uses, program.parameters, scales)));
        jacobianSparsity = Patterns.jacobian(groups);
        point = new double[scales.length];
        rows = new double[program.rowCount()];
        gradient = new double[scales.length];
        jacobian = new double[jacobianSparsity.size()];
    }

    @Override
    public int variableCount() {
        return gradient.length;
    }

    @Override
    public int constraintCount() {
        return rows.length;
    }

    @Override
    public void bounds(double[] xLower, double[] xUpper, double[] gLower, double[] gUpper) {
        for (int i = 0; i < variables.size(); i++) {
            Program.Variable variable = variables.get(i);
            xLower[i] = variable.lower / variable.scale;
            xUpper[i] = variable.upper / variable.scale;
        }
        for (Placement placement : placements) {
            System.arraycopy(placement.lower, 0, gLower, placement.firstRow, placement.lower.length);
            System.arraycopy(placement.upper, 0, gUpper, placement.firstRow, placement.upper.length);
        }
    }

    @Override
    public Sparsity jacobianSparsity() {
        return jacobianSparsity;
    }

    @Override
    public Sparsity hessianSparsity() {
        return Patterns.hessian(groups);
    }

    @Override
    public double objective(double[] x) {
        evaluateValues(x);
        return cost;
    }

    @Override
    public void constraints(double[] x, double[] g) {
        evaluateValues(x);
        System.arraycopy(rows, 0, g, 0, rows.length);
    }

    @Override
    public void gradient(double[] x, double[] values) {
        evaluateDerivatives(x);
        System.arraycopy(gradient, 0, values, 0, gradient.length);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        evaluateDerivatives(x);
        System.arraycopy(jacobian, 0, values, 0, jacobian.length);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        int next = 0;
        for (int i = 0; i < groups.size(); i++) {
            next = groups.get(i).secondDerivatives(x, objectiveWeight, multipliers, values, next);
        }
    }

    private void evaluateValues(double[] x) {
        noteInputs(x);
        if (!valuesKnown) {
            cost = 0;
            for (int i = 0; i < groups.size(); i++) {
                cost += groups.get(i).values(x, rows);
            }
            valuesKnown = true;
        }
    }

    private void evaluateDerivatives(double[] x) {
        noteInputs(x);
        if (!derivativesKnown) {
            Arrays.fill(gradient, 0);
            int next = 0;
            for (int i = 0; i < groups.size(); i++) {
                next = groups.get(i).firstDerivatives(x, gradient, jacobian, next);
            }
            derivativesKnown = true;
        }
    }

    private void noteInputs(double[] x) {
        if (revision != program.revision || !Arrays.equals(x, 0, point.length, point, 0, point.length)) {
            System.arraycopy(x, 0, point, 0, point.length);
            revision = program.revision;
            valuesKnown = false;
            derivativesKnown = false;
        }
    }
}
