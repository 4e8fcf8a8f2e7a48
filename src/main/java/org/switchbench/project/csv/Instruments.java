package org.switchbench.project.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.expr.Lists;

/** The layouts of instruments that do not write a plain table, each turned into one with the same columns. */
final class Instruments {
    private static final String TIME = "Time";

    /** Tektronix gives each channel two columns of settings, an empty one, the time, the value and another empty one. */
    private static final List<String> TEKTRONIX = List.of("", "", "", TIME, "Value", "");

    private Instruments() {}

    /** LabVIEW leaves the first cell empty, so its rows may hold too few numbers to tell the separator by. */
    static char separator(String text) {
        boolean tabbed = text.startsWith("LabVIEW Measurement") && text.contains("Separator\tTab");
        return tabbed ? '\t' : RowScanner.separator(text);
    }

    static List<Row> plain(List<Row> rows) {
        int labView = index(rows, "X_Value");
        if (labView >= 0) {
            return labView(rows.subList(0, labView), rows.subList(labView, rows.size()));
        } else if (rows.size() > 2 && String.join(",", rows.get(0).cells()).matches("X,.*,Start,Increment")) {
            return rigol(rows);
        } else if (index(rows, "Record Length") == 0
                && rows.get(0).isNumber(3)
                && rows.get(0).isNumber(4)
                && rows.get(0).cell(2).matches("|Points")) {
            return tektronix(rows);
        }
        return rows;
    }

    /** The first row that begins with a word, or −1. */
    private static int index(List<Row> rows, String word) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).cell(0).equals(word))
                .findFirst()
                .orElse(-1);
    }

    /** A measurement file without X columns states its clock in the rows X0 and Delta_X. */
    private static List<Row> labView(List<Row> header, List<Row> table) {
        String start = shared(header, "X0");
        String step = shared(header, "Delta_X");
        List<Row> rows = new ArrayList<>(table);
        for (int i = 1;
                i < rows.size()
                        && !start.isEmpty()
                        && !step.isEmpty()
                        && rows.get(i).cell(0).isEmpty();
                i++) {
            rows.set(i, timed(rows.get(i), start, step, i - 1));
        }
        return rows;
    }

    /** The number that a row gives for every channel; empty if they differ. */
    private static String shared(List<Row> header, String name) {
        int row = index(header, name);
        List<String> values = row < 0
                ? List.of()
                : header.get(row).cells().stream().skip(1).distinct().toList();
        return values.size() == 1 && CsvNumbers.isNumber(values.get(0)) ? values.get(0) : "";
    }

    /** Rigol counts the rows, and states the clock after the units. */
    private static List<Row> rigol(List<Row> table) {
        int width = table.get(0).cells().size() - 2;
        Row units = table.get(1);
        if (!units.isNumber(width) || !units.isNumber(width + 1)) {
            return table;
        }
        List<Row> rows = new ArrayList<>();
        rows.add(startingWith(table.get(0).with(table.get(0).cells().subList(0, width)), TIME));
        for (Row row : table.subList(2, table.size())) {
            boolean counted = row.cell(0).matches("\\d{1,9}");
            rows.add(
                    counted
                            ? timed(row, units.cell(width), units.cell(width + 1), Integer.parseInt(row.cell(0)))
                            : row);
        }
        return rows;
    }

    private static List<Row> tektronix(List<Row> table) {
        List<String> headings = Lists.tabulate(table.get(0).cells().size(), i -> TEKTRONIX.get(i % TEKTRONIX.size()));
        List<Row> rows = new ArrayList<>(List.of(table.get(0).with(headings)));
        for (Row row : table) {
            rows.add(row.with(
                    Lists.tabulate(headings.size(), i -> headings.get(i).isEmpty() ? "" : row.cell(i))));
        }
        return rows;
    }

    /** The time is worked out in decimals, and written with the file's own decimal mark. */
    private static Row timed(Row row, String start, String step, int count) {
        CsvNumbers style = (start + step).contains(",") ? CsvNumbers.COMMA : CsvNumbers.POINT;
        if (!style.reads(start) || !style.reads(step)) {
            return startingWith(row, "");
        }
        String time = BigDecimal.valueOf(style.parse(step))
                .multiply(BigDecimal.valueOf(count))
                .add(BigDecimal.valueOf(style.parse(start)))
                .stripTrailingZeros()
                .toPlainString();
        return startingWith(row, style == CsvNumbers.COMMA ? time.replace('.', ',') : time);
    }

    private static Row startingWith(Row row, String first) {
        List<String> cells = new ArrayList<>(row.cells());
        cells.set(0, first);
        return row.with(cells);
    }
}
