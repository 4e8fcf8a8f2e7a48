package org.switchbench.project.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.switchbench.expr.Lists;

/** The headings of a table's columns. They come only from lines that have one cell for each column. */
final class Headings {
    /** Names, units, and one more, such as the name of an index. */
    private static final int MOST_LINES = 3;

    /** How far above the numbers headings are sought. */
    private static final int FURTHEST = 200;

    private final Table table;
    private final String wanted;
    /** The lines that head the columns, the one with their names first. */
    private final List<HeadingLine> lines = new ArrayList<>();
    /** The lines that do not, from the numbers upwards. */
    private final List<HeadingLine> others = new ArrayList<>();

    Headings(Table table, String wanted) {
        this.table = table;
        this.wanted = wanted;
        boolean open = true;
        boolean passedHeadings = false;
        for (int i = table.preamble.size() - 1; i >= Math.max(0, table.preamble.size() - FURTHEST); i--) {
            HeadingLine line = HeadingLine.of(table.preamble.get(i), table);
            if (line.tellsTimeOfDay() && !line.cells().contains(wanted)) {
                continue;
            }
            // A line that only fits may be a remark below the headings.
            boolean sought = lines.stream().noneMatch(below -> Heading.names(below.cells(), wanted))
                    && (!Heading.find(line.cells(), wanted).isEmpty()
                            || (Heading.namesTime(line.cells())
                                    && lines.stream()
                                            .allMatch(below -> below.row().isComment())));
            // Above headings that do not fit, a line that happens to is a title.
            if (line.fits() && (open || sought) && (!passedHeadings || Heading.namesTime(line.cells()))) {
                lines.add(line);
                // pandas writes the name of the index on a line of its own, below several of headings.
                boolean indexName = lines.get(0).cells().size() == 1 && table.width() > 1;
                open &= (indexName || line.isSubordinate(table.numericWidth(), wanted)) && lines.size() < MOST_LINES;
            } else {
                others.add(line);
                passedHeadings |= line.cells().size() > 1 && Heading.names(line.cells(), wanted);
            }
        }
        Collections.reverse(lines);
        lines.sort(Comparator.comparing((HeadingLine line) -> !Heading.names(line.cells(), wanted))
                .thenComparing(line -> line.row().numbers() > 0));
    }

    /** The number of columns. */
    int width() {
        return Math.max(
                table.width(),
                lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
    }

    /** Empty if the column has none. */
    String name(int column) {
        return lines.stream()
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    List<String> names() {
        return Lists.tabulate(width(), this::name);
    }

    /** What a column's name says of it, or failing that, its unit. */
    Heading kind(int column) {
        Heading named = lines.isEmpty() ? Heading.OTHER : Heading.of(name(column));
        if (name(column).equals("T") && names().stream().anyMatch(other -> other.matches("[A-Z_]{3,}"))) {
            // Among headings in capitals it need not be a temperature.
            return Heading.PERHAPS_TIME;
        } else if (column > 0 && name(column).length() == 1 && named != Heading.TIME) {
            // Such as h or s, which are as likely a height and a distance.
            return named == Heading.COUNTER ? named : Heading.OTHER;
        }
        boolean timed = lines.stream().anyMatch(line -> Heading.isTimeUnit(line.cell(column)));
        return timed && named != Heading.TIME ? Heading.PERHAPS_TIME : named;
    }

    /** Whether a column only names or numbers the rows. */
    boolean isIndex(int column) {
        return kind(column) == Heading.COUNTER && (table.isWhole(column) || !table.isNumeric(column));
    }

    /** The columns that have a heading. */
    List<Integer> find(String heading) {
        return lines.stream()
                .map(line -> Heading.find(line.cells(), heading))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A line that looks like headings but could not be matched to the columns, if no line with a time could. */
    Optional<HeadingLine> unmatched() {
        boolean settled = lines.stream().anyMatch(line -> Heading.namesTime(line.cells()));
        return others.stream()
                .limit(settled ? 0 : MOST_LINES)
                .filter(line ->
                        line.row().numbers() == 0 && line.cells().size() > 1 && Heading.names(line.cells(), wanted))
                .findFirst();
    }

    /** Rows that stand where the numbers could have begun, and are not known to be headings. */
    List<Row> doubtfulRows() {
        List<Row> rows = table.preamble.stream().filter(row -> !row.isComment()).toList();
        int names = lines.isEmpty() ? -1 : rows.indexOf(lines.get(0).row());
        boolean sure = names >= 0 && (rows.get(names).numbers() == 0 || areNumbered(lines.get(0)));
        return rows.subList(sure ? names + 1 : Math.max(0, rows.size() - 1), rows.size());
    }

    /** Whether a line's numbers are headings, as an oscilloscope's channels and pandas' nameless columns are. */
    private boolean areNumbered(HeadingLine line) {
        List<String> cells = line.cells();
        return Heading.names(cells, wanted)
                || Heading.numbers(cells.subList(line.cell(0).isEmpty() ? 1 : 0, cells.size()));
    }

    /** A column as a message names it. */
    String describe(int column) {
        return "column " + (column + 1) + (name(column).isEmpty() ? "" : " ('" + name(column) + "')");
    }
}
