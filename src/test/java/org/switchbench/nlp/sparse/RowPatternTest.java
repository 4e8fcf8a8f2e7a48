package org.switchbench.nlp.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RowPatternTest {
    @Property(tries = 100, seed = "1")
    void itHoldsEachPlaceOnceAndInOrder(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size, @ForAll @IntRange(max = 200) int count) {
        Random random = new Random(seed);
        int[] rows = random.ints(count, -1, size).toArray();
        int[] columns = random.ints(count, -1, size).toArray();
        boolean[][] given = new boolean[size][size];
        IntStream.range(0, count)
                .filter(k -> rows[k] >= 0 && columns[k] >= 0)
                .forEach(k -> given[rows[k]][columns[k]] = true);

        RowPattern pattern = new RowPattern(size, rows, columns);

        assertThat(pattern.size()).isEqualTo(pattern.start[size]);
        for (int i = 0; i < size; i++) {
            boolean[] row = given[i];
            int[] expected = IntStream.range(0, size).filter(j -> row[j]).toArray();
            assertThat(Arrays.copyOfRange(pattern.column, pattern.start[i], pattern.start[i + 1]))
                    .containsExactly(expected);
            for (int j : expected) {
                assertThat(pattern.row[pattern.find(i, j)]).isEqualTo(i);
            }
        }
    }
}
