package org.switchbench.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.export.JsonOut.Numbers;
import org.switchbench.expr.Lists;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;

/**
 * The part of a result file from which its trajectory is rebuilt exactly: each element's mode and stage values. Its
 * boundaries are the file's own {@code time} and {@code states}, unless those leave out the inside of a jump.
 */
final class DenseOutput {
    private DenseOutput() {}

    static Map<String, Object> of(Trajectory path, Grid grid) {
        int boundaries = path.elements() + 1;
        int stages = path.stages();
        Map<String, Object> dense = JsonOut.object("nodes", new Numbers(stages, path::node), "modes", modes(path));
        if (grid.size() < boundaries) {
            dense.put("time", new Numbers(boundaries, path::time));
            dense.put("states", JsonOut.byName(path.stateNames(), i -> new Numbers(boundaries, b -> path.state(b, i))));
        }
        if (IntStream.range(0, boundaries).anyMatch(b -> path.numericalTime(b) != path.time(b))) {
            dense.put("numerical_time", new Numbers(boundaries, path::numericalTime));
        }
        List<Jump> events = Lists.filter(path.jumps(), jump -> jump.cause() == Jump.Cause.EVENT);
        if (!events.isEmpty()) {
            dense.put(
                    "events",
                    Lists.map(events, event -> JsonOut.object("element", event.before(), "name", event.name())));
        }
        dense.put(
                "stage_states",
                JsonOut.byName(
                        path.stateNames(),
                        i -> new Numbers(path.elements() * stages, k -> path.stageState(k / stages, k % stages, i))));
        dense.put("algebraics", (JsonOut.Streamed) (json, values) -> {
            json.writeStartArray();
            for (int element = 0; element < path.elements(); element++) {
                algebraics(path, element, values);
            }
            json.writeEndArray();
        });
        return dense;
    }

    private static List<Object> modes(Trajectory path) {
        List<Object> runs = new ArrayList<>();
        for (int first = 0, next = 1; first < path.elements(); next++) {
            Mode mode = path.mode(first);
            if (next == path.elements() || !path.mode(next).equals(mode)) {
                runs.add(JsonOut.object("elements", next - first, "sides", mode.sides(), "contacts", mode.contacts()));
                first = next;
            }
        }
        return runs;
    }

    private static void algebraics(Trajectory path, int element, JsonOut values) throws IOException {
        int count = path.storedAlgebraics(path.mode(element));
        for (int k = 0; k < path.stages() * count; k++) {
            values.number(path.stageAlgebraic(element, k / count, k % count));
        }
    }

    static Trajectory read(JsonIn file, SwitchedSystem system) {
        JsonIn dense = file.get("dense");
        JsonIn boundaries = dense.has("time") ? dense : file;
        List<String> names = system.stateNames();
        double[] nodes = dense.get("nodes").numbers();
        double[] times = increasing(boundaries.get("time"));
        int elements = times.length - 1;
        double[] clock =
                dense.has("numerical_time") ? dense.get("numerical_time").numbers(times.length) : times;
        double[][] states = columns(boundaries.get("states"), names, times.length);
        double[][] stages = columns(dense.get("stage_states"), names, (long) elements * nodes.length);
        double[] algebraics = dense.get("algebraics").numbers();
        dense.get("nodes").require(nodes.length > 0, "is empty");

        Trajectory.Builder builder = Trajectory.startingAt(names, nodes, times[0], rows(states, 0, 1))
                .withUnknowns(system.unknowns().size());
        Map<Integer, String> events = new HashMap<>();
        for (JsonIn event : dense.has("events") ? dense.get("events").items() : List.<JsonIn>of()) {
            events.put((int) event.get("element").number(), event.get("name").text());
        }
        int element = 0;
        int used = 0;
        for (JsonIn run : dense.get("modes").items()) {
            Mode mode = mode(run, system);
            int size = nodes.length * builder.build().storedAlgebraics(mode);
            for (int left = (int) run.get("elements").number(); left > 0; left--) {
                run.require(element < elements && used + size <= algebraics.length, "has more elements than values");
                builder.add(
                        times[element + 1],
                        clock[element + 1],
                        mode,
                        rows(stages, element * nodes.length, nodes.length),
                        rows(states, element + 1, 1),
                        Arrays.copyOfRange(algebraics, used, used + size));
                if (events.containsKey(element)) {
                    builder.asEvent(events.get(element));
                }
                element++;
                used += size;
            }
        }
        dense.get("modes").require(element == elements, "has fewer elements than values");
        return builder.build();
    }

    private static Mode mode(JsonIn run, SwitchedSystem system) {
        Mode mode = new Mode(
                run.get("sides").items().stream()
                        .map(side -> side.keyword(Mode.Side.values()))
                        .toList(),
                run.get("contacts").items().stream()
                        .map(state -> state.keyword(Mode.Contact.values()))
                        .toList());
        run.require(
                mode.sides().size() >= system.switches().size()
                        && mode.contacts().size() == system.contacts().size(),
                "does not fit the project's switching functions and contacts");
        return mode;
    }

    static double[] increasing(JsonIn list) {
        double[] times = list.numbers();
        list.require(
                times.length > 0 && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]),
                "must hold times in order");
        return times;
    }

    static double[][] columns(JsonIn table, List<String> names, long length) {
        return names.stream().map(name -> table.get(name).numbers(length)).toArray(double[][]::new);
    }

    /** Some rows of a table of columns, one after another. */
    static double[] rows(double[][] columns, int first, int count) {
        double[] values = new double[count * columns.length];
        Arrays.setAll(values, k -> columns[k % columns.length][first + k / columns.length]);
        return values;
    }
}
