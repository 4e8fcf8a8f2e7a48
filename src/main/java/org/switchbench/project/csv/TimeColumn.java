package org.switchbench.project.csv;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.expr.Lists;

/** Finds the column of times: by its heading wherever that stands, or else as the first, unless that is in doubt. */
final class TimeColumn {
    private static final String REMEDY = "; name the column of times with time, or give a sample_period";

    /** Two rows increase by chance as often as not. */
    private static final int FEWEST_TELLING_ROWS = 3;

    private final Table table;
    private final Headings headings;
    private final int values;

    /** {@code values} is the column that holds them, or −1 if that is not known yet. */
    TimeColumn(Table table, Headings headings, int values) {
        this.table = table;
        this.headings = headings;
        this.values = values;
    }

    int find() throws TableException {
        List<Integer> named = headed(Heading.TIME);
        if (!named.isEmpty()) {
            return among(named);
        }
        HeadingLine unmatched = headings.unmatched().orElse(null);
        if (unmatched != null
                && !unmatched.row().isComment()
                && Heading.namesTime(unmatched.cells())
                && !Heading.namesTime(unmatched.cells().subList(0, 1))) {
            throw refusal("has a time among the headings on line "
                    + unmatched.row().line() + ", but they do not match its " + table.width() + " columns");
        }
        List<Integer> hinted = headed(Heading.PERHAPS_TIME).stream()
                .filter(column -> column > 0 && table.increases(column))
                .toList();
        boolean firstServes = values != 0 && table.isNumeric(0) && !headings.isIndex(0);
        if (firstServes && headings.kind(0) == Heading.PERHAPS_TIME) {
            hinted = hinted.stream().filter(column -> column < values).toList();
        }
        if (hinted.isEmpty()) {
            return first();
        }
        return only(firstServes && table.increases(0) ? Lists.join(List.of(0), hinted) : hinted);
    }

    private List<Integer> headed(Heading kind) {
        return IntStream.range(0, table.width())
                .filter(column -> column != values && headings.kind(column) == kind && table.isNumeric(column))
                .boxed()
                .toList();
    }

    /** Where each channel has times of its own, they stand to its left under one heading. */
    private int among(List<Integer> named) throws TableException {
        boolean paired = named.stream()
                                .map(column -> headings.name(column).replaceAll("\\P{L}", ""))
                                .distinct()
                                .count()
                        == 1
                && named.stream().noneMatch(column -> named.contains(column + 1));
        if (named.size() > 1 && paired && named.get(0) < values) {
            return named.stream()
                    .filter(column -> column < values)
                    .reduce((left, right) -> right)
                    .orElseThrow();
        } else if (named.contains(0)) {
            return 0;
        }
        boolean rival = values != 0 && headings.kind(0) == Heading.PERHAPS_TIME && table.isNumeric(0);
        return only(rival ? Lists.join(List.of(0), named) : named);
    }

    private int only(List<Integer> candidates) throws TableException {
        if (candidates.size() > 1) {
            throw refusal("may have its times in "
                    + candidates.stream().map(headings::describe).collect(Collectors.joining(" or in ")));
        }
        return candidates.get(0);
    }

    private int first() throws TableException {
        if (values == 0) {
            throw refusal("has no times beside the values in " + headings.describe(0));
        } else if (!table.isNumeric(0)) {
            throw refusal("has no times as plain numbers, and dates and times of day are not read");
        } else if (headings.isIndex(0)) {
            throw refusal("has no column headed time, and " + headings.describe(0) + " only numbers the rows");
        } else if ((table.countsFrom(0) || table.countsFrom(1))
                && headings.kind(0) == Heading.OTHER
                && (values > 1 || headings.unmatched().isPresent())
                && table.data.size() >= FEWEST_TELLING_ROWS
                && table.increases(1)) {
            throw refusal("may have its times in " + headings.describe(0) + ", which counts the rows, or in "
                    + headings.describe(1));
        }
        return 0;
    }

    private TableException refusal(String cause) {
        return new TableException("time", table.name + " " + cause + REMEDY);
    }
}
