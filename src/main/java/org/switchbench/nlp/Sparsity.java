package org.switchbench.nlp;

/** The places of a sparse matrix's entries, counted from zero and in any order. Repeated places are summed. */
public record Sparsity(int[] rows, int[] columns) {
    public Sparsity {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(rows.length + " row indices but " + columns.length + " column indices");
        }
    }

    public int size() {
        return rows.length;
    }

    void requireWithin(String matrix, int rowCount, int columnCount) {
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] < 0 || rows[k] >= rowCount || columns[k] < 0 || columns[k] >= columnCount) {
                throw new IllegalArgumentException("entry " + k + " at (" + rows[k] + ", " + columns[k]
                        + ") lies outside the " + rowCount + " × " + columnCount + " " + matrix);
            }
        }
    }
}
