package org.switchbench.project.csv;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.project.Limits;

/** A file's rows of numbers, and what stands above them. From the first of them on, only comments are passed over. */
final class Table {
    /** Enough rows to show which columns there are. */
    private static final int SAMPLE = 200;

    final String name;
    final char separator;
    final List<Row> preamble;
    final List<Row> data;
    /** The data with their comments. */
    private final List<Row> body;

    /** {@code wanted} is a heading that is sought, or empty. It tells a title of numbers from the first row. */
    Table(String name, String text, String wanted) throws TableException {
        this.name = name;
        separator = Instruments.separator(text);
        int most = 2 * Limits.SIGNAL_POINTS;
        List<Row> written = RowScanner.rows(text, separator, most);
        List<Row> rows = Instruments.plain(written);
        int first = start(rows, wanted);
        preamble = rows.subList(0, first);
        body = rows.subList(first, rows.size());
        data = body.stream().filter(row -> !row.isComment()).toList();
        if (data.size() > Limits.SIGNAL_POINTS || written.size() == most) {
            throw new TableException("file", name + " has more rows than the limit of " + Limits.SIGNAL_POINTS);
        }
    }

    private int start(List<Row> rows, String wanted) throws TableException {
        Predicate<Row> isData = dataTest(rows);
        int[] found = IntStream.range(0, rows.size())
                .filter(i -> isData.test(rows.get(i)))
                .limit(2)
                .toArray();
        if (found.length == 0) {
            throw new TableException("file", name + " has no rows of numbers");
        }
        // One row of numbers above the headings is a title.
        boolean title = found.length == 2
                && rows.subList(found[0] + 1, found[1]).stream()
                        .anyMatch(row -> !row.isComment()
                                && !row.isNumber(0)
                                && row.cells().size() > 1
                                && Heading.names(row.cells(), wanted));
        return title || (found.length == 2 && isNumbering(rows.get(found[0]), rows.get(found[1])))
                ? found[1]
                : found[0];
    }

    /** Most tables begin each row with a number. In the others, the column with the most numbers marks the rows. */
    private static Predicate<Row> dataTest(List<Row> rows) {
        List<Row> tail = IntStream.rangeClosed(1, rows.size())
                .mapToObj(i -> rows.get(rows.size() - i))
                .filter(row -> !row.isComment() && row.numbers() > 0)
                .limit(SAMPLE)
                .toList();
        if (tail.isEmpty()) {
            return row -> false;
        }
        Row last = tail.get(0);
        if (last.isTypical() || tail.stream().filter(Row::isTypical).count() > 1) {
            return Row::isTypical;
        }
        int key = IntStream.range(0, last.cells().size())
                .boxed()
                .max(Comparator.comparingLong(
                        i -> tail.stream().filter(row -> row.isNumber(i)).count()))
                .orElseThrow();
        // Under dates, a line such as "Rate,100" is a title.
        boolean dated = key > 0 && last.cell(0).matches("(?s)\\d.*");
        return row ->
                !row.isComment() && row.isNumber(key) && (!dated || row.cell(0).matches("(?s)\\d.*"));
    }

    /** Whether a row is the 0, 1, 2 … with which pandas heads nameless columns, as the next shows by not being later. */
    private static boolean isNumbering(Row row, Row next) {
        return Heading.numbers(row.cells()) && next.cell(0).matches("0\\.0|-.*\\..*");
    }

    /** Whether the first row may be such headings all the same: pandas writes whole numbers below them as 1.0. */
    boolean mayBeginWithNumbering() {
        return preamble.isEmpty()
                && data.size() > 1
                && Heading.numbers(data.get(0).cells())
                && data.get(1).cells().stream().allMatch(cell -> cell.contains("."));
    }

    /** The number of columns, by the first row. */
    int width() {
        return data.get(0).cells().size();
    }

    /** The columns up to the last that holds a number. Any after it are remarks. */
    int numericWidth() {
        return IntStream.range(0, width()).filter(data.get(0)::isNumber).max().orElseThrow() + 1;
    }

    List<Row> sample() {
        return data.subList(0, Math.min(SAMPLE, data.size()));
    }

    boolean isNumeric(int column) {
        return sample().stream().anyMatch(row -> row.isNumber(column));
    }

    boolean isWhole(int column) {
        return sample().stream().allMatch(row -> row.cell(column).matches("\\d+"));
    }

    /** Whether the first column counts the rows from a number. */
    boolean countsFrom(int first) {
        return IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).equals(Integer.toString(first + i)));
    }

    /** Whether commas may have split decimals as well as columns. */
    boolean mayHaveDecimalCommas() {
        return separator == ',' && sample().stream().allMatch(row -> row.text().matches("[-+\\d,eE ]*"));
    }

    boolean increases(int column) {
        return Stream.of(CsvNumbers.values())
                .anyMatch(style -> IntStream.range(1, data.size())
                        .allMatch(i -> style.parse(data.get(i).cell(column))
                                > style.parse(data.get(i - 1).cell(column))));
    }

    /** In a lone column an empty row is a missing value, unless one follows every row. */
    void requireNoGap() throws TableException {
        int[] steps = IntStream.range(1, width() == 1 ? body.size() : 0)
                .map(i -> body.get(i).line() - body.get(i - 1).line())
                .toArray();
        int usual = IntStream.of(steps).min().orElse(1);
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] > usual && !body.get(i + 1).isComment()) {
                throw at(body.get(i + 1), "the row above is empty, and leaving it out would move all later values");
            }
        }
    }

    TableException at(Row row, String message) {
        return new TableException("file", name + ", line " + row.line() + ": " + message);
    }
}
