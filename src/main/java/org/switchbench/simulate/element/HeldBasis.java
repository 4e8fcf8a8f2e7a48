package org.switchbench.simulate.element;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.linear.SparseMatrix;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.numerics.Precision;

/**
 * The part of the paper's W·B that has full rank: the held pairs whose rates are equations, and as many whose z are
 * unknowns. Any other held rate follows from these, and any other z keeps its value.
 */
@API(status = INTERNAL)
public record HeldBasis(int[] rows, int[] columns) {
    public static final HeldBasis EMPTY = new HeldBasis(new int[0], new int[0]);

    /** A diagonal pivot is preferred down to this share of the best, so that each z answers for its own level. */
    private static final double DIAGONAL = 0.1;

    /** From the held rows and columns of ∂rates/∂z, block by block. */
    static HeldBasis choose(int[] held, SparseMatrix coupling, KernelLayout layout, RoundingScales rounding) {
        int[] rows = new int[held.length];
        int[] columns = new int[held.length];
        int[] places = new int[held.length];
        int rank = 0;
        for (int[] block : coupling.blocks()) {
            int count = block.length;
            // The algebraic equations come first, so that they are never the ones left out.
            int unknowns = 0;
            for (int i = 0; i < count; i++) {
                places[block[i]] = i;
                unknowns += layout.isUnknown(held[block[i]]) ? 0 : 1;
            }
            double[][] a = new double[count][count];
            for (int i = 0; i < count; i++) {
                double noise = Precision.DEPENDENT * rounding.size[layout.rate + held[block[i]]];
                for (int e = coupling.start(block[i]); e < coupling.start(block[i] + 1); e++) {
                    if (Math.abs(coupling.value(e)) > (layout.isSwitch(held[coupling.column(e)]) ? noise : 0)) {
                        a[i][places[coupling.column(e)]] = coupling.value(e);
                    }
                }
            }
            // Gaussian elimination with complete pivoting.
            equilibrate(a);
            for (int at = pivot(a, unknowns); at >= 0; at = pivot(a, unknowns)) {
                rows[rank] = held[block[at / count]];
                columns[rank++] = held[block[at % count]];
                eliminate(a, at / count, at % count);
            }
        }
        Arrays.sort(rows, 0, rank);
        Arrays.sort(columns, 0, rank);
        return new HeldBasis(Arrays.copyOf(rows, rank), Arrays.copyOf(columns, rank));
    }

    /** Scales columns, then rows, to a largest entry of one. */
    private static void equilibrate(double[][] a) {
        for (int sweep = 0; sweep < 2; sweep++) {
            for (int line = 0; line < a.length; line++) {
                double largest = 0;
                for (int k = 0; k < a.length; k++) {
                    largest = Math.max(largest, Math.abs(sweep == 0 ? a[k][line] : a[line][k]));
                }
                for (int k = 0; k < a.length && largest > 0; k++) {
                    a[sweep == 0 ? k : line][sweep == 0 ? line : k] /= largest;
                }
            }
        }
    }

    private static int pivot(double[][] a, int from) {
        int best = -1;
        double merit = 0;
        for (int i = from; i < a.length; i++) {
            for (int j = from; j < a.length; j++) {
                double weighted = Math.abs(a[i][j]) * (i == j ? 1 : DIAGONAL);
                if (Math.abs(a[i][j]) > Precision.DEPENDENT && weighted > merit) {
                    merit = weighted;
                    best = i * a.length + j;
                }
            }
        }
        return best < 0 && from > 0 ? pivot(a, 0) : best;
    }

    private static void eliminate(double[][] a, int row, int column) {
        double[] top = a[row].clone();
        for (double[] line : a) {
            double factor = line[column] / top[column];
            for (int j = 0; factor != 0 && j < line.length; j++) {
                line[j] = j == column ? 0 : line[j] - factor * top[j];
            }
        }
    }

    public int rank() {
        return rows.length;
    }

    public boolean hasRow(int pair) {
        return Arrays.binarySearch(rows, pair) >= 0;
    }

    public boolean hasColumn(int pair) {
        return Arrays.binarySearch(columns, pair) >= 0;
    }
}
