package org.switchbench.plane.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Occupancy;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.plane.Cell;

/**
 * Moves sign patterns between the regions of a group. The system must be the text's own; it may be a draft with gaps
 * and overlaps. A region that is left with nothing is removed, and the others keep their colours.
 */
public final class RegionEdits {
    /** Far more rows than a drawn region has. */
    static final int MOST_ROWS = 4096;

    private RegionEdits() {}

    /** Gives patterns of the named switching functions to one region, and takes them from the rest of its group. */
    public static String assign(String text, SwitchedSystem system, SignSet patterns, int region) {
        Partition partition =
                new Partition(system, system.model().regions().get(region).group());
        partition.changeAll(set -> set.without(patterns));
        SignSet own = system.regions().get(region).claimed();
        partition.change(region, unused -> own.or(patterns));
        return partition.write(text);
    }

    /** Makes patterns a new region of a group, with the field that they had. Nothing changes if they are one already. */
    public static String splitOff(String text, SwitchedSystem system, String group, SignSet patterns) {
        Partition partition = new Partition(system, group);
        Map<Integer, SignSet> sets = partition.sets();
        List<Integer> holders = sets.keySet().stream()
                .filter(index -> patterns.and(sets.getOrDefault(index, SignSet.NONE)) != SignSet.NONE)
                .toList();
        if (patterns == SignSet.NONE || (holders.size() == 1 && sets.get(holders.get(0)) == patterns)) {
            return text;
        }
        partition.changeAll(set -> set.without(patterns));
        partition.add(patterns, holders.isEmpty() ? -1 : holders.get(0));
        if (sets.isEmpty() && patterns != SignSet.ALL) {
            partition.add(patterns.not(), -1);
        }
        return partition.write(text);
    }

    /** A further group, as one region without a field that curves can then divide. */
    public static String addGroup(String text, SwitchedSystem system) {
        String name = IntStream.iterate(system.groups().size() + 1, k -> k + 1)
                .mapToObj(k -> "group " + k)
                .filter(free ->
                        system.groups().stream().noneMatch(group -> group.name().equals(free)))
                .findFirst()
                .orElseThrow();
        return splitOff(text, system, system.groups().isEmpty() ? "" : name, SignSet.ALL);
    }

    /** Paints a cell with the region that holds another. */
    public static String paint(
            String text, SwitchedSystem system, String group, Cell brush, Cell cell, Collection<Cell> seen) {
        Optional<FilippovSystem.Part> target = region(system, group, brush);
        if (target.isEmpty()
                && system.groups().stream().noneMatch(known -> known.name().equals(group))) {
            return splitOff(text, system, group, patterns(system, group, brush).or(patterns(system, group, cell)));
        }
        return target.isEmpty() || target.equals(region(system, group, cell))
                ? text
                : assign(
                        text,
                        system,
                        withLeftovers(system, group, cell, seen),
                        target.get().index());
    }

    /** Makes a cell a region of its own. */
    public static String split(String text, SwitchedSystem system, String group, Cell cell, Collection<Cell> seen) {
        return splitOff(text, system, group, withLeftovers(system, group, cell, seen));
    }

    private static Optional<FilippovSystem.Part> region(SwitchedSystem system, String group, Cell cell) {
        SignSet patterns = patterns(system, group, cell);
        return system.groups().stream()
                .filter(known -> known.name().equals(group))
                .flatMap(own -> own.regions().stream())
                .filter(region -> region.claimed().and(patterns) != SignSet.NONE)
                .findFirst();
    }

    /** A cell's patterns; or its whole region, if no state is known in the rest, which would be left as a ghost. */
    private static SignSet withLeftovers(SwitchedSystem system, String group, Cell cell, Collection<Cell> seen) {
        SignSet patterns = patterns(system, group, cell);
        SignSet rest = region(system, group, cell)
                .map(region -> region.claimed().without(patterns))
                .orElse(SignSet.NONE);
        boolean occupied = seen.stream().anyMatch(other -> rest.and(patterns(system, group, other)) != SignSet.NONE)
                || rest.rows(system.switches().size(), MOST_ROWS).stream()
                        .anyMatch(row -> system.occupancy(row) == Occupancy.OCCUPIED);
        return occupied ? patterns : patterns.or(rest);
    }

    /** A cell as a group sees it: by the named functions, less those that only other groups use. */
    static SignSet patterns(SwitchedSystem system, String group, Cell cell) {
        Set<Integer> functions = new HashSet<>();
        system.positiveSides().values().forEach(side -> functions.addAll(side.functions()));
        system.groups().forEach(other -> other.functions().forEach(functions::remove));
        system.groups().stream()
                .filter(own -> own.name().equals(group))
                .forEach(own -> functions.addAll(own.functions()));
        return cell.kind() != Cell.Kind.OPEN
                ? SignSet.NONE
                : SignSet.of(IntStream.range(0, cell.signs().size())
                        .map(j -> functions.contains(j) ? cell.signs().get(j) : 0)
                        .toArray());
    }
}
