package org.switchbench.project.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.expr.Lists;

/**
 * A line above the numbers, read as headings.
 *
 * @param fits whether there is one cell for each column; if not, the cells say nothing about any column
 */
record HeadingLine(Row row, List<String> cells, boolean fits) {
    /** numpy and COMSOL write their headings as a comment. */
    private static final Pattern MARK = Pattern.compile("^\\s*(?:#+|%+|//) *");

    /** Between blanks a unit stays with its name: Time (s), t [s], t / s. */
    private static final Pattern WORD_WITH_UNIT =
            Pattern.compile("[^\\s(\\[]\\S*+(?: (?:\\([^)]{0,40}+\\)|\\[[^]]{0,40}+]|/ \\S++))?+|\\S++");

    /** A column with such a heading is often left out of the rows. */
    private static final Pattern REMARK = Pattern.compile("(?i)(comment|note|remark|event|marker|label)s?");

    static HeadingLine of(Row row, Table table) {
        List<Row> readings = readings(row, table.separator);
        for (Row reading : readings) {
            boolean lacksFirst = !row.isComment()
                    && table.sample().stream().allMatch(data -> data.cells().size() == reading.fields() + 1);
            boolean fits = fits(reading, table);
            if (lacksFirst && hasRowNames(row, table, fits)) {
                return new HeadingLine(row, Lists.join(List.of(""), reading.cells()), true);
            } else if (fits && !(lacksFirst && table.countsFrom(1))) {
                return new HeadingLine(row, reading.cells(), true);
            }
        }
        return new HeadingLine(
                row,
                readings.stream()
                        .map(Row::cells)
                        .filter(cells -> cells.size() > 1)
                        .findFirst()
                        .orElse(row.cells()),
                false);
    }

    /** The ways to split a line, the likeliest first. A comment need not have the separator of the numbers. */
    private static List<Row> readings(Row row, char separator) {
        String text = MARK.matcher(row.text()).replaceFirst("");
        boolean marked = text.length() < row.text().length();
        List<Row> readings = new ArrayList<>(separator == ' ' || marked ? List.of() : List.of(row));
        if (separator != ' ' && marked) {
            readings.addAll(RowScanner.rows(text, separator, 1));
        }
        if (separator == ' ' || (marked && text.indexOf(separator) < 0) || (marked && separator == '\t')) {
            readings.addAll(RowScanner.rows(text.strip().replaceAll("\\s{2,}", "\t"), '\t', 1));
            if (marked) {
                Stream.of(';', ',')
                        .filter(other -> text.indexOf(other) >= 0)
                        .forEach(other -> readings.addAll(RowScanner.rows(text, other, 1)));
            }
            readings.addAll(
                    text.contains("\"")
                            ? RowScanner.rows(text, ' ', 1)
                            : List.of(row.with(WORD_WITH_UNIT
                                    .matcher(text)
                                    .results()
                                    .map(MatchResult::group)
                                    .toList())));
        }
        return readings;
    }

    private static boolean fits(Row headings, Table table) {
        int fields = table.sample().stream().mapToInt(Row::fields).max().orElseThrow();
        return headings.fields() >= table.numericWidth()
                && headings.cells().stream().skip(fields).allMatch(REMARK.asMatchPredicate());
    }

    /** R writes no heading above the names of its rows, which by default count from 1; nor does pandas between blanks. */
    private static boolean hasRowNames(Row row, Table table, boolean fitsWithout) {
        Row first = table.data.get(0);
        // R quotes its row names, even where they are digits, and never a number.
        if (first.text().startsWith("\"")
                && first.text().replaceAll("\"[^\"]*\"", "").chars().anyMatch(Character::isDigit)) {
            return true;
        } else if (!table.isNumeric(0)) {
            return !fitsWithout;
        }
        boolean counted = table.countsFrom(1)
                || (table.countsFrom(0)
                        && row.text().startsWith(" ")
                        && !first.text().startsWith(" "));
        return counted && !fitsWithout && !table.mayHaveDecimalCommas();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether this only adds to a line above it, as a row of units does. */
    boolean isSubordinate(int width, String wanted) {
        boolean gaps = IntStream.range(1, width).anyMatch(column -> cell(column).isEmpty());
        boolean units = cells.stream()
                .anyMatch(cell -> Heading.isTimeUnit(cell) || cell.matches("[(\\[].*|-+") || CsvNumbers.isNumber(cell));
        return gaps || (units && !Heading.names(cells, wanted));
    }

    /** As a title such as "Start time, 12:00" does, whose words are no headings. */
    boolean tellsTimeOfDay() {
        return cells.stream().anyMatch(cell -> cell.matches("\\d\\d?:\\d\\d.*"));
    }
}
