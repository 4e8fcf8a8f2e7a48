package org.switchbench.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.switchbench.project.Diagnostic;

/** Diagnostics as compilers print them: file:line:column, then the line with the place marked. */
final class Excerpt {
    /** Characters shown on each side of the start of a mistake in a very long line. */
    private static final int CONTEXT = 100;

    private Excerpt() {}

    static String of(String file, String text, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(found -> file + ":" + found.line() + ":" + found.column() + ": " + severity(found) + ": "
                        + printable(found.summary()) + marked(text, found))
                .collect(Collectors.joining("\n"));
    }

    /** For a place that is not in a file, such as an option. */
    static String unplaced(String origin, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(found -> severity(found) + ": " + origin + ": " + printable(found.summary()))
                .collect(Collectors.joining("\n"));
    }

    private static String severity(Diagnostic found) {
        return found.severity().name().toLowerCase(Locale.ROOT);
    }

    private static String marked(String text, Diagnostic found) {
        if (found.end() == 0) {
            return "";
        }
        int lineStart = text.offsetByCodePoints(found.start(), 1 - found.column());
        int from = Math.max(lineStart, found.start() - CONTEXT);
        String line = text.substring(from, Math.min(text.length(), found.start() + CONTEXT))
                .lines()
                .findFirst()
                .orElse("");
        int start = Math.min(line.length(), found.start() - from);
        int end = Math.max(start, Math.min(line.length(), found.end() - from));
        String number = "  " + found.line();
        return "\n" + number + " | " + printable(line)
                + "\n" + " ".repeat(number.length()) + " | " + " ".repeat(line.codePointCount(0, start))
                + "^".repeat(Math.max(1, line.codePointCount(start, end)));
    }

    /** A file's text must not steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
