package org.switchbench.project.csv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Spelling;

/** A CSV file as a source of signals. Where it is not clear which column is meant, it refuses and says why. */
@API(status = INTERNAL)
public final class SignalTable {
    /**
     * A signal as it was read.
     *
     * @param times empty if none were asked for
     * @param timeColumn counted from zero, as is {@code valueColumn}; −1 if there are no times
     * @param doubt what the user should know about the choice of columns, or empty
     */
    public record Points(double[] times, double[] values, int timeColumn, int valueColumn, String doubt) {}

    private final Table table;
    private final Headings headings;
    private final ColumnName column;

    /** Finds the rows and the headings, in search of a column of values. */
    public SignalTable(String name, String text, ColumnName column) throws TableException {
        this.column = column;
        table = new Table(name, text, column.quoted() ? column.text() : "");
        headings = new Headings(table, column.quoted() || column.index() >= table.width() ? column.text() : "");
    }

    /** Each column's heading, or nothing for one that has none. */
    public List<String> headings() {
        return headings.names();
    }

    /** The first rows of numbers, each with a cell for every column. */
    public List<List<String>> firstRows() {
        return table.sample().stream()
                .map(row -> Lists.tabulate(headings.width(), row::cell))
                .toList();
    }

    /** The columns that could hold a signal: those with numbers that are not headed as times or as an index. */
    public List<Integer> valueColumns() {
        List<Integer> numeric = Lists.filter(Lists.tabulate(table.width(), i -> i), table::isNumeric);
        List<Integer> plain = Lists.filter(
                numeric,
                i -> headings.kind(i) != Heading.TIME && !(i == 0 && headings.isIndex(i) && numeric.size() > 1));
        // In "time,t" the second is a temperature.
        return plain.isEmpty() && !numeric.isEmpty() && headings.kind(numeric.get(0)) == Heading.TIME
                ? numeric.subList(1, numeric.size())
                : plain;
    }

    /** The column of times for the last of those. */
    public int timeColumn() throws TableException {
        return new TimeColumn(table, headings, valueColumns().stream().reduce(-1, Math::max)).find();
    }

    /** The values alone, for a signal with a sample period. */
    public Points values() throws TableException {
        table.requireNoGap();
        int values = column.given() ? resolve(column, "column") : sole(valueColumns());
        return new Points(
                new double[0], new Cells(table, headings).read(List.of(values))[0], -1, values, shadowed(values));
    }

    /** The values with their times, which are sought if {@code time} names no column. */
    public Points points(ColumnName time) throws TableException {
        int named = column.given() ? besideTimes(resolve(column, "column"), time) : -1;
        int times = time.given() ? resolve(time, "time") : new TimeColumn(table, headings, named).find();
        int values = named >= 0 ? named : sole(Lists.filter(valueColumns(), i -> i != times));
        if (values == times) {
            throw timesAsValues();
        }
        double[][] numbers = new Cells(table, headings).read(List.of(times, values));
        for (int i = 1; i < table.data.size(); i++) {
            if (numbers[0][i] <= numbers[0][i - 1]) {
                throw table.at(
                        table.data.get(i),
                        "times must increase, but " + table.data.get(i).cell(times) + " follows "
                                + table.data.get(i - 1).cell(times) + " in " + headings.describe(times));
            }
        }
        return new Points(
                numbers[0], numbers[1], times, values, time.given() ? shadowed(values) : doubt(times, values));
    }

    /** A number that counts to the only column of times is a heading, as an oscilloscope's channel 1 is, or a slip. */
    private int besideTimes(int values, ColumnName time) throws TableException {
        List<Integer> timed =
                Lists.filter(Lists.tabulate(table.width(), i -> i), i -> headings.kind(i) == Heading.TIME);
        boolean clash = column.index() == values
                && (time.given() ? resolve(time, "time") == values : timed.equals(List.of(values)));
        return clash ? headings.find(column.text()).stream().findFirst().orElseThrow(this::timesAsValues) : values;
    }

    private TableException timesAsValues() {
        return new TableException(
                "column",
                "column " + column.text() + " of " + table.name + " holds the times; the values must be another one");
    }

    private String doubt(int times, int values) {
        if (times > 0 && headings.kind(times) != Heading.TIME) {
            return headings.describe(times) + " of " + table.name + " was taken as time; say so with time = "
                    + (times + 1);
        } else if (table.mayBeginWithNumbering()) {
            return "the first row of " + table.name
                    + " was taken as numbers, but may be headings that pandas numbered; if so, delete it";
        }
        return shadowed(values);
    }

    /** A number counts columns even where another column has it as its heading. */
    private String shadowed(int values) {
        return column.quoted() || headings.find(column.text()).stream().allMatch(other -> other == values)
                ? ""
                : "this is " + headings.describe(values) + " of " + table.name + "; for the one headed " + column.text()
                        + ", write \"" + column.text() + "\" in quotes";
    }

    private int resolve(ColumnName name, String key) throws TableException {
        List<Integer> found = headings.find(name.text());
        boolean counted = name.index() >= 0 && name.index() < headings.width();
        if (counted && (!name.quoted() || found.isEmpty())) {
            return name.index();
        } else if (found.size() == 1) {
            return found.get(0);
        }
        throw new TableException(
                key,
                found.isEmpty()
                        ? table.name + " has no column '" + name.text() + "'; " + choices()
                                + Spelling.suggestion(name.text(), headings())
                        : "several columns of " + table.name + " are headed '" + name.text()
                                + "'; give the column's number instead");
    }

    private int sole(List<Integer> candidates) throws TableException {
        if (candidates.size() != 1) {
            throw new TableException("column", "say which column of " + table.name + " to use; " + choices());
        }
        return candidates.get(0);
    }

    private String choices() {
        String count = ", so give a number from 1 to " + table.width();
        List<String> names = headings().stream().filter(name -> !name.isEmpty()).toList();
        return headings.unmatched()
                .map(line -> "line " + line.row().line() + " has "
                        + line.cells().size() + " headings for " + table.width() + " columns" + count
                        + (table.mayHaveDecimalCommas()
                                ? ", or, with decimal commas, separate the columns by semicolons"
                                : ""))
                .orElse(names.isEmpty() ? "it has no headings" + count : "its columns are " + String.join(", ", names));
    }
}
