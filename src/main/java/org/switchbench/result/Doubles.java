package org.switchbench.result;

import java.util.Arrays;

/** A growing list of doubles in chunks, so that a long run never copies or doubles its storage. */
final class Doubles {
    private static final int SHIFT = 14;
    private static final int CHUNK = 1 << SHIFT;
    private static final int FIRST = 64;

    private double[][] chunks = {new double[FIRST]};
    private double[] current = chunks[0];
    private long size;

    long size() {
        return size;
    }

    double get(long index) {
        return chunks[(int) (index >>> SHIFT)][(int) (index & (CHUNK - 1))];
    }

    void get(long index, double[] into, int count) {
        if (index + count <= CHUNK) {
            System.arraycopy(chunks[0], (int) index, into, 0, count);
            return;
        }
        for (int done = 0; done < count; ) {
            int offset = (int) ((index + done) & (CHUNK - 1));
            int length = Math.min(count - done, CHUNK - offset);
            System.arraycopy(chunks[(int) ((index + done) >>> SHIFT)], offset, into, done, length);
            done += length;
        }
    }

    void add(double value) {
        int offset = (int) (size & (CHUNK - 1));
        (offset > 0 && offset < current.length ? current : room())[offset] = value;
        size++;
    }

    void add(double[] values, int count) {
        if (size + count <= chunks[0].length) {
            System.arraycopy(values, 0, chunks[0], (int) size, count);
            size += count;
            return;
        }
        for (int done = 0; done < count; ) {
            double[] chunk = room();
            int offset = (int) (size & (CHUNK - 1));
            int length = Math.min(count - done, chunk.length - offset);
            System.arraycopy(values, done, chunk, offset, length);
            done += length;
            size += length;
        }
    }

    /** The chunk that takes the next value. Only the first one starts small and grows. */
    private double[] room() {
        int index = (int) (size >>> SHIFT);
        if (index == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index);
        }
        if (chunks[index] == null) {
            chunks[index] = new double[CHUNK];
        } else if ((size & (CHUNK - 1)) == chunks[index].length) {
            chunks[index] = Arrays.copyOf(chunks[index], 4 * chunks[index].length);
        }
        current = chunks[index];
        return current;
    }
}
