package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;

/**
 * The sign matrix of one group of regions, or of the step functions that belong to no group.
 *
 * @param columns switching functions, by index
 * @param regions the group's regions; none for step functions
 * @param complete false if there are more rows than anyone could read, and only the first are here
 */
public record SignMatrix(
        String group, List<Integer> columns, List<FilippovSystem.Part> regions, List<Row> rows, boolean complete) {
    private static final int MOST_ROWS = 256;

    /** Up to four switching functions, the full matrix is short enough to start with. */
    @API(status = INTERNAL)
    public static final int MOST_FOR_FULL = 4;

    /**
     * One base region, or in the compact form a union of them.
     *
     * @param signs +1, −1 or 0 for either, for every switching function of the system
     * @param regions those that claim it: none is a gap and several an overlap, unless it is empty
     */
    public record Row(int[] signs, List<FilippovSystem.Part> regions, Occupancy occupancy) {}

    /** The matrices of a system. The compact form has a row for each term of θ, the full one for each base region. */
    public static List<SignMatrix> of(SwitchedSystem system, boolean compact) {
        List<SignMatrix> matrices = new ArrayList<>();
        NavigableSet<Integer> loose = new TreeSet<>(
                IntStream.range(0, system.switches().size()).boxed().toList());
        system.groups().forEach(group -> group.functions().forEach(loose::remove));
        List<Integer> named = system.positiveSides().values().stream()
                .map(side -> side.functions().first())
                .filter(loose::contains)
                .distinct()
                .toList();
        for (FilippovSystem group : system.groups()) {
            NavigableSet<Integer> columns = new TreeSet<>(group.functions());
            if (matrices.isEmpty() && !system.model().regions().isEmpty()) {
                // A named function that no condition uses yet still cuts the first group's regions into cells.
                columns.addAll(named);
                named.forEach(loose::remove);
            }
            matrices.add(matrix(system, group.name(), List.copyOf(columns), group.regions(), compact));
        }
        if (!loose.isEmpty()) {
            matrices.add(matrix(system, "", List.copyOf(loose), List.of(), false));
        }
        return matrices;
    }

    private static SignMatrix matrix(
            SwitchedSystem system,
            String name,
            List<Integer> columns,
            List<FilippovSystem.Part> regions,
            boolean compact) {
        int width = system.switches().size();
        List<int[]> patterns = compact ? terms(regions, width) : baseRegions(columns, width);
        List<Row> rows = patterns.stream()
                .limit(MOST_ROWS)
                .map(signs -> new Row(
                        signs,
                        regions.stream()
                                .filter(region -> region.claimed().touches(signs))
                                .toList(),
                        system.occupancy(signs)))
                .toList();
        return new SignMatrix(name, columns, regions, rows, patterns.size() <= MOST_ROWS);
    }

    /** Each region's own patterns, then those that it shares with later ones; last, the gap. */
    private static List<int[]> terms(List<FilippovSystem.Part> regions, int width) {
        SignSet covered = SignSet.NONE;
        SignSet shared = SignSet.NONE;
        for (FilippovSystem.Part region : regions) {
            shared = shared.or(covered.and(region.claimed()));
            covered = covered.or(region.claimed());
        }
        List<int[]> terms = new ArrayList<>();
        List<int[]> own = new ArrayList<>();
        List<int[]> others = new ArrayList<>();
        for (FilippovSystem.Part region : regions) {
            List<int[]> alone = region.signs().without(shared).rows(width, MOST_ROWS + 1);
            List<int[]> together = region.signs().and(shared).rows(width, MOST_ROWS + 1);
            terms.addAll(Lists.join(alone, together));
            own.addAll(alone);
            others.addAll(together);
        }
        // Shared patterns are mostly empty, and must not crowd out a region.
        terms = terms.size() > MOST_ROWS ? new ArrayList<>(Lists.join(own, others)) : terms;
        terms.addAll(covered.not().rows(width, MOST_ROWS + 1));
        return terms;
    }

    private static List<int[]> baseRegions(List<Integer> columns, int width) {
        List<int[]> patterns = new ArrayList<>();
        for (int row = 0; row < Math.min(Math.pow(2, columns.size()), MOST_ROWS + 1); row++) {
            int[] signs = new int[width];
            for (int k = columns.size() - 1, bits = row; k >= 0; k--, bits >>= 1) {
                signs[columns.get(k)] = (bits & 1) == 0 ? 1 : -1;
            }
            patterns.add(signs);
        }
        return patterns;
    }

    /** A row's entry for reading: +, − or a dot for either. */
    public static String symbol(int sign) {
        return sign > 0 ? "+" : sign < 0 ? "−" : "·";
    }
}
