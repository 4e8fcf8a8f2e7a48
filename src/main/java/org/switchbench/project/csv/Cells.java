package org.switchbench.project.csv;

import java.util.List;

/** Takes the numbers of some columns from a table. A cell that cannot be read is an error, and is never skipped. */
final class Cells {
    private final Table table;
    private final Headings headings;

    Cells(Table table, Headings headings) {
        this.table = table;
        this.headings = headings;
    }

    double[][] read(List<Integer> columns) throws TableException {
        requireNoLostRow(columns);
        CsvNumbers style = style(columns);
        int width = headings.width();
        int least = table.separator == ' ' ? table.numericWidth() : 0;
        double[][] numbers = new double[columns.size()][table.data.size()];
        for (int i = 0; i < table.data.size(); i++) {
            Row row = table.data.get(i);
            for (int j = 0; j < numbers.length; j++) {
                numbers[j][i] = number(row, columns.get(j), style);
            }
            // Between blanks, a cell too few or too many moves all that follow it.
            boolean split = table.separator == ',' || (table.separator == ' ' && least == width);
            if (row.cells().size() < least || (split && row.isNumber(width))) {
                throw table.at(row, miscount(row.cells().size(), width));
            }
        }
        return numbers;
    }

    private String miscount(int cells, int columns) {
        return "there are " + cells + " cells for " + columns + " columns"
                + (table.separator == ',' ? "; with decimal commas, separate the columns by semicolons" : "");
    }

    /** A first row of numbers with a typing slip in it must not pass for a title, nor decimals for columns. */
    private void requireNoLostRow(List<Integer> columns) throws TableException {
        for (Row row : headings.doubtfulRows()) {
            if (columns.stream().anyMatch(row::isNumber)) {
                throw notANumber(
                        row,
                        columns.stream()
                                .filter(column -> !row.isNumber(column))
                                .findFirst()
                                .orElse(0));
            }
        }
        Row above = table.preamble.isEmpty() ? null : table.preamble.get(table.preamble.size() - 1);
        boolean unheaded = headings.names().stream().allMatch(String::isEmpty);
        if (above != null
                && unheaded
                && !above.isComment()
                && above.numbers() == 0
                && above.cells().size() >= columns.size()
                && above.fields() < table.width()
                && table.mayHaveDecimalCommas()) {
            throw table.at(table.data.get(0), miscount(table.width(), above.fields()));
        }
    }

    /** One cell that only one style can read decides for the file. Failing that, the separator's custom does. */
    private CsvNumbers style(List<Integer> columns) throws TableException {
        Row doubtful = null;
        String doubt = "";
        for (Row row : table.data) {
            for (int column : columns) {
                String cell = row.cell(column);
                if (CsvNumbers.POINT.reads(cell) != CsvNumbers.COMMA.reads(cell)) {
                    return CsvNumbers.POINT.reads(cell) ? CsvNumbers.POINT : CsvNumbers.COMMA;
                }
                boolean unusual = cell.contains(table.separator == ';' ? "." : ",");
                if (doubtful == null && unusual && CsvNumbers.isAmbiguous(cell)) {
                    doubtful = row;
                    doubt = cell;
                }
            }
        }
        if (doubtful != null) {
            throw table.at(
                    doubtful,
                    "'" + doubt + "' may have decimals or thousands; save the file with commas between the columns,"
                            + " decimal points and no grouping");
        }
        return table.separator == ';' ? CsvNumbers.COMMA : CsvNumbers.POINT;
    }

    private double number(Row row, int column, CsvNumbers style) throws TableException {
        double value = style.parse(row.cell(column));
        if (Double.isNaN(value)) {
            throw notANumber(row, column);
        }
        return value;
    }

    private TableException notANumber(Row row, int column) {
        String cell = row.cell(column);
        String shown = "'" + (cell.length() > 40 ? cell.substring(0, 40) + "…" : cell) + "' in column " + (column + 1);
        if (cell.isEmpty()) {
            return table.at(row, "column " + (column + 1) + " is empty");
        }
        return table.at(
                row,
                shown + (CsvNumbers.isNumber(cell) ? " has another decimal mark than the rest" : " is not a number"));
    }
}
