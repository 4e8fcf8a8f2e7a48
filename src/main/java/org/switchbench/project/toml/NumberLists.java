package org.switchbench.project.toml;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.switchbench.project.Limits;

/**
 * Long lists of plain decimal numbers, as the points of a measured signal are. They are read without tomlj, which is
 * many times slower, and do not count towards a project's size.
 */
@API(status = INTERNAL)
public final class NumberLists {
    /** A list with more entries than this is long. */
    public static final int LONGEST_SHORT = 256;

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?+(?:0|[1-9]\\d{0,17}+)(?:\\.\\d++)?+(?:[eE][-+]?+\\d{1,3}+)?+");

    private NumberLists() {}

    /** Skips a long list if one is next, and says whether it did. */
    static boolean skip(TomlScanner in) {
        if (in.peek() != '[') {
            return false;
        }
        TomlScanner ahead = new TomlScanner(in.text, in.at + 1);
        Matcher number = NUMBER.matcher(in.text);
        int count = 0;
        boolean more = true;
        ahead.skipBlankLines();
        while (more && number.region(ahead.at, in.text.length()).lookingAt()) {
            count++;
            ahead.at = number.end();
            ahead.skipBlankLines();
            more = ahead.take(",");
            ahead.skipBlankLines();
        }
        boolean found = count > LONGEST_SHORT && ahead.take("]");
        in.at = found ? ahead.at : in.at;
        return found;
    }

    /** An entry of such a list, as tomlj would give it. */
    static Object value(String entry) {
        return entry.indexOf('.') < 0 && entry.indexOf('e') < 0 && entry.indexOf('E') < 0
                ? (Object) Long.valueOf(entry)
                : (Object) Double.valueOf(entry);
    }

    /** Whether a text is within the limit of a project's size. */
    public static boolean fitsProject(String text) {
        int counted = text.length();
        TomlScanner in = new TomlScanner(text, 0);
        for (in.skipBlankLines(); counted > Limits.PROJECT_BYTES && in.peek() != TomlScanner.END; in.skipBlankLines()) {
            int start = in.at;
            if (in.atQuote()) {
                in.skipString();
            } else if (skip(in)) {
                counted -= in.at - start;
            } else {
                in.at++;
            }
        }
        return counted <= Limits.PROJECT_BYTES && text.length() <= Limits.PROJECT_BYTES_WITH_POINTS;
    }
}
