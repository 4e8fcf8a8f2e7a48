package org.switchbench.project.csv;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.switchbench.project.Limits;

/** The rows of a table of numbers that hold anything, split at whichever separator gives the most rows of numbers. */
record CsvRows(char separator, List<Row> rows) {
    /** In the order in which a tie is decided: "0,5;1,5" also splits at its commas. */
    private static final String SEPARATORS = ";\t|, ";

    /** Enough to get past any title rows. */
    private static final int ROWS_TO_JUDGE = 200;

    private static final Pattern COMMENT = Pattern.compile("(?s)#([\\s\\d].*)?|```\\w*");

    /** Cells are trimmed, and empty ones at the end are dropped. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A spreadsheet's {@code #DIV/0!} is no comment. A code fence comes with a table copied from a page. */
        boolean isComment() {
            return COMMENT.matcher(cell(0)).matches();
        }

        boolean isData() {
            return CsvNumbers.isNumber(cell(0)) && cells.stream().skip(1).anyMatch(CsvNumbers::isNumber);
        }
    }

    static CsvRows of(String name, String text) throws IOException {
        char best = ',';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            long count = split(name, text, separator, ROWS_TO_JUDGE).stream()
                    .filter(Row::isData)
                    .count();
            if (count > most) {
                most = count;
                best = separator;
            }
        }
        return new CsvRows(best, split(name, text, best, Limits.SIGNAL_POINTS + ROWS_TO_JUDGE));
    }

    private static List<Row> split(String name, String text, char separator, int limit) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.NONE)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(separator == ' ')
                .trimWhitespacesAroundQuotes(separator != ' ')
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                List<String> cells = cells(record, separator);
                if (!cells.isEmpty()) {
                    rows.add(new Row(record.getStartingLineNumber(), cells));
                }
                if (rows.size() > limit) {
                    break;
                }
            }
        } catch (CsvParseException broken) {
            if (limit > ROWS_TO_JUDGE) {
                throw new IOException(name + " is not a table that can be read: " + broken.getMessage(), broken);
            }
        }
        return rows;
    }

    private static List<String> cells(CsvRecord record, char separator) {
        List<String> cells = new ArrayList<>();
        for (String field : record.getFields()) {
            String cell = field.replace('\u00A0', ' ')
                    .replace("\u200B", "")
                    .replace("\uFEFF", "")
                    .replace("\u001A", "")
                    .strip();
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
