package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.project.SignalFiles;
import org.switchbench.project.TextFile;
import org.switchbench.project.csv.ColumnName;
import org.switchbench.project.csv.SignalTable;
import org.switchbench.project.csv.TableException;
import org.switchbench.project.toml.TomlWriter;

/** Reads the entries of {@code [signals]}, from their lists or from their files. */
@API(status = INTERNAL)
public final class SignalReader {
    private static final int CACHED_COLUMNS = 32;

    /** The times may exceed a period by this share, which is rounding. */
    private static final double SAME_SPAN = 1e-12;

    /** A project is read again on every move of a drag, and its files seldom change meanwhile. */
    private static final Map<Source, Points> CACHE = new LinkedHashMap<>();

    /** {@code time} is null where a sample period takes its place. */
    private record Source(
            Path file,
            Object stamp,
            ColumnName column,
            @Nullable ColumnName time,
            KeyPath key) {}

    private record Points(List<Quantity> times, List<Quantity> values, List<String> notes, List<String> headings) {}

    private final @Nullable Path folder;
    private final Map<String, List<String>> headings = new HashMap<>();

    /** Files are sought in a folder, which is null for a project that is not on disk. */
    public SignalReader(@Nullable Path folder) {
        this.folder = folder;
    }

    /** For each signal that was read from a file, the headings there. */
    public Map<String, List<String>> headings() {
        return Map.copyOf(headings);
    }

    Signal read(Value entry) {
        Value period = entry.get("sample_period");
        if (period.present()
                && (entry.get("time").present() || entry.get("times").present())) {
            period.error("a signal has either a sample_period or times");
        }
        Points points = entry.get("file").present() ? fromFile(entry) : fromLists(entry);
        Signal.Interpolation interpolation = entry.get("interpolation").choice(Signal.Interpolation.values());
        List<Quantity> times = points == null
                ? List.of()
                : period.present() ? ticks(period, points.values().size()) : points.times();
        if (points == null || entry.findings().touches(entry.key())) {
            List<Quantity> standIn = quantities(new double[1], entry.key());
            return new Signal(entry.name(), standIn, standIn, interpolation);
        }
        Quantity repeat = entry.get("period").optional(Value::quantity);
        double span = times.get(times.size() - 1).value() - times.get(0).value();
        if (repeat != null && span > repeat.value() * (1 + SAME_SPAN)) {
            entry.get("period").error("the times span " + TomlWriter.number(span) + ", which is more than the period");
        }
        return new Signal(entry.name(), times, points.values(), interpolation, repeat);
    }

    /** The second time keeps the period's formula, which shows the parameters that the times depend on. */
    private static List<Quantity> ticks(Value period, int count) {
        Quantity step = period.quantity();
        if (Double.isInfinite(step.value() * count)) {
            period.error("the last time would not be finite");
        }
        List<Quantity> times = new ArrayList<>(quantities(
                IntStream.range(0, count).mapToDouble(i -> i * step.value()).toArray(), period.key()));
        if (count > 1) {
            times.set(1, step);
        }
        return List.copyOf(times);
    }

    private static @Nullable Points fromLists(Value entry) {
        List<Quantity> times = entry.get("times").list(Value::quantity);
        List<Quantity> values = entry.get("values").list(Value::quantity);
        boolean sampled = entry.get("sample_period").present();
        if (entry.findings().touches(entry.key())) {
            return null;
        } else if (entry.get("column").present() || entry.get("time").present()) {
            entry.get(entry.get("time").present() ? "time" : "column").error("a column needs a file");
        } else if (sampled ? values.isEmpty() : times.isEmpty()) {
            entry.error("a signal needs times and values, or a file");
        } else if (!sampled && times.size() != values.size()) {
            entry.get("values").error("there are " + times.size() + " times but " + values.size() + " values");
        }
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i).value() <= times.get(i - 1).value()) {
                entry.get("times").get(i).error("times must increase; for a jump, use interpolation = \"hold\"");
                break;
            }
        }
        return new Points(times, values, List.of(), List.of());
    }

    private @Nullable Points fromFile(Value entry) {
        Value file = entry.get("file");
        if (entry.get("times").present() || entry.get("values").present()) {
            file.error("a signal has either a file, or times and values");
        }
        if (entry.findings().touches(entry.key())) {
            return null;
        }
        try {
            Path path = SignalFiles.locate(file.text(), folder);
            ColumnName time = entry.get("sample_period").present() ? null : column(entry.get("time"));
            Points points =
                    load(new Source(path, SignalFiles.stamp(path), column(entry.get("column")), time, file.key()));
            points.notes().forEach(note -> file.findings().add(Problem.warning(file.key(), note)));
            headings.put(entry.name(), points.headings());
            return points;
        } catch (TableException unclear) {
            (entry.get(unclear.key()).present() ? entry.get(unclear.key()) : file)
                    .error(String.valueOf(unclear.getMessage()));
        } catch (IOException unreadable) {
            file.error(String.valueOf(unreadable.getMessage()));
        }
        return null;
    }

    private static ColumnName column(Value name) {
        return ColumnName.of(name.node() == null ? null : name.node().plain());
    }

    private static synchronized Points load(Source source) throws IOException {
        Points points = CACHE.get(source);
        if (points == null) {
            TextFile text = SignalFiles.read(source.file());
            SignalTable table =
                    new SignalTable(String.valueOf(source.file().getFileName()), text.text(), source.column());
            SignalTable.Points read = source.time() == null ? table.values() : table.points(source.time());
            points = new Points(
                    quantities(read.times(), source.key()),
                    quantities(read.values(), source.key()),
                    Lists.filter(List.of(text.note(), read.doubt()), note -> !note.isEmpty()),
                    table.headings());
            CACHE.keySet().removeIf(old -> old.key().equals(source.key()));
            if (CACHE.size() == CACHED_COLUMNS) {
                CACHE.remove(CACHE.keySet().iterator().next());
            }
            CACHE.put(source, points);
        }
        return points;
    }

    private static List<Quantity> quantities(double[] values, KeyPath key) {
        return Arrays.stream(values)
                .mapToObj(value -> new Quantity(value, Value.formula(value, key)))
                .toList();
    }
}
