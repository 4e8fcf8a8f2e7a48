package org.switchbench.dcs;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.SortedMap;
import java.util.TreeMap;
import org.switchbench.expr.Expr;

/** A vector that holds only the entries that were given, since a region's field may name few of many states. */
final class Column extends AbstractList<Expr> implements RandomAccess {
    private final int size;
    private final SortedMap<Integer, Expr> entries;

    Column(int size, SortedMap<Integer, Expr> entries) {
        this.size = size;
        this.entries = entries;
    }

    /** By row, some entries of a vector. All others are zero. */
    static SortedMap<Integer, Expr> entries(List<Expr> vector) {
        if (vector instanceof Column column) {
            return column.entries;
        }
        SortedMap<Integer, Expr> entries = new TreeMap<>();
        vector.forEach(entry -> entries.put(entries.size(), entry));
        return entries;
    }

    @Override
    public Expr get(int row) {
        return entries.getOrDefault(Objects.checkIndex(row, size), Expr.ZERO);
    }

    @Override
    public int size() {
        return size;
    }
}
