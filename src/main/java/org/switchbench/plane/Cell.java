package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SwitchedSystem;

/**
 * A part of the plane in which no switching function changes its sign.
 *
 * @param signs +1 or −1 for each switching function, or 0 for one whose surface holds the whole slice
 */
public record Cell(List<Integer> signs, Kind kind) {
    public enum Kind {
        OPEN,
        /** Behind a contact's surface. */
        FORBIDDEN,
        /** A switching function has no value here. */
        UNDEFINED
    }

    /** The region of a group that holds the cell; none if no region or several do. */
    public Optional<FilippovSystem.Part> region(FilippovSystem group) {
        int[] pattern = pattern();
        List<FilippovSystem.Part> holders = group.regions().stream()
                .filter(region -> region.claimed().touches(pattern))
                .toList();
        return kind == Kind.OPEN && holders.size() == 1 ? Optional.of(holders.get(0)) : Optional.empty();
    }

    /** Whether the system has a field here. */
    boolean moves(SwitchedSystem system) {
        return kind == Kind.OPEN && system.undefinedAt(pattern()).isEmpty();
    }

    Cell with(int function, int sign) {
        List<Integer> changed = new ArrayList<>(signs);
        changed.set(function, sign);
        return new Cell(List.copyOf(changed), kind);
    }

    int[] pattern() {
        return signs.stream().mapToInt(Integer::intValue).toArray();
    }

    double[] alphas() {
        double[] alphas = new double[signs.size()];
        Arrays.setAll(alphas, j -> (1 + signs.get(j)) / 2.0);
        return alphas;
    }
}
