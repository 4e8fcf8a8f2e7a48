package org.switchbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Notation;

/** Rows of cells in aligned columns. */
final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int digits;

    /** Numbers are rounded to so many significant digits. */
    TextTable(int digits) {
        this.digits = digits;
    }

    TextTable add(List<?> cells) {
        rows.add(cells.stream().map(this::cell).toList());
        return this;
    }

    private String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? "-" : Notation.number(number, digits);
        }
        return Excerpt.printable(value.toString());
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i + 1 < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append("  ")
                        .append(row.get(i))
                        .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
