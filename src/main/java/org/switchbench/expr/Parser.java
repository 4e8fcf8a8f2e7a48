package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lexer.Kind;
import org.switchbench.expr.Lexer.Token;

/** Reads formulas by recursive descent. Every failure is an {@link ExprException} with a place and a cause. */
public final class Parser {
    /** Far beyond any formula a person writes, and far within the stack. */
    public static final int MAX_NESTING = 200;

    public static final int MAX_LENGTH = 100_000;

    /** The words of conditions. Nothing else can have such a name. */
    @API(status = INTERNAL)
    public static final Set<String> WORDS = Set.of("and", "or", "not", "otherwise");

    static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=");

    private final List<Token> tokens;
    private final Scope scope;
    private final String text;
    private int next;
    private int depth;

    private Parser(String text, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new ExprException("the formula is longer than the limit of " + MAX_LENGTH + " characters", 0, 1);
        }
        this.tokens = Lexer.tokens(text);
        this.scope = scope;
        this.text = text;
    }

    public static Expr parse(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        return parser.finish(parser.sum());
    }

    /** Reads {@code a <= b}, {@code a >= b} or {@code a == b}. */
    public static Relation relation(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        Expr left = parser.sum();
        Token sign = parser.peek();
        if (!parser.take("<=") && !parser.take(">=") && !parser.take("==")) {
            boolean meantOne = sign.kind() == Kind.END || sign.is("<") || sign.is(">") || sign.is("=");
            throw meantOne ? sign.error("a constraint needs <=, >= or ==") : parser.unexpected();
        }
        Expr right = parser.finish(parser.sum());
        return new Relation(sign.is(">=") ? right.minus(left) : left.minus(right), sign.is("=="));
    }

    /** Reads {@code a == b} as a − b. */
    @API(status = INTERNAL)
    public static Expr equation(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        Expr left = parser.sum();
        Token sign = parser.peek();
        if (!parser.take("==")) {
            boolean meantOne = sign.kind() == Kind.END || sign.is("=") || COMPARISONS.contains(sign.text());
            throw meantOne ? sign.error("an equation needs == between its two sides") : parser.unexpected();
        }
        return left.minus(parser.finish(parser.sum()));
    }

    /** Reads comparisons joined by and, or and not. The expression is 1 where the condition holds, and 0 elsewhere. */
    @API(status = INTERNAL)
    public static Expr condition(String text, Scope scope) {
        Parser parser = new Parser(text, scope);
        return parser.finish(new ConditionParser(parser).either(false));
    }

    /** The comparisons that a condition joins, in order. */
    @API(status = INTERNAL)
    public static List<Comparison> comparisons(String text, Scope scope) {
        ConditionParser parser = new ConditionParser(new Parser(text, scope));
        parser.either(false);
        return parser.comparisons;
    }

    /** The text from a token up to the next one that is to be read. */
    String since(Token first) {
        return text.substring(first.start(), tokens.get(next - 1).end());
    }

    void descend() {
        if (++depth > MAX_NESTING) {
            throw peek().error("the formula is nested deeper than the limit of " + MAX_NESTING);
        }
    }

    private Expr finish(Expr whole) {
        if (peek().kind() != Kind.END) {
            throw unexpected();
        }
        return whole;
    }

    Expr sum() {
        Expr sum = product();
        for (Token sign = peek(); take("+") || take("-"); sign = peek()) {
            sum = make(sign, sign.is("+") ? Op.ADD : Op.SUB, sum, product());
        }
        return sum;
    }

    private Expr product() {
        Expr product = signed();
        for (Token sign = peek(); take("*") || take("/"); sign = peek()) {
            product = make(sign, sign.is("*") ? Op.MUL : Op.DIV, product, signed());
        }
        return product;
    }

    private Expr signed() {
        descend();
        Expr value = take("-") ? signed().negate() : take("+") ? signed() : power();
        ascend();
        return value;
    }

    private Expr power() {
        Expr base = atom();
        Token sign = peek();
        if (sign.kind() == Kind.POWER) {
            next++;
            return make(sign, Op.POW, base, number(sign));
        }
        return take("^") ? make(sign, Op.POW, base, signed()) : base;
    }

    private Expr atom() {
        Token token = peek();
        if (take("(")) {
            Expr inner = sum();
            close(token);
            return inner;
        }
        if (token.kind() == Kind.END) {
            throw token.error(
                    next == 0
                            ? "the formula is empty"
                            : "a value is missing after '"
                                    + tokens.get(next - 1).text() + "'");
        }
        if (token.kind() != Kind.NUMBER && token.kind() != Kind.NAME) {
            throw token.kind() == Kind.UNKNOWN
                    ? unexpected()
                    : token.error("a value is missing before '" + token.text() + "'");
        }
        next++;
        return token.kind() == Kind.NUMBER ? number(token) : peek().is("(") ? call(token) : name(token);
    }

    private static Expr number(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.error("the number is too large");
        }
        return Expr.constant(value);
    }

    private Expr name(Token token) {
        Expr known = placed(token, () -> Optional.ofNullable(scope.lookup(token.text())))
                .orElse(null);
        if (known != null) {
            return known;
        }
        if (token.is("pi") || token.is("π")) {
            return Expr.constant(Math.PI);
        }
        if (Functions.names().contains(token.text())) {
            throw token.error("'" + token.text() + "' is a function; write " + token.text() + "(…)");
        }
        List<String> names =
                Stream.concat(scope.names().stream(), Stream.of("pi")).toList();
        throw token.error("unknown name '" + token.text() + "'" + Spelling.suggestion(token.text(), names));
    }

    private Expr call(Token name) {
        Functions.require(name, scope);
        Token open = tokens.get(next++);
        List<Expr> arguments = new ArrayList<>();
        arguments.add(
                name.is("if") && !Functions.isTable("if", scope) ? new ConditionParser(this).either(false) : sum());
        while (take(",")) {
            arguments.add(sum());
        }
        close(open);
        return finite(name, placed(name, () -> Functions.call(name.text(), arguments, scope)));
    }

    private static Expr make(Token at, Op op, Expr... operands) {
        if (op == Op.DIV && operands[1].isZero()) {
            throw at.error("division by zero");
        }
        return finite(at, Expr.call(op, operands));
    }

    private static Expr finite(Token at, Expr made) {
        if (made.isConstant() && !Double.isFinite(made.value())) {
            throw at.error("'" + at.text() + "' has no finite value here");
        }
        return made;
    }

    private static <T> T placed(Token token, Supplier<T> question) {
        try {
            return question.get();
        } catch (ExprException refusal) {
            throw token.error(refusal.getMessage());
        }
    }

    void close(Token open) {
        if (!take(")")) {
            throw peek().kind() == Kind.END ? open.error("this bracket is never closed") : unexpected();
        }
    }

    /** Explains the token that stands where an operator or the end should. */
    ExprException unexpected() {
        Token token = peek();
        String text = token.text();
        if (token.is("&") || token.is("|")) {
            return token.error("write '" + (token.is("&") ? "and" : "or") + "' between two comparisons");
        }
        if (COMPARISONS.contains(text)) {
            return token.error("a comparison is no number; write if(a " + text + " b, 1, 0)");
        }
        if (token.kind() == Kind.UNKNOWN) {
            int character = text.codePointAt(0);
            String shown = Character.isISOControl(character) ? "" : "'" + text + "' ";
            return token.error(
                    String.format(Locale.ROOT, "the character %s(U+%04X) cannot stand in a formula", shown, character));
        }
        if (token.is(",")
                && tokens.get(next - 1).kind() == Kind.NUMBER
                && tokens.get(next + 1).kind() == Kind.NUMBER) {
            return token.error("decimals take a point, not a comma");
        }
        if (token.is(")")) {
            return token.error("this bracket was never opened");
        }
        boolean value = token.kind() == Kind.NAME || token.kind() == Kind.NUMBER || token.is("(");
        return token.error(
                value
                        ? "an operator is missing before '" + text + "'; to multiply, write *"
                        : "unexpected '" + text + "'");
    }

    void ascend() {
        depth--;
    }

    /** The token so many after the next. */
    Token ahead(int count) {
        return tokens.get(next + count);
    }

    Token peek() {
        return tokens.get(next);
    }

    boolean take(String sign) {
        boolean found = peek().is(sign);
        next += found ? 1 : 0;
        return found;
    }
}
