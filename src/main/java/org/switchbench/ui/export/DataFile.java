package org.switchbench.ui.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lexer;
import org.switchbench.figure.Ticks;
import org.switchbench.project.SignalFiles;
import org.switchbench.project.TextFile;
import org.switchbench.project.csv.ColumnName;
import org.switchbench.project.csv.SignalTable;
import org.switchbench.project.csv.TableException;

/**
 * A file that a signal may come from. Each choice is tried by the reader that the project will use.
 *
 * @param likelyTime the column that the reader takes as time; null if it is not sure of one
 */
record DataFile(
        Path path,
        TextFile content,
        SignalTable table,
        @Nullable Integer likelyTime) {
    /** In place of a time column. */
    static final int EVENLY_SPACED = -1;

    /** The keys that name a choice in a project, and the points that they give. */
    record Choice(Map<String, Object> keys, SignalTable.Points points) {
        /** The period counts only if the points have no times. */
        String summary(double period) {
            int count = points.values().length;
            boolean even = points.times().length == 0;
            DoubleSummaryStatistics range = Arrays.stream(points.values()).summaryStatistics();
            return String.format(
                    Locale.ROOT,
                    "%,d %s from t = %s to %s, with values from %s to %s. The project reads them from the file, and follows its changes.",
                    count,
                    count == 1 ? "point" : "points",
                    Ticks.format(even ? 0 : points.times()[0], 6),
                    Ticks.format(even ? (count - 1) * period : points.times()[count - 1], 6),
                    Ticks.format(range.getMin(), 6),
                    Ticks.format(range.getMax(), 6));
        }
    }

    static DataFile read(Path path) throws IOException {
        TextFile content = SignalFiles.read(path);
        SignalTable table = table(path, content, ColumnName.NONE);
        try {
            return new DataFile(path, content, table, table.timeColumn());
        } catch (TableException unclear) {
            return new DataFile(path, content, table, null);
        }
    }

    private static SignalTable table(Path path, TextFile content, ColumnName column) throws TableException {
        return new SignalTable(String.valueOf(path.getFileName()), content.text(), column);
    }

    /** Names columns by their headings, which outlast a change of order, if these lead to the same columns. */
    Choice choose(int values, int time) throws TableException {
        try {
            Choice headed = attempt(heading(values), time == EVENLY_SPACED ? null : heading(time));
            if (headed.points().valueColumn() == values && headed.points().timeColumn() == time) {
                return headed;
            }
        } catch (TableException unclear) {
            // If the headings are not the cause, the numbers fail for the same one.
        }
        return attempt(values + 1, time == EVENLY_SPACED ? null : time + 1);
    }

    private Object heading(int column) {
        String heading = table.headings().get(column);
        return heading.isEmpty() ? (Object) (column + 1) : heading;
    }

    private Choice attempt(Object column, @Nullable Object time) throws TableException {
        SignalTable sought = table(path, content, ColumnName.of(column));
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("column", column));
        if (time == null) {
            return new Choice(keys, sought.values());
        }
        keys.put("time", time);
        return new Choice(keys, sought.points(ColumnName.of(time)));
    }

    /** A name for a column's signal: its heading without the unit, as far as a name can spell it. */
    String signalName(int column) {
        String name = table.headings()
                .get(column)
                .split("[(\\[]", 2)[0]
                .replaceAll("[^\\p{L}\\p{Nd}]+", "_")
                .replaceAll("^_|_$", "");
        return Lexer.isName(name) ? name : "signal";
    }
}
