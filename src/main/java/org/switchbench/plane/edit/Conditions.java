package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.dcs.SignSet;

/** Writes a set of sign patterns as the shortest of three conditions: nested cases, a union, or an intersection. */
final class Conditions {
    /** A set that needs more terms than this is no shorter as a union than as nested cases. */
    private static final int MOST_TERMS = 64;

    private Conditions() {}

    /** The set must be neither everything nor nothing. */
    static String of(SignSet set, List<String> names) {
        return Stream.of(
                        Optional.of(set.condition(names)),
                        cover(set, names.size()).map(terms -> write(terms, names, false)),
                        cover(set.not(), names.size()).map(terms -> write(terms, names, true)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    /** Rows whose union is the set, each as wide as it can be, and none of them spare. */
    private static Optional<List<int[]>> cover(SignSet set, int functions) {
        List<int[]> terms = new ArrayList<>();
        SignSet open = set;
        while (open != SignSet.NONE && terms.size() < MOST_TERMS) {
            int[] row = open.rows(functions, 1).get(0);
            for (int j = 0; j < functions; j++) {
                int sign = row[j];
                row[j] = 0;
                row[j] = sign == 0 || SignSet.of(row).without(set) == SignSet.NONE ? 0 : sign;
            }
            terms.add(row);
            open = open.without(SignSet.of(row));
        }
        for (int[] row : List.copyOf(terms)) {
            if (terms.stream().filter(other -> other != row).map(SignSet::of).reduce(SignSet.NONE, SignSet::or)
                    == set) {
                terms.removeIf(other -> other == row);
            }
        }
        return open == SignSet.NONE ? Optional.of(terms) : Optional.empty();
    }

    /** The union of the terms, or by De Morgan its complement, with what they all share written once. */
    private static String write(List<int[]> terms, List<String> names, boolean complement) {
        String within = complement ? " or " : " and ";
        String between = complement ? " and " : " or ";
        IntPredicate shared = j -> terms.stream().allMatch(row -> row[j] == terms.get(0)[j]);
        List<String> parts = comparisons(terms.get(0), shared, names, complement);
        if (terms.size() > 1) {
            String rest = terms.stream()
                    .map(row -> comparisons(row, shared.negate(), names, complement))
                    .map(own -> own.size() == 1 ? own.get(0) : "(" + String.join(within, own) + ")")
                    .collect(Collectors.joining(between));
            parts.add(parts.isEmpty() ? rest : "(" + rest + ")");
        }
        return String.join(within, parts);
    }

    private static List<String> comparisons(int[] row, IntPredicate chosen, List<String> names, boolean complement) {
        return IntStream.range(0, row.length)
                .filter(j -> row[j] != 0 && chosen.test(j))
                .mapToObj(j -> names.get(j) + ((row[j] > 0) != complement ? " > 0" : " < 0"))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
