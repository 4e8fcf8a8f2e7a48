package org.switchbench.mpcc.program;

import java.util.Arrays;

/** One use of a block in a program. Its constants and bounds may change between solves. */
public final class Placement {
    final Block block;
    final int[] variables;
    final double[] constants;
    /** The block's own bounds, until one is changed. */
    double[] lower;

    double[] upper;
    final int firstRow;
    final String label;

    private final Program program;

    Placement(Program program, Block block, int[] variables, double[] constants, int firstRow, String label) {
        if (variables.length != block.variableCount || constants.length != block.constantCount) {
            throw new IllegalArgumentException(label + " needs " + block.variableCount + " variables and "
                    + block.constantCount + " constants, not " + variables.length + " and " + constants.length);
        }
        this.program = program;
        this.block = block;
        this.variables = Arrays.copyOf(variables, variables.length);
        this.constants = Arrays.copyOf(constants, constants.length);
        this.lower = block.lower;
        this.upper = block.upper;
        this.firstRow = firstRow;
        this.label = label;
    }

    /** The program's index of one of the block's rows. */
    public int row(int rowInBlock) {
        return firstRow + rowInBlock;
    }

    /** Infinite bounds switch the row off. */
    public void setBounds(int rowInBlock, double min, double max) {
        if (lower == block.lower) {
            lower = Arrays.copyOf(lower, lower.length);
            upper = Arrays.copyOf(upper, upper.length);
        }
        lower[rowInBlock] = min;
        upper[rowInBlock] = max;
    }

    public void setConstant(int index, double value) {
        constants[index] = value;
        program.revision++;
    }
}
