package org.switchbench.expr;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Lexer.Kind;
import org.switchbench.expr.Lexer.Token;

/** Reads comparisons joined by and, or and not. Their terms are read by a {@link Parser}, whose tokens it shares. */
final class ConditionParser {
    final List<Comparison> comparisons = new ArrayList<>();
    private final Parser terms;

    ConditionParser(Parser terms) {
        this.terms = terms;
    }

    /** A denial is carried down to the comparisons, by De Morgan's laws. */
    Expr either(boolean denied) {
        Expr any = both(denied);
        while (terms.take("or")) {
            any = Expr.call(denied ? Op.AND : Op.OR, any, both(denied));
        }
        return any;
    }

    private Expr both(boolean denied) {
        Expr all = clause(denied);
        while (terms.take("and")) {
            all = Expr.call(denied ? Op.OR : Op.AND, all, clause(denied));
        }
        return all;
    }

    private Expr clause(boolean denied) {
        terms.descend();
        Token first = terms.peek();
        Expr clause;
        if (terms.take("not")) {
            clause = clause(!denied);
        } else if (opensCondition() && terms.take("(")) {
            clause = either(denied);
            terms.close(first);
        } else {
            clause = comparison(denied);
        }
        terms.ascend();
        return clause;
    }

    /** Whether the next token opens brackets round a condition, as in (a > b), and not round a term, as in (a) > b. */
    private boolean opensCondition() {
        int end = 0;
        for (int open = 0; terms.ahead(end).kind() != Kind.END && (open > 0 || end == 0); end++) {
            open += terms.ahead(end).is("(") ? 1 : terms.ahead(end).is(")") ? -1 : 0;
        }
        Token after = terms.ahead(end);
        return terms.peek().is("(")
                && (after.kind() == Kind.END || after.kind() == Kind.NAME || after.is(")") || after.is(","));
    }

    /** a < b < c holds where both a < b and b < c do. */
    private Expr comparison(boolean denied) {
        Token start = terms.peek();
        Expr left = terms.sum();
        String before = terms.since(start);
        Expr all = null;
        for (Token sign = terms.peek(); Parser.COMPARISONS.contains(sign.text()); sign = terms.peek()) {
            terms.take(sign.text());
            start = terms.peek();
            Expr right = terms.sum();
            String after = terms.since(start);
            comparisons.add(new Comparison(
                    before, sign.text(), after, sign.text().startsWith(">") ? left.minus(right) : right.minus(left)));
            Expr excess = sign.text().startsWith(">") != denied ? left.minus(right) : right.minus(left);
            Expr holds = Expr.call(sign.text().endsWith("=") != denied ? Op.AT_LEAST : Op.ABOVE, excess);
            all = all == null ? holds : Expr.call(denied ? Op.OR : Op.AND, all, holds);
            left = right;
            before = after;
        }
        Token token = terms.peek();
        if (token.is("==") || token.is("=") || token.is("!")) {
            throw token.error("a condition compares with <, <=, > or >=; for equality, write a >= b and a <= b");
        } else if (all == null) {
            boolean ended =
                    token.kind() == Kind.END || token.is(",") || token.is(")") || Parser.WORDS.contains(token.text());
            throw ended ? token.error("a comparison is missing here, such as '> 0'") : terms.unexpected();
        }
        return all;
    }
}
