package org.switchbench.expr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchbench.expr.Lexer.Kind;
import org.switchbench.expr.Lexer.Token;

/** Reads formulas by recursive descent. Every failure is an {@link ExprException} with a place and a cause. */
public final class Parser {
    /** Far beyond any formula a person writes, and far within the stack. */
    public static final int MAX_NESTING = 200;

    public static final int MAX_LENGTH = 100_000;

    private static final Map<String, Op> FUNCTIONS = Op.functions().stream()
            .collect(Collectors.toMap(Op::functionName, op -> op, (first, second) -> first, LinkedHashMap::new));
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "ln", "log", "sgn", "sign", "heaviside", "step", "arcsin", "asin", "arccos", "acos", "arctan", "atan");

    private final List<Token> tokens;
    private final Scope scope;
    private int next;
    private int depth;

    private Parser(String text, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new ExprException("the formula is longer than the limit of " + MAX_LENGTH + " characters", 0, 1);
        }
        this.tokens = Lexer.tokens(text);
        this.scope = scope;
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

    private Expr finish(Expr whole) {
        if (peek().kind() != Kind.END) {
            throw unexpected();
        }
        return whole;
    }

    private Expr sum() {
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
        if (++depth > MAX_NESTING) {
            throw peek().error("the formula is nested deeper than the limit of " + MAX_NESTING);
        }
        Expr value = take("-") ? signed().negate() : take("+") ? signed() : power();
        depth--;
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
        if (FUNCTIONS.containsKey(token.text())) {
            throw token.error("'" + token.text() + "' is a function; write " + token.text() + "(…)");
        }
        List<String> names =
                Stream.concat(scope.names().stream(), Stream.of("pi")).toList();
        throw token.error("unknown name '" + token.text() + "'" + Spelling.suggestion(token.text(), names));
    }

    private Expr call(Token name) {
        Op op = FUNCTIONS.get(name.text());
        if (op == null && !name.is("der")) {
            throw name.error(
                    scope.names().contains(name.text())
                            ? "'" + name.text() + "' is not a function; to multiply, write " + name.text() + "*(…)"
                            : "unknown function '" + name.text() + "'"
                                    + Spelling.suggestion(
                                            OTHER_NAMES.getOrDefault(name.text(), name.text()), FUNCTIONS.keySet()));
        }
        Token open = tokens.get(next++);
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(","));
        close(open);
        int arity = op == null ? 1 : op.arity();
        if ((op == Op.MIN || op == Op.MAX) && arguments.size() > arity) {
            return arguments.stream().reduce((a, b) -> Expr.call(op, a, b)).orElseThrow();
        }
        if (arguments.size() != arity) {
            throw name.error(name.text() + " takes " + (arity == 1 ? "one argument" : "two arguments") + ", not "
                    + arguments.size());
        }
        return op == null
                ? placed(name, () -> scope.der(arguments.get(0)))
                : make(name, op, arguments.toArray(Expr[]::new));
    }

    private static Expr make(Token at, Op op, Expr... operands) {
        if (op == Op.DIV && operands[1].isZero()) {
            throw at.error("division by zero");
        }
        Expr made = Expr.call(op, operands);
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

    private void close(Token open) {
        if (!take(")")) {
            throw peek().kind() == Kind.END ? open.error("this bracket is never closed") : unexpected();
        }
    }

    /** Explains the token that stands where an operator or the end should. */
    private ExprException unexpected() {
        Token token = peek();
        String text = token.text();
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

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String sign) {
        boolean found = peek().is(sign);
        next += found ? 1 : 0;
        return found;
    }
}
