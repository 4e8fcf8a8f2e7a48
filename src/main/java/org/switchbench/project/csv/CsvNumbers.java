package org.switchbench.project.csv;

import java.util.regex.Pattern;

/** Numbers as spreadsheets write them: with a decimal point or comma, and perhaps with grouped thousands. */
enum CsvNumbers {
    POINT('.', ','),
    COMMA(',', '.');

    private final char decimal;
    private final char grouping;
    private final Pattern pattern;

    CsvNumbers(char decimal, char grouping) {
        this.decimal = decimal;
        this.grouping = grouping;
        String whole = "(?:[1-9]\\d{0,2}(?:[" + grouping + " '’\u00A0\u202F]\\d{3}){1,6}|\\d++)";
        String point = "[" + decimal + "]";
        pattern =
                Pattern.compile("[-+]?(?:" + whole + "(?:" + point + "\\d*+)?|" + point + "\\d++)(?:[eE][-+]?\\d++)?");
    }

    /** NaN if the cell is not a finite number in this style. */
    double parse(String cell) {
        String text = withoutSeconds(cell).replace('−', '-').replace('–', '-');
        if (!pattern.matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        text.chars()
                .filter(c -> c != grouping && c > ' ' && c < 128 && c != '\'')
                .forEach(c -> plain.append(c == decimal ? '.' : (char) c));
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** MATLAB writes a timetable's times as {@code 0.5 sec}. */
    private static String withoutSeconds(String cell) {
        return cell.endsWith(" sec") ? cell.substring(0, cell.length() - " sec".length()) : cell;
    }

    boolean reads(String cell) {
        return !Double.isNaN(parse(cell));
    }

    static boolean isNumber(String cell) {
        return POINT.reads(cell) || COMMA.reads(cell);
    }

    /** As 1,234 and 1.234 are. */
    static boolean isAmbiguous(String cell) {
        return POINT.reads(cell) && COMMA.reads(cell) && POINT.parse(cell) != COMMA.parse(cell);
    }
}
