package org.switchbench.project.csv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchbench.expr.Lists;
import org.switchbench.project.Limits;
import org.switchbench.project.toml.Lines;

/**
 * Splits text into rows at a separator; a blank stands for any run of blanks and tabs. A quote that does not enclose a
 * whole cell, as in the title {@code "Run 1" at 20 C}, is an ordinary character. CSV libraries refuse such a line, or
 * swallow the rows after it.
 */
final class RowScanner {
    /** In the order in which a tie is decided: "0,5;1,5" also splits at its commas. */
    private static final String SEPARATORS = ";\t|, ";

    /** The end of a file is judged, since any number of titles may stand at its start. */
    private static final int LINES_TO_JUDGE = 200;

    /** Rows of each kind decide only where there is none of the kinds before. */
    private static final List<Predicate<Row>> EVIDENCE =
            List.of(Row::isTypical, row -> row.numbers() > 1, row -> row.numbers() > 0);

    private static final Pattern UNSEEN = Pattern.compile("[\u200B\uFEFF\u001A]");

    private final String text;
    private final char separator;
    private final Matcher quoted;
    private int at;
    private int line = 1;

    private RowScanner(String text, char separator) {
        this.text = text;
        this.separator = separator;
        String blanks = separator == ' ' ? "" : separator == '\t' ? " *+" : "[ \t]*+";
        String end = separator == ' ' ? "(?=\\s|\\z)" : blanks + "(?=[" + separator + "\r\n]|\\z)";
        quoted =
                Pattern.compile(blanks + "\"([^\"]*+(?:\"\"[^\"]*+)*+)\"" + end).matcher(text);
    }

    /** The first rows that hold anything. */
    static List<Row> rows(String text, char separator, int most) {
        RowScanner scanner = new RowScanner(text, separator);
        List<Row> rows = new ArrayList<>();
        while (scanner.at < text.length() && rows.size() < most) {
            Row row = scanner.row();
            if (!row.cells().isEmpty()) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The separator that gives the most rows of numbers. */
    static char separator(String text) {
        String whole = text.stripTrailing();
        int from = whole.length();
        for (int lines = 0; lines < LINES_TO_JUDGE && from > 0; ) {
            from = Lines.previous(whole, Lines.start(whole, from));
            lines += "#%\r\n".indexOf(whole.charAt(from)) < 0 ? 1 : 0;
        }
        String tail = whole.substring(from);
        List<List<Row>> splits = Lists.tabulate(
                SEPARATORS.length(),
                i -> Lists.filter(rows(tail, SEPARATORS.charAt(i), Limits.SIGNAL_POINTS), row -> !row.isComment()));
        for (Predicate<Row> telling : EVIDENCE) {
            List<Long> scores = Lists.map(
                    splits,
                    rows -> rows.stream()
                            .filter(telling)
                            .mapToLong(RowScanner::weight)
                            .sum());
            if (Collections.max(scores) > 0) {
                return SEPARATORS.charAt(scores.indexOf(Collections.max(scores)));
            }
        }
        return ',';
    }

    /** A row counts for a little more if no words stand beside its numbers. */
    private static long weight(Row row) {
        return row.numbers() > 1 && row.cells().stream().allMatch(cell -> cell.isEmpty() || CsvNumbers.isNumber(cell))
                ? 4
                : 3;
    }

    private Row row() {
        int start = at;
        int first = line;
        List<String> cells = new ArrayList<>();
        for (boolean more = true; more; ) {
            boolean enclosed = quoted.region(at, text.length()).lookingAt();
            String cell = clean(enclosed ? enclosed() : bare());
            if (enclosed || separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
            more = at < text.length() && !Lines.isBreak(text.charAt(at));
            at += more ? 1 : 0;
        }
        int fields = cells.size();
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        Row row = new Row(first, text.substring(start, at), cells, fields);
        at = Lines.next(text, at);
        line++;
        return row;
    }

    private String enclosed() {
        for (; at < quoted.end(); at++) {
            line += Lines.endsAt(text, at) ? 1 : 0;
        }
        return quoted.group(1).replace("\"\"", "\"");
    }

    private String bare() {
        int start = at;
        while (at < text.length() && !endsCell(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private boolean endsCell(char c) {
        return c == separator || Lines.isBreak(c) || (separator == ' ' && c == '\t');
    }

    private static String clean(String cell) {
        return UNSEEN.matcher(cell.replace('\u00A0', ' ')).replaceAll("").strip();
    }
}
