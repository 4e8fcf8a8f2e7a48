package org.switchbench.nlp;

/** The places of a sparse matrix's entries, counted from zero and in any order. Repeated places are summed. */
@SuppressWarnings("ArrayRecordComponent") // Large, read once, and never compared.
public record Sparsity(int[] rows, int[] columns) {
    public Sparsity {
        if (rows.length != columns.length) {
            throw new IllegalArgumentException(rows.length + " row indices but " + columns.length + " column indices");
        }
    }

    public int size() {
        return rows.length;
    }
}
