package org.switchbench.project.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Spelling;
import org.switchbench.project.Limits;
import org.switchbench.project.csv.CsvRows.Row;

/**
 * Takes the times and one column from a CSV file as spreadsheets and loggers save it. Titles, units and empty rows
 * above the numbers are passed over. From the first number on nothing is: a cell that cannot be read is an error.
 */
@API(status = INTERNAL)
public final class SignalTable {
    private final String name;
    private final char separator;
    private final List<Row> preamble;
    private final List<Row> data;

    private SignalTable(String name, CsvRows table, String column) throws IOException {
        this.name = name;
        this.separator = table.separator();
        List<Row> rows = table.rows();
        int heading = IntStream.range(0, rows.size())
                .filter(i ->
                        !rows.get(i).isData() && !headed(rows.get(i), column).isEmpty())
                .findFirst()
                .orElse(-1);
        int first = IntStream.range(heading + 1, rows.size())
                .filter(i -> rows.get(i).isData())
                .findFirst()
                .orElseThrow(() -> new IOException(
                        name + " has no rows of numbers; each needs a time as a plain number, then the values"));
        // Numbers above the headings are either a title or the start of the data, of which the headings are a repeat.
        if (rows.subList(0, first).stream().filter(Row::isData).count() > 1) {
            throw at(rows.get(heading), "the headings stand below rows of numbers");
        }
        preamble = rows.subList(0, first);
        data = rows.subList(first, rows.size()).stream()
                .filter(row -> !row.isComment())
                .toList();
    }

    /** The times, then the values. The column is a heading, a number from one, or empty if there is only one. */
    public static double[][] read(String name, String text, String column) throws IOException {
        return new SignalTable(name, CsvRows.of(name, text), column).read(column);
    }

    private double[][] read(String heading) throws IOException {
        if (data.size() > Limits.SIGNAL_POINTS) {
            throw new IOException(name + " has more rows than the limit of " + Limits.SIGNAL_POINTS);
        }
        Row header = header(heading);
        int column = column(header, heading);
        requireTimeFirst(header, column, heading);
        requireNoLostRow(header, column);
        CsvNumbers style = style(column);
        int width = (header == null ? data.get(0) : header).cells().size();
        double[][] columns = new double[2][data.size()];
        for (int i = 0; i < data.size(); i++) {
            Row row = data.get(i);
            if (separator == ',' && row.cells().size() > width && CsvNumbers.isNumber(row.cell(width))) {
                throw at(
                        row,
                        "there are " + row.cells().size() + " cells for " + width
                                + " columns; with decimal commas, separate the columns by semicolons");
            }
            columns[0][i] = number(row, 0, style);
            columns[1][i] = number(row, column, style);
            if (i > 0 && columns[0][i] <= columns[0][i - 1]) {
                throw at(
                        row,
                        "times must increase, but " + row.cell(0) + " follows "
                                + data.get(i - 1).cell(0));
            }
        }
        return columns;
    }

    private @Nullable Row header(String heading) {
        return preamble.stream()
                .filter(row -> !headed(row, heading).isEmpty())
                .reduce((earlier, later) -> later)
                .or(() -> preamble.stream()
                        .filter(row ->
                                row.cells().size() > 1 && row.cells().stream().noneMatch(CsvNumbers::isNumber))
                        .reduce((a, b) -> b.cells().size() > a.cells().size() ? b : a))
                .orElse(null);
    }

    private int column(@Nullable Row header, String heading) throws IOException {
        List<Integer> found = header == null ? List.of() : headed(header, heading);
        int width = data.get(0).cells().size();
        if (header != null && found.size() > 1) {
            throw at(header, "several columns are headed '" + heading + "'; give the column's number instead");
        } else if (found.size() == 1) {
            return found.get(0);
        } else if (heading.matches("[1-9][0-9]{0,5}")) {
            return Integer.parseInt(heading) - 1;
        } else if (heading.isEmpty() && width == 2) {
            return 1;
        }
        List<String> headings = header == null ? List.of() : header.cells();
        String choices = headings.isEmpty()
                ? "it has no headings, so give a number from 2 to " + width
                : "its columns are " + String.join(", ", headings);
        throw new IOException(
                heading.isEmpty()
                        ? "say which column of " + name + " to use; " + choices
                        : name + " has no column '" + heading + "'; " + choices
                                + Spelling.suggestion(heading, headings));
    }

