package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.AsWritten;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Notation;
import org.switchbench.fit.FitEdits;
import org.switchbench.model.Fit;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Region;
import org.switchbench.model.Shape;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;

/** Adds and removes entries of a project's text. What is added leaves a valid project valid. */
final class Templates {
    private static final KeyPath STATES = KeyPath.of("states");
    private static final KeyPath SWITCHES = KeyPath.of("switches");
    private static final KeyPath REGIONS = KeyPath.of("regions");
    private static final KeyPath COORDINATES = KeyPath.of("mechanics", "coordinates");

    private Templates() {}

    /** Adds an entry to a map or list, or makes a table that is missing. The system is the last good one, if any. */
    static String add(String text, KeyPath to, Field field, @Nullable SwitchedSystem system) {
        return switch (field.key()) {
            case "states" -> named(text, to, 0, "x", "y", "z");
            case "parameters" -> addParameter(text, fresh(text, "a", "b", "c", "k"));
            case "controls" -> named(text, to, table("min", -1, "max", 1), "u");
            case "signals" -> named(text, to, table("times", List.of(0, 1), "values", List.of(0, 1)), "r");
            case "definitions" -> named(text, to, "0", "d");
            case "algebraic" -> named(text, to, fresh(text, "w") + " == " + first(text, STATES), "w");
            case "events" -> TomlEditor.append(text, to, table("when", threshold(text)));
            case "switches" -> addSwitch(text);
            case "regions" -> addRegion(text, system);
            case "mechanics", "coordinates" -> addCoordinate(text);
            case "contacts" -> TomlEditor.append(text, to, table("gap", floor(text)));
            case "fit", "data" -> addMeasurement(text);
            case "optimal_control" -> addProblem(text);
            case "constraints", "terminal_constraints" -> TomlEditor.append(text, to, first(text, STATES) + " <= 10");
            case "waypoints" ->
                TomlEditor.append(
                        text, to, table("share", 0.5, "constraints", List.of(first(text, STATES) + " <= 10")));
            case "scene" ->
                TomlEditor.append(
                        text, to, table("shape", "circle", "at", List.of(first(text, STATES), 0), "radius", 0.1));
            case "lesson" -> TomlEditor.append(text, to, table("title", "Step " + (TomlEditor.size(text, to) + 1)));
            case "starts" -> TomlEditor.append(text, to, table(first(text, STATES), 1));
            case "plots" -> TomlEditor.append(text, to, List.of(first(text, STATES)));
            case "measures" -> entry(text, to, table("kind", "max", "of", first(text, STATES)), List.of("peak"));
            case "axes", "lines" -> entry(text, to, table(), Form.symbols(text));
            case "points" -> TomlEditor.append(text, to, List.of(0, 0));
            case "compare" -> TomlEditor.append(text, to, List.of("simulation.fesd=false"));
            default -> TomlEditor.append(text, to, "simulation.steps=10");
        };
    }

    static String addParameter(String text, String name) {
        return Form.symbols(text).contains(name)
                ? text
                : TomlEditor.set(text, KeyPath.of("parameters", name), table("value", 1, "min", 0, "max", 2));
    }

    /** Removes an entry together with what cannot stand without it: a state's rates, and a curve's handles. */
    static String remove(String text, KeyPath key) {
        List<KeyPath> tables = new ArrayList<>();
        if (Form.parent(key).equals(STATES)) {
            tables.addAll(List.of(
                    KeyPath.of("dynamics"), KeyPath.of("optimal_control", "guess"), KeyPath.of("view", "slice")));
            IntStream.range(0, TomlEditor.size(text, REGIONS))
                    .forEach(r -> tables.add(REGIONS.child(r).child("dynamics")));
            KeyPath events = KeyPath.of("events");
            IntStream.range(0, TomlEditor.size(text, events))
                    .forEach(e -> tables.add(events.child(e).child("set")));
            KeyPath starts = KeyPath.of("view", "starts");
            IntStream.range(0, TomlEditor.size(text, starts)).forEach(s -> tables.add(starts.child(s)));
        } else if (Form.parent(key).equals(SWITCHES)) {
            tables.add(KeyPath.of("view", "handles"));
        }
        if (Form.holdsSymbols(Form.parent(key))) {
            tables.addAll(List.of(KeyPath.of("view", "axes"), KeyPath.of("view", "lines")));
        }
        String changed = TomlEditor.remove(text, key);
        if (Form.holdsSymbols(Form.parent(key))) {
            changed = FitEdits.without(changed, Form.last(key).toString());
            KeyPath unknowns = KeyPath.of("optimal_control", "unknowns");
            if (TomlEditor.get(changed, unknowns) instanceof List<?> names && names.contains(Form.last(key))) {
                changed = TomlEditor.remove(changed, unknowns.child(names.indexOf(Form.last(key))));
            }
        }
        for (KeyPath table : tables) {
            changed = TomlEditor.remove(changed, table.child(Form.last(key)));
        }
        return changed;
    }

