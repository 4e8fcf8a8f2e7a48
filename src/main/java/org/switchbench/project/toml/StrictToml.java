package org.switchbench.project.toml;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
 * pasted minus sign or no-break space, and lines that end in a lone CR. It is not given comments and empty lines, since
 * its time grows with a high power of the length of a run of them, nor the entries of {@link NumberLists}.
 */
final class StrictToml {
    private static final TomlParseOptions OPTIONS =
            TomlParseOptions.sourceless().withMaxNestingDepth(Limits.NESTING);
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_₀-₉-]*+");
    private static final Pattern EARLIER_PLACE = Pattern.compile("(?<= at )line (\\d{1,9}), column (\\d{1,9})");
    private static final int MOST_BREAKS_IN_BRACKETS = 200;

    private final String text;
    private final StringBuilder strict = new StringBuilder();
    /** For each character of the strict text, its place in the user's. */
    private final IntStream.Builder origins = IntStream.builder();

    private int limit;
    private final OpenBrackets brackets =
            new OpenBrackets(part -> !Toml.parse(part, OPTIONS).hasErrors());
    private int breaksInBrackets;
    private boolean stringsClosed = true;

    private StrictToml(String text) {
        this.text = text;
        limit = text.length();
        mend(new TomlScanner(text, 0));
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
        Matcher word = WORD.matcher(text);
        in.skipBlankLines();
        while (in.at < limit) {
            int start = in.at;
            int c = in.peek();
            if (in.atQuote()) {
                stringsClosed &= in.skipString();
                copy(start, in.at);
            } else if (c == '#' || Lines.isBreak(c)) {
                endLine(in);
            } else if (NumberLists.skip(in)) {
                put('[', start);
                put(']', in.at - 1);
            } else if (c > '9' && word.region(start, text.length()).lookingAt()) {
                in.at = word.end();
                word(start, in.at, !word.group().chars().allMatch(letter -> letter < 128) && isKey(in));
            } else {
                limit = brackets.pass(c, strict) ? limit : in.at + 1;
                put(c == '−' ? '-' : TomlScanner.isBlank(c) ? ' ' : (char) c, in.at++);
            }
        }
    }

    /**
     * At each bad line within brackets tomlj looks ahead for their end, so it gets only so many lines there. Further
     * ones are joined where that changes nothing. Anywhere else a break is a mistake, which the next line shows.
     */
    private void endLine(TomlScanner in) {
        int end = in.at;
        in.skipBlankLines();
        breaksInBrackets += brackets.isEmpty() ? 0 : 1;
        if (brackets.isEmpty() || breaksInBrackets <= MOST_BREAKS_IN_BRACKETS) {
            put('\n', end);
        } else if (!stringsClosed || !mayBreakBefore(in.peek())) {
            put('\n', end);
            limit = Math.min(limit, Lines.end(text, in.at));
        }
    }

    /** Within brackets a line ends before the closing one, or on one side of a comma or after the opening one. */
    private boolean mayBreakBefore(int next) {
        boolean closes = next == ']' || next == '}';
        return closes ? brackets.closesWith(next) : (",[{".indexOf(lastMark()) >= 0) != (next == ',');
    }

    /** The last character so far that is no blank. */
    private char lastMark() {
        int at = strict.length() - 1;
        while (at >= 0 && strict.charAt(at) == ' ') {
            at--;
        }
        return at < 0 ? '\n' : strict.charAt(at);
    }

    private void word(int start, int end, boolean quoted) {
        if (quoted) {
            put('"', start);
        }
        copy(start, end);
        if (quoted) {
            put('"', end);
        }
    }

    private void copy(int start, int end) {
        for (int at = start; at < end; at++) {
            if (text.charAt(at) != '\r' || Lines.endsAt(text, at)) {
                put(text.charAt(at) == '\r' ? '\n' : text.charAt(at), at);
            }
        }
    }

    private void put(char c, int origin) {
        strict.append(c);
        origins.add(origin);
    }

    /** A word that has just been passed is a key if '=' or a dot follows it, or if it ends a header's dotted key. */
    private boolean isKey(TomlScanner in) {
        TomlScanner ahead = new TomlScanner(in.text, in.at);
        ahead.skipSpace();
        return ahead.peek() == '=' || ahead.peek() == '.' || (ahead.peek() == ']' && lastMark() == '.');
    }

    /** The first error of each line, since the others on it usually follow from that one. */
    private List<Diagnostic> diagnostics(List<TomlParseError> errors) {
        int[] places = origins.add(limit).build().toArray();
        Map<Integer, TomlParseError> firsts = new TreeMap<>();
        errors.forEach(error -> firsts.putIfAbsent(error.position().line(), error));
        return firsts.values().stream()
                .limit(Limits.DIAGNOSTICS)
                .map(error -> diagnostic(error, places))
                .toList();
    }

    private Diagnostic diagnostic(TomlParseError error, int[] places) {
        String said = EARLIER_PLACE.matcher(String.valueOf(error.getMessage())).replaceAll(found -> {
            int at = places[offset(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2)))];
            Diagnostic earlier = Diagnostic.of(text, Span.at(at), Problem.error(KeyPath.ROOT, ""));
            return "line " + earlier.line() + ", column " + earlier.column();
        });
        int at = places[offset(error.position().line(), error.position().column())];
        return Diagnostic.of(
                text, SyntaxAdvice.span(text, at), Problem.error(KeyPath.ROOT, SyntaxAdvice.message(text, at, said)));
    }

    /** The place in the strict text of a line and a column, which tomlj counts from one and in code points. */
    private int offset(int line, int column) {
        String mended = strict.toString();
        int start = 0;
        for (int passed = 1; passed < line; passed++) {
            start = Lines.next(mended, start);
        }
        int length = mended.codePointCount(start, Lines.end(mended, start));
        return mended.offsetByCodePoints(start, Math.min(column - 1, length));
    }
}