    /** The columns with a heading; if none has exactly that, those that differ only in case or by a unit. */
    private static List<Integer> headed(Row row, String heading) {
        if (heading.isEmpty() || row.cells().size() < 2 || CsvNumbers.isNumber(row.cell(0))) {
            return List.of();
        }
        List<Integer> exact = IntStream.range(0, row.cells().size())
                .filter(i -> row.cell(i).equals(heading))
                .boxed()
                .toList();
        return !exact.isEmpty()
                ? exact
                : IntStream.range(0, row.cells().size())
                        .filter(i -> fold(row.cell(i)).equals(fold(heading))
                                || fold(row.cell(i).split("[(\\[]", 2)[0]).equals(fold(heading)))
                        .boxed()
                        .toList();
    }

    private static String fold(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]+", " ")
                .strip();
    }

    private void requireTimeFirst(@Nullable Row header, int column, String heading) throws IOException {
        List<Integer> times = header == null || fold(heading).equals("time") ? List.of() : headed(header, "time");
        if (!times.isEmpty() && !times.contains(0)) {
            throw new IOException(
                    name + " has its times in column " + (times.get(0) + 1) + ", but they must come first");
        } else if (column == 0) {
            throw new IOException("the first column of " + name + " must be time, and the values another one");
        }
    }

    /** A first row of numbers with a typing slip in it must not pass for a title. */
    private void requireNoLostRow(@Nullable Row header, int column) throws IOException {
        int from = header == null ? Math.max(0, preamble.size() - 1) : preamble.indexOf(header) + 1;
        for (Row row : preamble.subList(from, preamble.size())) {
            boolean time = CsvNumbers.isNumber(row.cell(0));
            if (!row.isComment() && (time || CsvNumbers.isNumber(row.cell(column)))) {
                throw notANumber(row, time ? column : 0);
            }
        }
    }

    /** One cell that only one style can read decides for the file. Failing that, the separator's custom does. */
    private CsvNumbers style(int column) throws IOException {
        Row doubtful = null;
        String doubt = "";
        for (Row row : data) {
            for (String cell : List.of(row.cell(0), row.cell(column))) {
                if (CsvNumbers.POINT.reads(cell) != CsvNumbers.COMMA.reads(cell)) {
                    return CsvNumbers.POINT.reads(cell) ? CsvNumbers.POINT : CsvNumbers.COMMA;
                }
                boolean unusual = cell.contains(separator == ';' ? "." : ",");
                if (doubtful == null && unusual && CsvNumbers.isAmbiguous(cell)) {
                    doubtful = row;
                    doubt = cell;
                }
            }
        }
        if (doubtful != null) {
            throw at(
                    doubtful,
                    "'" + doubt + "' may have decimals or thousands; save the file with commas between the columns,"
                            + " decimal points and no grouping");
        }
        return separator == ';' ? CsvNumbers.COMMA : CsvNumbers.POINT;
    }

    private double number(Row row, int column, CsvNumbers style) throws IOException {
        double value = style.parse(row.cell(column));
        if (Double.isNaN(value)) {
            throw notANumber(row, column);
        }
        return value;
    }

    private IOException notANumber(Row row, int column) {
        String cell = row.cell(column);
        String shown = "'" + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell) + "' in column " + (column + 1);
        if (cell.isEmpty()) {
            return at(row, "column " + (column + 1) + " is empty");
        }
        return at(
                row,
                shown + (CsvNumbers.isNumber(cell) ? " has another decimal mark than the rest" : " is not a number"));
    }

    private IOException at(Row row, String message) {
        return new IOException(name + ", line " + row.line() + ": " + message);
    }
}
