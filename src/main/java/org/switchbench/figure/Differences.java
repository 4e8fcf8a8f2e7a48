package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.Question;
import org.switchbench.model.SimulationSettings;

/** The settings in which some runs differ, in file order. */
@API(status = INTERNAL)
public final class Differences {
    private static final int LEAST_DIGITS = 4;
    /** The counts whose 0 is written "auto". */
    private static final List<KeyPath> AUTOMATIC =
            List.of(KeyPath.of("simulation", "steps"), KeyPath.of("simulation", "discretization", "stages"));

    /** The components that say nothing to a person. */
    private static final Set<Object> UNSPOKEN =
            Set.of("value", "simulation", "optimalControl", "orbit", "discretization");

    /**
     * One setting.
     *
     * @param values one for each run; empty where its analysis does not read the setting, and a dash where its model lacks it
     */
    @API(status = INTERNAL)
    public record Difference(KeyPath path, String name, List<String> values) {
        /** Whether it is the value of a parameter or an initial value. */
        public boolean isValue() {
            return path.segments().get(0).equals("parameters")
                    || path.segments().get(path.segments().size() - 1).equals("initial");
        }
    }

    private Differences() {}

    public static List<Difference> among(List<Question> questions) {
        Map<KeyPath, @Nullable Object[]> table = new LinkedHashMap<>();
        for (int i = 0; i < questions.size(); i++) {
            for (Question.Setting setting : questions.get(i).settings()) {
                table.computeIfAbsent(setting.path(), path -> new Object[questions.size()])[i] = setting.value();
            }
        }
        List<Difference> differences = new ArrayList<>();
        table.forEach((path, values) -> {
            List<Integer> readers = IntStream.range(0, values.length)
                    .filter(i -> questions.get(i).reads(path))
                    .boxed()
                    .toList();
            List<@Nullable Object> distinct =
                    readers.stream().map(i -> values[i]).distinct().toList();
            if (distinct.size() > 1) {
                List<String> words = words(distinct).stream()
                        .map(word -> AUTOMATIC.contains(path) && word.equals(String.valueOf(SimulationSettings.AUTO))
                                ? "auto"
                                : word)
                        .toList();
                differences.add(new Difference(
                        path,
                        name(path),
                        IntStream.range(0, values.length)
                                .mapToObj(i -> readers.contains(i) ? words.get(distinct.indexOf(values[i])) : "")
                                .toList()));
            }
        });
        return differences;
    }

    /** Numbers get as many digits as tell them apart, and what still reads alike is numbered. */
    private static List<String> words(List<@Nullable Object> values) {
        for (int digits = LEAST_DIGITS; digits <= 17; digits++) {
            int shown = digits;
            List<String> words =
                    values.stream().map(value -> word(value, shown)).toList();
            if (Set.copyOf(words).size() == words.size()) {
                return words;
            }
        }
        return IntStream.range(0, values.size())
                .mapToObj(i -> word(values.get(i), LEAST_DIGITS) + " (" + (i + 1) + ")")
                .toList();
    }

    private static String word(@Nullable Object value, int digits) {
        if (value instanceof Double number) {
            return Ticks.format(number, digits);
        }
        return value == null ? "–" : value instanceof Keyword word ? word.keyword() : value.toString();
    }

    private static String name(KeyPath path) {
        List<Object> parts = path.segments();
        if (parts.size() == 3 && parts.get(0).equals("states") && parts.get(2).equals("initial")) {
            return parts.get(1) + "(0)";
        } else if (parts.size() == 2 && parts.get(0).equals("dynamics")) {
            return parts.get(1) + "′";
        } else if (Set.of("parameters", "definitions", "switches").contains(parts.get(0))) {
            return parts.get(1).toString();
        }
        return new KeyPath(
                        parts.stream().filter(part -> !UNSPOKEN.contains(part)).toList())
                .toString();
    }
}
