package org.switchbench.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.result.Switch;

/** Tables as UTF-8 with commas, in the shortest digits that read back exactly. */
final class Csv {
    /** A spreadsheet runs a cell that starts with one of these. */
    private static final String FORMULA_STARTS = "=+-@";

    private final CsvWriter writer;

    private Csv(OutputStream out) {
        writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    static void trajectory(OutputStream out, Columns columns, int rows) throws IOException {
        Csv csv = new Csv(out);
        List<Object> cells = new ArrayList<>(List.of("t"));
        columns.series().forEach(series -> cells.add(series.name()));
        csv.row(cells);
        columns.byRow(Math.min(rows, columns.grid().size()), (row, values) -> {
            cells.set(0, columns.grid().time(row));
            for (int i = 0; i < values.length; i++) {
                cells.set(i + 1, values[i]);
            }
            csv.row(cells);
        });
        csv.writer.flush();
    }

    static void switches(OutputStream out, List<Switch> switches) throws IOException {
        table(
                out,
                List.of("t", "name", "kind"),
                switches.stream()
                        .map(event -> List.<Object>of(
                                event.time(), event.name(), event.kind().keyword()))
                        .toList());
    }

    static void table(OutputStream out, List<String> headings, List<List<Object>> rows) throws IOException {
        Csv csv = new Csv(out);
        csv.row(headings);
        for (List<Object> row : rows) {
            csv.row(row);
        }
        csv.writer.flush();
    }

    private void row(List<?> cells) throws IOException {
        String[] fields = new String[cells.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = cell(cells.get(i));
        }
        try {
            writer.writeRecord(fields);
        } catch (UncheckedIOException failed) {
            throw new IOException(String.valueOf(failed.getMessage()), failed);
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return NumberOutput.toString(number, true);
        }
        String text = value.toString();
        boolean formula = value instanceof String
                && !text.isBlank()
                && FORMULA_STARTS.indexOf(text.strip().charAt(0)) >= 0;
        return formula ? "'" + text : text;
    }
}
