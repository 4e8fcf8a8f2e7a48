package org.switchbench.project.toml;

import java.util.function.Predicate;

/**
 * The lists and inline tables that a scan has entered and not yet left. tomlj's time is quadratic in the mistakes of one
 * such value, so a long one is tried in parts, and the scan can end after the first part that has any.
 */
final class OpenBrackets {
    private static final int ENTRIES_IN_PART = 500;

    /** The opening brackets, the innermost last. */
    private final StringBuilder open = new StringBuilder();

    private final Predicate<String> isValid;
    private String openAtPart = "";
    private int partStart;
    private int commas;

    OpenBrackets(Predicate<String> isValid) {
        this.isValid = isValid;
    }

    /** Takes note of the character that follows a text, and returns false if that ends a part with a mistake. */
    boolean pass(int c, StringBuilder before) {
        if (c == '[' || c == '{') {
            if (open.isEmpty()) {
                beginPart(before.length());
            }
            open.append((char) c);
        } else if (closesWith(c)) {
            open.setLength(open.length() - 1);
        } else if (c == ',' && !open.isEmpty() && ++commas == ENTRIES_IN_PART) {
            // The part becomes a value of its own, under keys that no project has.
            String opening = openAtPart.replaceAll("\\{(?=.)", "{\"\\\\u0000\" = ");
            String closing = new StringBuilder(open)
                    .reverse()
                    .toString()
                    .replace('[', ']')
                    .replace('{', '}');
            String part = "part = " + opening + before.substring(partStart) + closing;
            beginPart(before.length() + 1);
            return isValid.test(part);
        }
        return true;
    }

    private void beginPart(int start) {
        openAtPart = open.toString();
        partStart = start;
        commas = 0;
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    boolean closesWith(int c) {
        return !open.isEmpty() && c == (open.charAt(open.length() - 1) == '[' ? ']' : '}');
    }
}
