package org.switchbench.dcs;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lexer.Kind;
import org.switchbench.expr.Lexer.Token;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Spelling;

/** Reads a region's {@code where}: comparisons of switching functions with 0, joined by and, or, not and brackets. */
final class ConditionParser {
    static final Set<String> WORDS = Set.of("and", "or", "not", "otherwise");

    private final List<Token> tokens;
    private final Map<String, SignSet> positive;
    private int next;
    private int depth;

    private ConditionParser(String text, Map<String, SignSet> positive) {
        this.tokens = Lexer.tokens(text);
        this.positive = positive;
    }

    /** The set that a condition describes, given the positive side of each named switching function. */
    static SignSet parse(String text, Map<String, SignSet> positive) {
        ConditionParser parser = new ConditionParser(text, positive);
        SignSet set = parser.union();
        if (parser.peek().kind() != Kind.END) {
            throw parser.peek()
                    .error("expected 'and' or 'or', not '" + parser.peek().text() + "'");
        }
        return set;
    }

    private SignSet union() {
        SignSet set = intersection();
        while (take("or")) {
            set = set.or(intersection());
        }
        return set;
    }

    private SignSet intersection() {
        SignSet set = factor();
        while (take("and")) {
            set = set.and(factor());
        }
        return set;
    }

    private SignSet factor() {
        Token first = peek();
        if (++depth > Parser.MAX_NESTING) {
            throw first.error("the condition is nested deeper than the limit of " + Parser.MAX_NESTING);
        }
        SignSet set = take("not") ? factor().not() : take("(") ? union() : comparison();
        if (first.is("(") && !take(")")) {
            throw first.error("this bracket is never closed");
        }
        depth--;
        return set;
    }

    private SignSet comparison() {
        Token name = peek();
        if (name.kind() != Kind.NAME || WORDS.contains(name.text())) {
            throw name.error("expected a comparison such as 'name > 0', or 'otherwise' on its own");
        }
        SignSet side = positive.get(name.text());
        if (side == null) {
            String suggestion = Spelling.suggestion(
                    name.text(),
                    Stream.concat(positive.keySet().stream(), Stream.of("otherwise"))
                            .toList());
            throw name.error("'" + name.text() + "' is not a switching function"
                    + (suggestion.isEmpty() ? "; name one in [switches]" : suggestion));
        }
        next++;
        Token sign = peek();
        if (!take(">") && !take("<")) {
            throw sign.error(
                    sign.is(">=") || sign.is("<=")
                            ? "regions are open sets, so write '" + sign.text().charAt(0)
                                    + "'; the surface itself is where sliding happens"
                            : "expected '> 0' or '< 0' after '" + name.text() + "'");
        }
        if (peek().kind() != Kind.NUMBER || Double.parseDouble(peek().text()) != 0) {
            throw peek().error("a switching function is compared with 0; put the threshold into its formula");
        }
        next++;
        return sign.is(">") ? side : side.not();
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String word) {
        boolean found = peek().is(word);
        next += found ? 1 : 0;
        return found;
    }
}
