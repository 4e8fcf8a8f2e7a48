package org.switchbench.nlp.sparse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A priority queue of longs, smallest first, without the boxes that {@link java.util.PriorityQueue} needs. */
@API(status = INTERNAL)
public final class LongHeap {
    private long[] keys;
    private int size;

    public LongHeap(int capacity) {
        keys = new long[Math.max(1, capacity)];
    }

    /** Sorts by a cost that is not negative, to single precision, and then by an index, which is the key as an int. */
    public static long key(double cost, int index) {
        return (long) Float.floatToIntBits((float) cost) << Integer.SIZE | index;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(long key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        rise(size++, key);
    }

    public long remove() {
        long first = keys[0];
        size--;
        // The hole sinks to a leaf, where the last key most likely belongs.
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            keys[hole] = keys[child];
            hole = child;
        }
        rise(hole, keys[size]);
        return first;
    }

    private void rise(int hole, long key) {
        while (hole > 0 && keys[(hole - 1) >> 1] > key) {
            keys[hole] = keys[(hole - 1) >> 1];
            hole = (hole - 1) >> 1;
        }
        keys[hole] = key;
    }
}
