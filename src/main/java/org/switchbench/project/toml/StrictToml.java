package org.switchbench.project.toml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Limits;
import org.switchbench.project.ProjectException;
import org.switchbench.project.Span;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Hands a text to tomlj, after mending what people write but TOML forbids: a key such as {@code θ} without quotes, a
 * pasted minus sign or no-break space, and lines that end in a lone CR.
 */
final class StrictToml {
    private static final TomlParseOptions OPTIONS =
            TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING);
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_₀-₉-]*+");

    private final String text;
    private final StringBuilder strict = new StringBuilder();

    /** Where in the strict text a quote was put in. */
    private final List<Integer> inserted = new ArrayList<>();

    private StrictToml(String text) {
        this.text = text;
        mend(new TomlScanner(text.replace("\r\n", "\n").replace('\r', '\n'), 0));
    }

    static TomlTable parse(String text) {
        StrictToml mended = new StrictToml(text);
        TomlParseResult result = Toml.parse(mended.strict.toString(), OPTIONS);
        if (result.hasErrors()) {
            throw new ProjectException(text, mended.diagnostics(result.errors()));
        }
        return result;
    }

    private void mend(TomlScanner in) {
        Matcher word = WORD.matcher(in.text);
        while (in.peek() != TomlScanner.END) {
            int start = in.at;
            int c = in.peek();
            if (in.atQuote()) {
                in.skipString();
            } else if (c == '#') {
                in.skipComment();
            } else if (c > '9' && word.region(start, in.text.length()).lookingAt()) {
                in.at = word.end();
                if (!word.group().chars().allMatch(letter -> letter < 128) && isKey(in)) {
                    inserted.add(strict.length());
                    strict.append('"').append(word.group());
                    inserted.add(strict.length());
                    strict.append('"');
                    continue;
                }
            } else {
                strict.append(c == '−' ? '-' : TomlScanner.isBlank(c) ? ' ' : (char) c);
                in.at++;
                continue;
            }
            strict.append(in.text, start, in.at);
        }
    }

    /** A word that has just been passed is a key if '=' or a dot follows it, or if it ends a header's dotted key. */
    private boolean isKey(TomlScanner in) {
        TomlScanner ahead = new TomlScanner(in.text, in.at);
        ahead.skipSpace();
        int before = strict.length() - 1;
        while (before >= 0 && strict.charAt(before) == ' ') {
            before--;
        }
        return ahead.peek() == '='
                || ahead.peek() == '.'
                || (ahead.peek() == ']' && before >= 0 && strict.charAt(before) == '.');
    }

    /** The first error of each line, since the others on it usually follow from that one. */
    private List<Diagnostic> diagnostics(List<TomlParseError> errors) {
        String mended = strict.toString();
        List<Diagnostic> found = new ArrayList<>();
        int line = 1;
        int lineStart = 0;
        int strictStart = 0;
        List<TomlParseError> sorted = new ArrayList<>(errors);
        sorted.sort(Comparator.comparingInt(error -> error.position().line()));
        for (TomlParseError error : sorted) {
            if (!found.isEmpty() && (line == error.position().line() || found.size() == Limits.DIAGNOSTICS)) {
                continue;
            }
            for (; line < error.position().line(); line++) {
                lineStart = Lines.next(text, lineStart);
                strictStart = Lines.next(mended, strictStart);
            }
            int at = lineStart + column(mended, strictStart, error.position().column());
            Span span = SyntaxAdvice.span(text, Math.min(at, text.length()));
            String message =
                    SyntaxAdvice.message(text, Math.min(at, text.length()), String.valueOf(error.getMessage()));
            found.add(Diagnostic.of(text, span, Problem.error(KeyPath.ROOT, message)));
        }
        return found;
    }

    /** tomlj counts code points from one in the strict line; this counts characters from zero in the user's. */
    private int column(String mended, int lineStart, int column) {
        int length = mended.codePointCount(lineStart, Lines.end(mended, lineStart));
        int at = mended.offsetByCodePoints(lineStart, Math.min(column - 1, length));
        long quotes = inserted.stream()
                .filter(quote -> quote >= lineStart && quote < at)
                .count();
        return at - lineStart - (int) quotes;
    }
}
