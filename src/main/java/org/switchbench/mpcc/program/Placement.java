package org.switchbench.mpcc.program;

/** One use of a block in a program. Its constants and bounds may change between solves. */
public final class Placement {
    final Block block;
    final int[] variables;
    final double[] constants;
    final double[] lower;
    final double[] upper;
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
        this.variables = variables.clone();
        this.constants = constants.clone();
        this.lower = block.lower.clone();
        this.upper = block.upper.clone();
        this.firstRow = firstRow;
        this.label = label;
    }

    /** The program's index of one of the block's rows. */
    public int row(int rowInBlock) {
        return firstRow + rowInBlock;
    }

    /** Infinite bounds switch the row off. */
    public void setBounds(int rowInBlock, double min, double max) {
        lower[rowInBlock] = min;
        upper[rowInBlock] = max;
    }

    public void setConstant(int index, double value) {
        constants[index] = value;
        program.revision++;
    }
}
