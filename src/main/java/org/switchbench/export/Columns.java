package org.switchbench.export;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.switchbench.expr.Spelling;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.result.Monitor;
import org.switchbench.result.Probe;
import org.switchbench.result.Progress;
import org.switchbench.result.Readout;
import org.switchbench.result.Series;

/** Quantities along a grid, computed as they are written so that a long run needs little more memory than it has. */
record Columns(Readout readout, Grid grid, List<Series> series, Monitor monitor) {
    /** 64 MB of doubles. */
    private static final int VALUES_AT_ONCE = 1 << 23;

    private static final int ROWS_BETWEEN_REPORTS = 4096;

    /** Takes the values of a row, or of a column; the array may be reused afterwards. */
    interface Sink {
        void accept(int index, double[] values) throws IOException;
    }

    /** The quantities with these names, or all but the step size and the residuals if there are none. */
    static List<Series> choose(Readout readout, List<String> names) {
        if (names.isEmpty()) {
            return readout.series().stream()
                    .filter(series -> series.kind() != Series.Kind.STEP_SIZE && series.kind() != Series.Kind.RESIDUAL)
                    .toList();
        }
        List<String> known = readout.series().stream().map(Series::name).toList();
        return names.stream()
                .distinct()
                .map(name -> readout.series(name).orElseThrow(() -> {
                    String hint = Spelling.suggestion(name, known);
                    return new ModelException(
                            KeyPath.ROOT,
                            "there is no quantity '" + name + "'"
                                    + (hint.isEmpty() ? "; there are " + String.join(", ", known) : hint));
                }))
                .toList();
    }

    void byRow(int rows, Sink sink) throws IOException {
        walk(0, series.size(), rows, sink);
    }

    void byColumn(Sink sink) throws IOException {
        int batch = Math.max(1, Math.min(series.size(), VALUES_AT_ONCE / grid.size()));
        double[][] columns = new double[batch][grid.size()];
        for (int first = 0; first < series.size(); first += batch) {
            int count = Math.min(batch, series.size() - first);
            walk(first, count, grid.size(), (row, values) -> {
                for (int i = 0; i < count; i++) {
                    columns[i][row] = values[i];
                }
            });
            for (int i = 0; i < count; i++) {
                stopIfCancelled(monitor);
                sink.accept(first + i, columns[i]);
            }
        }
    }

    private void walk(int first, int count, int rows, Sink sink) throws IOException {
        Probe probe = readout.probe(series.subList(first, first + count).stream()
                .map(Series::expression)
                .toList());
        for (int row = 0; row < rows; row++) {
            if (row % ROWS_BETWEEN_REPORTS == 0) {
                stopIfCancelled(monitor);
                monitor.report(Progress.of("writing", (first + (double) count * row / rows) / series.size()));
            }
            sink.accept(row, grid.read(probe, row));
        }
    }

    static void stopIfCancelled(Monitor monitor) {
        if (monitor.cancelled()) {
            throw new CancellationException("The export was cancelled.");
        }
    }
}
