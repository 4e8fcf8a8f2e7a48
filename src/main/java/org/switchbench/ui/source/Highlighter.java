package org.switchbench.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of a project's text that are coloured. It never fails, since text is mostly unfinished while typed. */
final class Highlighter {
    record Token(int start, int end, String style) {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_.+-]*+");
    private static final Pattern NUMBER = Pattern.compile("\\d.*|true|false|inf|nan");
    private static final Pattern HEADER = Pattern.compile("\\[\\[?+[\\p{L}_][^\\]\\n,=]*+]]?+(?=[ \\t]*+(#|\\n|\\z))");
    private static final Pattern EQUALS = Pattern.compile("[ \\t]*+=");

    private Highlighter() {}

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        Matcher header = HEADER.matcher(text);
        Matcher equals = EQUALS.matcher(text);
        boolean lineStart = true;
        for (int at = 0; at < text.length(); ) {
            char first = text.charAt(at);
            int end = at + 1;
            if (first == '#') {
                end = lineEnd(text, at);
                tokens.add(new Token(at, end, "comment"));
            } else if (first == '"' || first == '\'') {
                end = stringEnd(text, at);
                tokens.add(new Token(at, end, matchesAt(equals, end, text) ? "key" : "string"));
            } else if (first == '[' && lineStart && matchesAt(header, at, text)) {
                end = header.end();
                tokens.add(new Token(at, end, "table"));
            } else if (matchesAt(word, at, text)) {
                end = word.end();
                if (matchesAt(equals, end, text)) {
                    tokens.add(new Token(at, end, "key"));
                } else if (NUMBER.matcher(word.group()).matches()) {
                    tokens.add(new Token(at, end, "number"));
                }
            }
            lineStart = first == '\n' || (lineStart && Character.isWhitespace(first));
            at = end;
        }
        return tokens;
    }

    private static boolean matchesAt(Matcher matcher, int at, String text) {
        return matcher.region(at, text.length()).lookingAt();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** A string that is not closed ends with its line, or with the text if it began with three quotes. */
    private static int stringEnd(String text, int start) {
        String quote = text.substring(start, start + 1);
        String closing = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
        int limit = closing.length() == 1 ? lineEnd(text, start) : text.length();
        for (int at = start + closing.length(); at < limit; at++) {
            if (text.startsWith(closing, at)) {
                return at + closing.length();
            }
            if (text.charAt(at) == '\\' && quote.equals("\"")) {
                at++;
            }
        }
        return limit;
    }
}
