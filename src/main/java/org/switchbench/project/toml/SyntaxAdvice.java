package org.switchbench.project.toml;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.switchbench.project.Span;

/** Says how to mend the commonest slips in TOML, where the parser can say only what it did not expect. */
final class SyntaxAdvice {
    /** Stands for the place of the error in the excerpt that the patterns look at. */
    private static final char HERE = '\n';

    /** Characters on each side of the error that are enough to recognise a slip. */
    private static final int CONTEXT = 200;

    private static final String VALUE = "[=,\\[]\\s*";
    private static final Pattern ESCAPED = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private record Slip(Pattern pattern, String advice) {
        Slip(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private static final List<Slip> SLIPS = List.of(
            new Slip("^\\s*\n```", "this code fence was copied along with the project; delete the line"),
            new Slip("\n[“”„‘’«»]", "use straight quotes (\"), not typographic ones"),
            new Slip("=\\s*[-+]?\\d+(\n,\\d|,\\d+\\s*\n|,\n\\d)", "write decimals with a point, as in 0.5"),
            new Slip(
                    VALUE + "\n?[-+]?\n?(\\.\\d|\\d+\n?\\.\n?(?!\n?\\d))",
                    "a number needs a digit on both sides of its point, as in 0.5 or 2.0"),
            new Slip(VALUE + "\n(True|False|TRUE|FALSE)\\b", "write true and false in lower case"),
            new Slip("^[^\"']*(\"[^\"]*\"[^\"']*)*\"[^\"]*\n$", "the closing quote is missing"),
            new Slip(
                    "=\\s*(\n[-+]?[\\p{L}(]|[-+]?[\\d.eE]*\\s*\n[-+*/^(×²\\p{L}])",
                    "this is not a number; text and expressions need quotes, as in \"2*pi\""));

    private SyntaxAdvice() {}

    /** The character at an error, or the last one of its line if the error is at the end. */
    static Span span(String text, int at) {
        return at < Lines.end(text, at)
                ? new Span(at, text.offsetByCodePoints(at, 1))
                : new Span(Math.max(Lines.start(text, at), at - 1), at);
    }

    static String message(String text, int at, String fromParser) {
        if (fromParser.startsWith("Invalid escape") || fromParser.startsWith("Invalid unicode escape")) {
            return "unknown escape; write a backslash as \\\\, or put the text in single quotes ('…')";
        }
        String excerpt = text.substring(Math.max(Lines.start(text, at), at - CONTEXT), at)
                + HERE
                + text.substring(at, Math.min(Lines.end(text, at), at + CONTEXT));
        for (Slip slip : SLIPS) {
            if (fromParser.startsWith("Unexpected")
                    && slip.pattern().matcher(excerpt).find()) {
                return slip.advice();
            }
        }
        String readable = ESCAPED.matcher(fromParser).replaceAll(escape -> {
            char c = (char) Integer.parseInt(escape.group(1), 16);
            return Matcher.quoteReplacement(Character.isLetter(c) ? String.valueOf(c) : escape.group());
        });
        return readable.matches("(?s)(Unexpected|Invalid|Nesting|Integer|Float|Leading) .*")
                ? Character.toLowerCase(readable.charAt(0)) + readable.substring(1)
                : readable;
    }
}
