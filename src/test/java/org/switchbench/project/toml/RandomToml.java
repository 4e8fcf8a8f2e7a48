package org.switchbench.project.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.switchbench.model.KeyPath;

/** Random values, and random ways to spell them: sections, dotted keys, inline tables, comments and line ends. */
public final class RandomToml {
    private static final List<String> NAMES = List.of("a", "b", "c-1", "θ", "ω_1", "two words", "d.e", "q\"", "7");
    private static final List<String> PIECES =
            List.of("x", " ", "\n", "\"", "'", "\\", "#", "]", "}", ",", "=", "θ", "𝑦", "\t", "\"\"\"", "[[a]]");

    private final Random random;

    public RandomToml(Random random) {
        this.random = random;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** A value's own key, then those of everything in it. */
    public static List<KeyPath> paths(KeyPath path, Object value) {
        List<KeyPath> paths = new ArrayList<>(List.of(path));
        if (value instanceof Map<?, ?> table) {
            table.forEach((name, member) -> paths.addAll(paths(path.child(name), member)));
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                paths.addAll(paths(path.child(i), list.get(i)));
            }
        }
        return paths;
    }

    public String name() {
        return pick(NAMES);
    }

    Map<String, Object> table(int depth) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            table.put(name(), value(depth - 1));
        }
        return table;
    }

    public Object value(int depth) {
        int kind = random.nextInt(depth <= 0 ? 4 : 9);
        List<Object> items = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            items.add(kind < 4 ? pick(PIECES) : kind == 4 ? value(depth - 1) : kind == 5 ? table(depth - 1) : "");
        }
        return switch (kind) {
            case 0 -> (Object) (long) random.nextInt(-5, 1000);
            case 1 -> (Object) (random.nextGaussian() * Math.pow(10, random.nextInt(-9, 9)));
            case 2 -> (Object) random.nextBoolean();
            case 3 -> String.join("", items.stream().map(Object::toString).toList());
            case 4, 5 -> items;
            default -> table(depth);
        };
    }

    public String spell(Map<String, Object> root) {
        StringBuilder text = new StringBuilder();
        List<Runnable> sections = new ArrayList<>();
        body(text, "", "", root, sections);
        sections.forEach(Runnable::run);
        String whole = random.nextBoolean() ? text.toString() : text.toString().stripTrailing();
        return whole.replace("\n", pick(List.of("\n", "\r\n")));
    }

    private void body(StringBuilder text, String section, String prefix, Map<?, ?> table, List<Runnable> later) {
        table.forEach((name, value) -> {
            String key = prefix + key(name);
            int style = random.nextInt(3);
            if (value instanceof Map<?, ?> inner && style == 0) {
                later.add(() -> section(text, "[", section + key, inner));
            } else if (value instanceof Map<?, ?> inner
                    && style == 1
                    && inner.values().stream().anyMatch(Long.class::isInstance)) {
                body(text, section, key + pick(List.of(".", " . ")), inner, later);
            } else if (value instanceof List<?> list
                    && style > 0
                    && !list.isEmpty()
                    && list.stream().allMatch(Map.class::isInstance)) {
                list.forEach(entry -> later.add(() -> section(text, "[[", section + key, (Map<?, ?>) entry)));
            } else {
                text.append(pick(List.of("", "  "))).append(key).append(pick(List.of("=", " = ", "\t=  ")));
                text.append(literal(value)).append(lineEnd());
            }
        });
    }

    private void section(StringBuilder text, String open, String name, Map<?, ?> table) {
        int start = text.length();
        List<Runnable> later = new ArrayList<>();
        body(text, name + ".", "", table, later);
        boolean implied = open.length() == 1 && text.length() == start && !later.isEmpty() && random.nextBoolean();
        text.insert(start, implied ? "" : open + name + open.replace('[', ']') + lineEnd());
        later.forEach(Runnable::run);
    }

    private String literal(Object value) {
        List<String> items = new ArrayList<>();
        if (value instanceof Map<?, ?> table) {
            table.forEach((name, member) -> {
                if (member instanceof Map<?, ?> inner && !inner.isEmpty() && random.nextBoolean()) {
                    inner.forEach((deeper, leaf) -> items.add(key(name) + "." + key(deeper) + " = " + literal(leaf)));
                } else {
                    items.add(key(name) + " = " + literal(member));
                }
            });
        } else if (value instanceof List<?> list) {
            list.forEach(item -> items.add(literal(item)));
        } else {
            return TomlWriter.value(value, "\n");
        }
        StringBuilder text = new StringBuilder(gap());
        for (int i = 0; i < items.size(); i++) {
            boolean comma = i + 1 < items.size() || random.nextInt(4) == 0;
            text.append(items.get(i)).append(comma ? (random.nextInt(8) == 0 ? gap() : "") + "," : "");
            text.append(gap());
        }
        return value instanceof Map ? "{" + text + "}" : "[" + text + "]";
    }

    private String key(Object name) {
        return random.nextInt(4) == 0 ? "'" + name + "'" : TomlWriter.key(name);
    }

    private String gap() {
        return random.nextInt(4) == 0 ? lineEnd() + "  " : pick(List.of("", " "));
    }

    private String lineEnd() {
        return pick(List.of("\n", "\n", "\n\n", " # it's [a] = \"1\n", "\n# note\n"));
    }
}
