package org.switchbench.ui.forms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Functions;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Field;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Workbench;

/** The project's text as the forms see it: what each field shows, which mistakes belong to it, and how it is changed. */
final class Form {

    final Workbench workbench;
    private final Set<Diagnostic> claimed = new HashSet<>();

    Form(Workbench workbench) {
        this.workbench = workbench;
    }

    Document document() {
        return workbench.document();
    }

    String text() {
        return document().text();
    }

    /** Whether the text is TOML at all. If it is not, nothing else here may be asked. */
    boolean readable() {
        try {
            keys(KeyPath.ROOT);
            return true;
        } catch (ProjectException syntax) {
            return false;
        }
    }

    String raw(KeyPath key) {
        return TomlEditor.raw(text(), key);
    }

    @Nullable
    Object get(KeyPath key) {
        return TomlEditor.get(text(), key);
    }

    boolean has(KeyPath key) {
        return TomlEditor.has(text(), key);
    }

    List<String> keys(KeyPath table) {
        return TomlEditor.keys(text(), table);
    }

    int size(KeyPath list) {
        return TomlEditor.size(text(), list);
    }

    List<String> states() {
        return keys(KeyPath.of("states"));
    }

    static List<String> symbols(String text) {
        return Stream.concat(Stream.of("states"), Schema.SYMBOL_TABLES.stream())
                .distinct()
                .flatMap(table -> TomlEditor.keys(text, KeyPath.of(table)).stream())
                .toList();
    }

    static boolean holdsSymbols(KeyPath table) {
        return table.segments().size() == 1 && Schema.SYMBOL_TABLES.contains(table.toString());
    }

    /** What a field of some type can complete. A function ends in its opening bracket. */
    List<String> completions(Field.Type type, KeyPath key) {
        if (!readable()) {
            return List.of();
        }
        List<String> functions = Lists.join(Lists.map(Functions.names(), name -> name + "("), List.of("pi"));
        List<String> terms = Lists.join(
                symbols(text()),
                List.of("t"),
                Lists.map(keys(KeyPath.of("signals")), name -> name + "("),
                functions,
                List.of("and", "or", "not"));
        return switch (type) {
            case CONDITION ->
                Lists.join(
                                keys(KeyPath.of("switches")),
                                terms,
                                last(key).equals("where") ? List.of("otherwise") : List.of())
                        .stream()
                        .distinct()
                        .toList();
            case NUMBER, INTEGER -> Lists.join(keys(KeyPath.of("parameters")), functions);
            case FORMULA, RELATION ->
                Lists.join(
                        terms,
                        Stream.of("terminal_cost", "terminal_constraints", "waypoints")
                                        .anyMatch(key.segments()::contains)
                                ? List.of("der(", "start(")
                                : List.of("der("));
            case NAME ->
                last(key).equals("unknowns")
                        ? Lists.join(keys(KeyPath.of("parameters")), states())
                        : Lists.join(symbols(text()), List.of("t"));
            case COLUMN -> {
                Project project = document().project();
                yield project == null
                        ? List.of()
                        : project.headings(last(parent(key)).toString());
            }
            case COLOR -> Schema.COLORS;
            default -> List.of();
        };
    }

    /** The first mistake in a value or inside it, which the caller then shows. */
    @Nullable
    Diagnostic claim(KeyPath key) {
        for (Diagnostic diagnostic : document().diagnostics()) {
            if (within(diagnostic.key(), key) || isShortFor(diagnostic.key(), key)) {
                claimed.add(diagnostic);
                return diagnostic;
            }
        }
        return null;
    }

    boolean hasMistakeWithin(KeyPath key) {
        return document().diagnostics().stream().anyMatch(diagnostic -> within(diagnostic.key(), key));
    }

    /** The mistakes that no field has claimed since the last call. */
    List<Diagnostic> unclaimed() {
        List<Diagnostic> rest = document().diagnostics().stream()
                .filter(diagnostic -> !claimed.contains(diagnostic))
                .toList();
        claimed.clear();
        return rest;
    }

    private static boolean within(KeyPath inner, KeyPath outer) {
        int depth = outer.segments().size();
        return inner.segments().size() >= depth
                && inner.segments().subList(0, depth).equals(outer.segments());
    }

    /** In {@code x = "a"} a mistake is at {@code states.x}, and its field is at {@code states.x.initial}. */
    private static boolean isShortFor(KeyPath written, KeyPath key) {
        Field field = Schema.at(written);
        return field != null
                && !field.shorthand().isEmpty()
                && written.child(field.shorthand()).equals(key);
    }

    static KeyPath parent(KeyPath key) {
        return new KeyPath(key.segments().subList(0, key.segments().size() - 1));
    }

    static Object last(KeyPath key) {
        return key.segments().get(key.segments().size() - 1);
    }
}
