package org.switchbench.export;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.switchbench.result.Series;

/** The variables of a MAT file. */
final class MatNames {
    /** MATLAB's namelengthmax, less room for a number that makes a name unique. */
    private static final int LONGEST_NAME = 58;

    private static final Set<String> KEYWORDS = Set.of(
            ("break case catch classdef continue else elseif end for function global if otherwise parfor persistent "
                            + "return spmd switch try while")
                    .split(" ", -1));

    private MatNames() {}

    /** Each quantity's variable. A name that MATLAB takes as it is stays with its owner, whichever are written. */
    static Map<String, String> of(List<Series> all) {
        Set<String> taken = new HashSet<>(List.of("t", "result"));
        Map<String, String> variables = new HashMap<>();
        for (Series series : all) {
            if (identifier(series.name(), new HashSet<>()).equals(series.name()) && taken.add(series.name())) {
                variables.put(series.name(), series.name());
            }
        }
        all.forEach(series -> variables.computeIfAbsent(series.name(), name -> identifier(name, taken)));
        return variables;
    }

    /** MATLAB's names are ASCII, so {@code ω₁} becomes {@code omega1}. */
    static String identifier(String name, Set<String> taken) {
        StringBuilder ascii = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .forEach(c -> ascii.append(c < 128 ? Character.toString(c) : letterName(c)));
        String stem = ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME));
        stem = stem.matches("[A-Za-z].*") && !KEYWORDS.contains(stem) ? stem : "x" + stem;
        String unique = stem;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = stem + "_" + copy;
        }
        return unique;
    }

    private static String letterName(int letter) {
        String full = String.valueOf(Character.getName(letter)).replace("LAMDA", "LAMBDA");
        String word = full.substring(full.lastIndexOf(' ') + 1).replace('-', '_');
        int capitals = Character.isUpperCase(letter) ? 1 : 0;
        return word.substring(0, capitals) + word.substring(capitals).toLowerCase(Locale.ROOT);
    }
}
