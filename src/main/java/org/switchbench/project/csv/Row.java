package org.switchbench.project.csv;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a table, or several if a quoted cell holds a line break.
 *
 * @param text as the file has it
 * @param cells trimmed, and without the empty ones at the end
 * @param fields the number of cells with those
 */
record Row(int line, String text, List<String> cells, int fields) {
    private static final Pattern COMMENT = Pattern.compile("(?s)#([\\s\\d].*)?|%(\\s.*)?|```\\w*");

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isNumber(int column) {
        return CsvNumbers.isNumber(cell(column));
    }

    long numbers() {
        return cells.stream().filter(CsvNumbers::isNumber).count();
    }

    /** Whether it begins with a number and has another, as the rows of most tables do. */
    boolean isTypical() {
        return isNumber(0) && numbers() > 1;
    }

    /** A spreadsheet's {@code #DIV/0!} is no comment. A code fence comes with a table copied from a page. */
    boolean isComment() {
        return COMMENT.matcher(cell(0)).matches();
    }

    Row with(List<String> others) {
        return new Row(line, text, others, others.size());
    }
}
