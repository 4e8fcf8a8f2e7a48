package org.switchbench.linear;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The inverse of a matrix that falls into independent blocks. Each block is inverted densely, so the cost is that of the blocks. */
@API(status = INTERNAL)
public final class BlockInverse {
    /** Up to this size, looking for blocks costs more than it saves. */
    private static final int WHOLE = 6;

    private static final int[][][] UNDIVIDED = IntStream.rangeClosed(0, WHOLE)
            .mapToObj(size -> new int[][] {IntStream.range(0, size).toArray()})
            .toArray(int[][][]::new);

    /** The inverse that was found last. */
    public final SparseMatrix matrix = new SparseMatrix();

    private final Lu lu = new Lu();
    private double[][] inverses = new double[0][];

    /** By index, its block and its place in that. */
    private int[] owners = new int[0];

    private int[] places = new int[0];
    private boolean positive;

    /** False if the matrix is singular. */
    public boolean invert(SparseMatrix square) {
        int size = square.rows();
        int[][] blocks = size <= WHOLE ? UNDIVIDED[size] : square.blocks();
        if (inverses.length <= size) {
            inverses = new double[size + 1][0];
            owners = new int[size];
            places = new int[size];
        }
        positive = true;
        for (int b = 0; b < blocks.length; b++) {
            if (!invert(square, blocks[b], b)) {
                return false;
            }
        }
        matrix.clear(size);
        for (int row = 0; row < size; row++) {
            int[] block = blocks[owners[row]];
            for (int j = 0; j < block.length; j++) {
                matrix.add(block[j], inverses[owners[row]][places[row] * block.length + j]);
            }
            matrix.endRow();
        }
        return true;
    }

    private boolean invert(SparseMatrix square, int[] block, int number) {
        int size = block.length;
        for (int i = 0; i < size; i++) {
            owners[block[i]] = number;
            places[block[i]] = i;
        }
        double[] dense = lu.reset(size);
        for (int i = 0; i < size; i++) {
            for (int e = square.starts[block[i]]; e < square.starts[block[i] + 1]; e++) {
                if (square.values[e] != 0) {
                    dense[i * size + places[square.columns[e]]] = square.values[e];
                }
            }
        }
        if (!lu.factor()) {
            return false;
        }
        positive ^= !lu.determinantIsPositive();
        if (inverses[number].length < size * size) {
            inverses[number] = new double[size * size];
        }
        lu.invert(inverses[number]);
        return true;
    }

    public boolean determinantIsPositive() {
        return positive;
    }
}