    /** Changes a shape's kind, and gives it the keys that the new kind needs and it lacks. */
    static String changeShape(String text, KeyPath key, String kind) {
        String changed = TomlEditor.set(text, key, kind);
        Map<String, Object> defaults = table(
                "at",
                List.of(0, 0),
                "from",
                List.of(0, 0),
                "to",
                List.of(1, 0),
                "size",
                List.of(0.4, 0.2),
                "radius",
                0.1,
                "text",
                "label");
        for (String needed : Schema.requiredShapeKeys(Shape.Kind.valueOf(kind.toUpperCase(Locale.ROOT)))) {
            KeyPath at = Form.parent(key).child(needed);
            changed = TomlEditor.has(changed, at)
                    ? changed
                    : TomlEditor.set(changed, at, defaults.getOrDefault(needed, 0));
        }
        return changed;
    }

    /** A waypoint has a time or a share, so typing one takes the other away. */
    static String timeWaypoint(String text, KeyPath key, String typed) {
        String changed = Values.optional(text, key, typed);
        return typed.isBlank()
                ? changed
                : TomlEditor.remove(
                        changed, Form.parent(key).child(Form.last(key).equals("time") ? "share" : "time"));
    }

    /** Frees the end time around its present value, or fixes it at its guess. */
    static String freeHorizon(String text, KeyPath key, boolean free) {
        Object given = Stream.of(key.child("guess"), key.child("max"))
                .map(at -> TomlEditor.get(text, at))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(1);
        if (!free) {
            return TomlEditor.set(text, key, given);
        }
        return TomlEditor.set(
                text,
                key,
                given instanceof Number number
                        ? table("min", number.doubleValue() / 10, "max", number.doubleValue() * 10, "guess", given)
                        : table("min", "(" + given + ")/10", "max", "(" + given + ")*10", "guess", given));
    }

    private static String named(String text, KeyPath table, Object value, String... wishes) {
        return TomlEditor.set(text, table.child(fresh(text, wishes)), value);
    }

    /** Adds to a table whose keys need only differ from each other. */
    private static String entry(String text, KeyPath table, Object value, List<String> wishes) {
        String[] names = wishes.isEmpty() ? new String[] {"x"} : wishes.toArray(String[]::new);
        return TomlEditor.set(text, table.child(free(TomlEditor.keys(text, table), names)), value);
    }

    private static String fresh(String text, String... wishes) {
        return free(Form.symbols(text), wishes);
    }

