package org.switchbench.project.schema;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.project.Limits;
import org.switchbench.project.TextFile;
import org.switchbench.project.csv.SignalTable;

/** Reads one entry of {@code [signals]}, from its lists or from its file. */
final class SignalReader {
    private static final int CACHED_COLUMNS = 32;

    /** A project is read again on every move of a drag, and its files seldom change meanwhile. */
    private static final Map<Source, Points> CACHE = new LinkedHashMap<>();

    private record Source(Path file, FileTime modified, long size, String column, KeyPath key) {}

    private record Points(List<Quantity> times, List<Quantity> values, String note) {}

    private SignalReader() {}

    static Signal read(Value entry, @Nullable Path folder) {
        Points points = entry.get("file").present() ? fromFile(entry, folder) : fromLists(entry);
        if (points == null || entry.findings().touches(entry.key())) {
            List<Quantity> standIn = quantities(new double[1], entry.key());
            points = new Points(standIn, standIn, "");
        }
        return new Signal(
                entry.name(),
                points.times(),
                points.values(),
                entry.get("interpolation").choice(Signal.Interpolation.values()));
    }

    private static @Nullable Points fromLists(Value entry) {
        List<Quantity> times = entry.get("times").list(Value::quantity);
        List<Quantity> values = entry.get("values").list(Value::quantity);
        if (entry.findings().touches(entry.key())) {
            return null;
        } else if (entry.get("column").present()) {
            entry.get("column").error("a column needs a file");
        } else if (times.isEmpty()) {
            entry.error("a signal needs times and values, or a file");
        } else if (times.size() != values.size()) {
            entry.get("values").error("there are " + times.size() + " times but " + values.size() + " values");
        }
        for (int i = 1; i < times.size(); i++) {
            if (times.get(i).value() <= times.get(i - 1).value()) {
                entry.get("times").get(i).error("times must increase; for a jump, use interpolation = \"hold\"");
                break;
            }
        }
        return new Points(times, values, "");
    }

    private static @Nullable Points fromFile(Value entry, @Nullable Path folder) {
        Value file = entry.get("file");
        if (entry.get("times").present() || entry.get("values").present()) {
            file.error("a signal has either a file, or times and values");
            return null;
        }
        try {
            // A project written on Windows must find its files elsewhere too.
            Path path = Path.of(file.text().replace('\\', '/'));
            if (folder == null && !path.isAbsolute()) {
                throw new IOException("save the project first, so that " + path + " can be found beside it");
            }
            Points points = load(
                    folder == null ? path : folder.resolve(path).normalize(),
                    entry.get("column").text(),
                    file.key());
            if (!points.note().isEmpty()) {
                file.findings().add(Problem.warning(file.key(), points.note()));
            }
            return points;
        } catch (IOException unreadable) {
            file.error(String.valueOf(unreadable.getMessage()));
        } catch (InvalidPathException invalid) {
            file.error("this is not a valid file name");
        }
        return null;
    }

    private static synchronized Points load(Path file, String column, KeyPath key) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? " is not a file" : " does not exist"));
        }
        Source source = new Source(file, Files.getLastModifiedTime(file), Files.size(file), column, key);
        Points points = CACHE.get(source);
        if (points == null) {
            TextFile text = TextFile.read(file, Limits.SIGNAL_BYTES);
            double[][] columns = SignalTable.read(String.valueOf(file.getFileName()), text.text(), column);
            points = new Points(quantities(columns[0], key), quantities(columns[1], key), text.note());
            CACHE.keySet().removeIf(old -> old.key().equals(key));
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
