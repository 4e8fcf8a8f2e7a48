package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.dcs.AsWritten;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lexer;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Region;
import org.switchbench.project.TomlEditor;

/** One group's regions while their sets of sign patterns are being changed. {@link #write} puts them into the text. */
final class Partition {
    /** The colours that regions without one of their own take in turn. */
    static final List<String> COLORS = List.of("blue", "orange", "green", "pink", "purple", "red", "cyan", "yellow");

    private static final KeyPath REGIONS = KeyPath.of("regions");
    private static final String OTHERWISE = "otherwise";

    private final SwitchedSystem system;
    private final String group;
    private final List<Region> regions;
    private final Map<Integer, SignSet> before = new LinkedHashMap<>();
    private final Map<Integer, SignSet> sets = new TreeMap<>();
    private final Set<Integer> outdated = new HashSet<>();
    private final List<Addition> additions = new ArrayList<>();

    /** A new region, with the field of the one whose index is given, or none for −1. */
    private record Addition(SignSet patterns, int source) {}

    Partition(SwitchedSystem system, String group) {
        this.system = system;
        this.group = group;
        regions = system.model().regions();
        system.groups().stream()
                .filter(candidate -> candidate.name().equals(group))
                .flatMap(own -> own.regions().stream())
                .forEach(region -> before.put(region.index(), region.claimed()));
        sets.putAll(before);
    }

    /** The regions' present patterns, by index. */
    Map<Integer, SignSet> sets() {
        return new TreeMap<>(sets);
    }

    void change(int region, UnaryOperator<SignSet> change) {
        sets.computeIfPresent(region, (index, set) -> change.apply(set));
    }

    void changeAll(UnaryOperator<SignSet> change) {
        sets.replaceAll((index, set) -> change.apply(set));
    }

    void add(SignSet patterns, int source) {
        additions.add(new Addition(patterns, source));
    }

    /** Has the conditions that name a function written afresh, even those that do not depend on it. */
    void avoid(String name) {
        sets.keySet().stream()
                .filter(index -> Lexer.tokens(regions.get(index).where().text()).stream()
                        .anyMatch(token -> token.text().equals(name)))
                .forEach(outdated::add);
    }

    private boolean changed(int index) {
        return sets.get(index) != before.get(index) || outdated.contains(index);
    }

    String write(String text) {
        boolean alone =
                sets.containsValue(SignSet.ALL) || additions.stream().anyMatch(added -> added.patterns == SignSet.ALL);
        List<Integer> removed = sets.keySet().stream()
                .filter(index -> sets.get(index) == SignSet.NONE && (alone || changed(index)))
                .sorted(Comparator.reverseOrder())
                .toList();
        String written = text;
        for (Map.Entry<Integer, SignSet> region : sets.entrySet()) {
            int index = region.getKey();
            boolean theRest = regions.get(index).where().text().strip().equals(OTHERWISE) && before.size() > 1;
            if (changed(index) && !removed.contains(index) && !theRest) {
                written = TomlEditor.set(written, REGIONS.child(index).child("where"), condition(region.getValue()));
            }
        }
        // A region's colour comes from its place, so those that move up are given theirs.
        List<String> colors = new ArrayList<>();
        for (int index = 0; index < regions.size(); index++) {
            if (!removed.contains(index)) {
                String given = regions.get(index).color();
                if (given.isEmpty() && !color(index).equals(color(colors.size()))) {
                    written = TomlEditor.set(written, REGIONS.child(index).child("color"), color(index));
                }
                colors.add(given.isEmpty() ? color(index) : given);
            }
        }
        Set<String> names = regions.stream().map(Region::name).collect(Collectors.toCollection(HashSet::new));
        for (Addition addition : additions) {
            written = TomlEditor.append(written, REGIONS, entry(text, addition, names, colors));
        }
        for (int index : removed) {
            written = TomlEditor.remove(written, REGIONS.child(index));
        }
        return written;
    }

    private static String color(int index) {
        return COLORS.get(index % COLORS.size());
    }

    private Map<String, Object> entry(String text, Addition addition, Set<String> names, List<String> colors) {
        Map<String, Object> entry = new LinkedHashMap<>();
        String name = addition.source < 0 ? "" : regions.get(addition.source).name();
        if (!name.isEmpty()) {
            String stem = name.replaceFirst(" \\d+$", "");
            entry.put(
                    "name",
                    IntStream.iterate(2, k -> k + 1)
                            .mapToObj(k -> stem + " " + k)
                            .filter(names::add)
                            .findFirst()
                            .orElseThrow());
        }
        entry.put("where", condition(addition.patterns));
        Object field = addition.source < 0
                ? null
                : TomlEditor.get(text, REGIONS.child(addition.source).child("dynamics"));
        if (field != null) {
            entry.put("dynamics", field);
        }
        String usual = color(colors.size());
        String color = colors.contains(usual)
                ? COLORS.stream()
                        .filter(free -> !colors.contains(free))
                        .findFirst()
                        .orElse(usual)
                : usual;
        colors.add(color);
        if (!color.equals(usual)) {
            entry.put("color", color);
        }
        if (!group.isEmpty()) {
            entry.put("group", group);
        }
        return entry;
    }

    private String condition(SignSet patterns) {
        return patterns == SignSet.ALL ? OTHERWISE : AsWritten.where(system, names -> Conditions.of(patterns, names));
    }
}