    private static String free(List<String> taken, String... wishes) {
        return Stream.concat(
                        Stream.of(wishes),
                        IntStream.iterate(2, n -> n + 1)
                                .mapToObj(n -> wishes[0] + n)
                                .limit(taken.size() + 1L))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static String first(String text, KeyPath table) {
        return TomlEditor.keys(text, table).stream().findFirst().orElse("t");
    }

    private static String addSwitch(String text) {
        int count = TomlEditor.keys(text, SWITCHES).size();
        return named(text, SWITCHES, first(text, STATES) + (count == 0 ? "" : " - " + count), "s");
    }

    /** A new region takes what is left or, where an 'otherwise' region has that, one side of a curve out of it. */
    private static String addRegion(String text, @Nullable SwitchedSystem system) {
        Optional<FilippovSystem.Part> rest = system == null
                ? Optional.empty()
                : system.regions().stream()
                        .filter(part -> {
                            Region region = system.model().regions().get(part.index());
                            return region.group().isEmpty()
                                    && region.where().text().strip().equals("otherwise");
                        })
                        .findFirst();
        if (system == null || rest.isEmpty()) {
            return TomlEditor.append(text, REGIONS, table("where", "otherwise", "dynamics", table()));
        }
        SignSet left = rest.get().signs();

        for (SignSet side : system.positiveSides().values()) {
            if (left.and(side) != SignSet.NONE && left.and(side) != left) {
                return TomlEditor.append(
                        text,
                        REGIONS,
                        table("where", AsWritten.where(system, left.and(side)::condition), "dynamics", table()));
            }
        }
        String side = fresh(text, "s") + " > 0";
        String where = left == SignSet.ALL
                ? side
                : side + " and "
                        + (left == SignSet.NONE ? "not " + side : "(" + AsWritten.where(system, left::condition) + ")");
        return TomlEditor.append(addSwitch(text), REGIONS, table("where", where, "dynamics", table()));
    }

    /** Adds a position and a velocity as new states, with unit mass. */
    private static String addCoordinate(String text) {
        String position = fresh(text, "q");
        String velocity = fresh(text, "v", "w");
        KeyPath energy = KeyPath.of("mechanics", "kinetic_energy");
        String before = TomlEditor.raw(text, energy);
        String changed = TomlEditor.set(TomlEditor.set(text, STATES.child(position), 0), STATES.child(velocity), 0);
        changed =
                TomlEditor.set(changed, COORDINATES, withEntry(TomlEditor.get(text, COORDINATES), position, velocity));
        return TomlEditor.set(changed, energy, (before.isEmpty() ? "" : before + " + ") + velocity + "^2/2");
    }

    private static Map<Object, Object> withEntry(@Nullable Object map, String key, String value) {
        Map<Object, Object> longer = new LinkedHashMap<>(map instanceof Map<?, ?> given ? given : Map.of());
        longer.put(key, value);
        return longer;
    }

    /** A condition that is false at the start. */
    static String threshold(String text) {
        String state = first(text, STATES);
        return state + " > " + Notation.number(Math.floor(initial(text, state)) + 1, 15);
    }

    private static double initial(String text, String state) {
        return TomlEditor.get(text, STATES.child(state).child("initial")) instanceof Number number
                ? number.doubleValue()
                : 0;
    }

    /** A gap that is open at the start. */
    private static String floor(String text) {
        String position = first(text, COORDINATES);
        return Expr.symbol(position)
                .minus(Math.floor(initial(text, position)) - 1)
                .toString();
    }

    /** The first state that has no data gets the last signal, which is made if there is none. */
    private static String addMeasurement(String text) {
        KeyPath signals = KeyPath.of("signals");
        String changed = TomlEditor.keys(text, signals).isEmpty()
                ? named(text, signals, table("times", List.of(0, 1), "values", List.of(0, 1)), "measured")
                : text;
        List<String> known = TomlEditor.keys(changed, signals);
        List<String> measured = TomlEditor.keys(text, Fit.KEY.child("data"));
        return Form.symbols(changed).stream()
                .filter(name -> !measured.contains(name))
                .findFirst()
                .map(name -> FitEdits.measure(changed, name, known.get(known.size() - 1)))
                .orElse(changed);
    }

    private static String addProblem(String text) {
        KeyPath controls = KeyPath.of("controls");
        String changed = TomlEditor.keys(text, controls).isEmpty()
                ? named(text, controls, table("min", -1, "max", 1), "u")
                : text;
        String effort = TomlEditor.keys(changed, controls).stream()
                .map(name -> name + "^2")
                .collect(Collectors.joining(" + "));
        changed = TomlEditor.set(
                changed,
                KeyPath.of("optimal_control", "horizon"),
                Objects.requireNonNullElse(TomlEditor.get(text, KeyPath.of("simulation", "horizon")), 10));
        return TomlEditor.set(
                changed, KeyPath.of("optimal_control", "running_cost"), first(text, STATES) + "^2 + " + effort);
    }

    private static Map<String, Object> table(Object... keysAndValues) {
        Map<String, Object> table = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            table.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return table;
    }
}
