package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Prints expressions with as few brackets as their meaning allows. */
public final class Printer {
    /** Shared subexpressions can make a printed form exponentially long, so it is cut here. */
    private static final int LONGEST = 20_000;

    private static final int EXACT_DIGITS = 17;
    private static final int READING_DIGITS = 6;

    private enum Style {
        FORMULA,
        PLAIN,
        LATEX
    }

    /** How tightly a piece holds together, loosest first. */
    private enum Binding {
        SUM,
        SIGNED,
        PRODUCT,
        POWER,
        ATOM
    }

    /** {@code factors} are those of a product, each with how often it occurs; none for anything else. */
    private record Piece(String text, Binding binding, Map<Factor, Double> factors) {
        Piece(String text, Binding binding) {
            this(text, binding, Map.of());
        }
    }

    /** Two expressions may be printed alike and yet differ. */
    private record Factor(Expr node, Piece piece) {}

    /** What is zero unless a simulation says otherwise. Sums go on without it, and products vanish with it. */
    private static final Piece UNSEEN = new Piece("0", Binding.ATOM);

    private final Style style;
    private final Map<Expr, String> names;
    private final Set<String> spelledOut;

    private Printer(Style style, Map<Expr, String> names, Set<String> spelledOut) {
        this.spelledOut = spelledOut;
        this.style = style;
        this.names = names;
    }

    /** Text that the parser reads back to the same values. */
    public static Printer formula() {
        return new Printer(Style.FORMULA, Map.of(), Set.of());
    }

    /** Text for reading, such as {@code α₁ + (1 − α₁)α₂}. */
    public static Printer plain() {
        return new Printer(Style.PLAIN, Map.of(), Set.of());
    }

    /** LaTeX for math mode, with amsmath. */
    public static Printer latex() {
        return new Printer(Style.LATEX, Map.of(), Set.of());
    }

    /** A printer that writes these subexpressions by name, except where one is the whole expression. */
    public Printer naming(Map<Expr, String> abbreviations) {
        return new Printer(style, abbreviations, spelledOut);
    }

    /** A printer that writes some names letter by letter, since LaTeX would show both θ and theta as θ. */
    Printer spellingOut(Set<String> lookalikes) {
        return new Printer(style, names, lookalikes);
    }

    public String print(Expr expression) {
        Predicate<Expr> named = node -> names.containsKey(node) && (node != expression || node.op() == Op.CURVE);
        Map<Expr, Piece> pieces = new HashMap<>();
        for (Expr node : Graph.order(List.of(expression), named.negate())) {
            Piece piece = named.test(node)
                    ? atom(name(Objects.requireNonNull(names.get(node))))
                    : piece(node, Graph.lookUp(node.operands(), pieces));
            pieces.put(
                    node, piece.text().length() > LONGEST ? atom(style == Style.LATEX ? "(\\ldots)" : "(…)") : piece);
        }
        return Objects.requireNonNull(pieces.get(expression)).text();
    }

    public String name(String name) {
        return switch (style) {
            case FORMULA -> name;
            case PLAIN -> Notation.plainName(name);
            case LATEX -> spelledOut.contains(name) ? Notation.latexText(name) : Notation.latexName(name);
        };
    }

    private Piece piece(Expr node, List<Piece> in) {
        String minus = style == Style.PLAIN ? "−" : "-";
        List<Piece> seen = Lists.filter(in, piece -> piece != UNSEEN);
        if (seen.size() < in.size()
                && List.of(Op.ADD, Op.SUB, Op.MUL, Op.GATE, Op.NEG).contains(node.op())) {
            boolean sum = node.op() == Op.ADD || node.op() == Op.SUB;
            if (!sum || seen.isEmpty()) {
                return UNSEEN;
            }
            return node.op() == Op.SUB && in.get(0) == UNSEEN
                    ? new Piece(minus + within(seen.get(0), Binding.PRODUCT), Binding.SIGNED)
                    : seen.get(0);
        }
        return switch (node.op()) {
            case CONSTANT ->
                node.value() < 0
                        ? new Piece(minus + number(-node.value()).text(), Binding.SIGNED)
                        : number(node.value());
            case SYMBOL -> atom(name(node.name()));
            case ADD -> new Piece(in.get(0).text() + " + " + within(in.get(1), Binding.PRODUCT), Binding.SUM);
            case SUB ->
                new Piece(in.get(0).text() + " " + minus + " " + within(in.get(1), Binding.PRODUCT), Binding.SUM);
            case NEG -> new Piece(minus + within(in.get(0), Binding.PRODUCT), Binding.SIGNED);
            case MUL, GATE -> product(node, in);
            case DIV ->
                new Piece(
                        stacks(in)
                                ? "\\frac{" + in.get(0).text() + "}{"
                                        + in.get(1).text() + "}"
                                : within(in.get(0), Binding.PRODUCT) + "/" + within(in.get(1), Binding.POWER),
                        Binding.PRODUCT);
            case POW -> power(in.get(0), in.get(1));
            case FLAG -> node.value() == 0 ? UNSEEN : atom(name(node.name()));
            case CURVE, TABLE -> curve(node, in);
            case FLOOR, WHOLE ->
                stacks(in)
                        ? atom("\\left\\lfloor " + in.get(0).text() + "\\right\\rfloor ")
                        : style == Style.PLAIN ? atom("⌊" + in.get(0).text() + "⌋") : call("floor", in);
            case ABOVE -> truth(in.get(0).text() + " > 0");
            case AT_LEAST ->
                truth(in.get(0).text()
                        + (style == Style.FORMULA ? " >= 0" : style == Style.PLAIN ? " ≥ 0" : " \\ge 0"));
            case AND -> call("min", in);
            case OR -> call("max", in);
            case LATCH -> call("latch", in);
            case SQRT ->
                stacks(in)
                        ? atom("\\sqrt{" + in.get(0).text() + "}")
                        : call(node.op().functionName(), in);
            case ABS ->
                stacks(in)
                        ? atom("\\left|" + in.get(0).text() + "\\right|")
                        : call(node.op().functionName(), in);
            case SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH, EXP, LOG, STEP, SIGN, MIN, MAX ->
                call(node.op().functionName(), in);
        };
    }

    /** What stands for a curve, at whatever argument, among the abbreviations. */
    @API(status = INTERNAL)
    public static Expr anywhere(Curve curve) {
        return Expr.curve(curve, Expr.symbol("#argument"));
    }

    private Piece curve(Expr node, List<Piece> in) {
        String name = names.get(anywhere(node.function()));
        return name == null
                ? call("signal", in)
                : atom(name(name) + brackets(in.get(0).text()));
    }

    /** 1 where a comparison holds and 0 elsewhere; for reading, in Iverson's brackets. */
    private Piece truth(String comparison) {
        return atom(style == Style.FORMULA ? "if(" + comparison + ", 1, 0)" : "[" + comparison + "]");
    }

    /** Whether pieces go into a fraction, a root or the like, inside which no line can break. */
    private boolean stacks(List<Piece> pieces) {
        return style == Style.LATEX && pieces.stream().allMatch(piece -> LatexPage.isUnbroken(piece.text()));
    }

    private Piece power(Piece base, Piece exponent) {
        if (style != Style.LATEX) {
            return new Piece(within(base, Binding.ATOM) + "^" + within(exponent, Binding.POWER), Binding.POWER);
        } else if (!stacks(List.of(exponent))) {
            return call("pow", List.of(base, exponent));
        }
        String lower = stacks(List.of(base)) ? "{" + within(base, Binding.ATOM) + "}" : brackets(base.text());
        return new Piece(lower + "^{" + exponent.text() + "}", Binding.POWER);
    }

    private Piece number(double value) {
        if (value == Math.PI) {
            return atom(style == Style.FORMULA ? "pi" : name("π"));
        }
        String text = Notation.number(value, style == Style.FORMULA ? EXACT_DIGITS : READING_DIGITS);
        return style == Style.LATEX && text.contains("e")
                ? new Piece(text.replace("e", " \\cdot 10^{") + "}", Binding.PRODUCT)
                : atom(text);
    }

    /** For reading, a factor that occurs again becomes a power. */
    private Piece product(Expr node, List<Piece> operands) {
        if (style == Style.FORMULA) {
            return new Piece(
                    times(within(operands.get(0), Binding.PRODUCT), within(operands.get(1), Binding.PRODUCT)),
                    Binding.PRODUCT);
        }
        Map<Factor, Double> factors = new LinkedHashMap<>();
        for (int i = 0; i < operands.size(); i++) {
            Piece operand = operands.get(i);
            (operand.factors().isEmpty() ? Map.of(new Factor(node.operand(i), operand), 1.0) : operand.factors())
                    .forEach((factor, count) -> factors.merge(factor, count, Double::sum));
        }
        String text = factors.entrySet().stream()
                .map(factor -> factor.getValue() == 1
                        ? factor.getKey().piece()
                        : power(factor.getKey().piece(), number(factor.getValue())))
                .map(factor -> within(factor, Binding.PRODUCT))
                .reduce(this::times)
                .orElseThrow();
        return new Piece(text, Binding.PRODUCT, factors);
    }

    private String times(String left, String right) {
        boolean closed = left.endsWith(")") || left.matches("(?s).*[₀-₉]") || left.matches("[0-9.]+");
        String sign = switch (style) {
            case FORMULA -> "*";
            case PLAIN -> closed && !left.contains("/") && right.matches("(?s)[(αβθ].*") ? "" : "·";
            case LATEX ->
                right.matches("(?s)\\{*([0-9]|\\\\text).*") || left.matches("(?s)(.*[^{])?\\\\text\\{[^{}]*}")
                        ? " \\cdot "
                        : "\\,";
        };
        return left + sign + right;
    }

    private Piece call(String function, List<Piece> arguments) {
        return atom((style == Style.LATEX ? "\\mathrm{" + function + "}" : function)
                + brackets(arguments.stream().map(Piece::text).collect(Collectors.joining(", "))));
    }

    private String within(Piece piece, Binding needed) {
        return piece.binding().compareTo(needed) >= 0 ? piece.text() : brackets(piece.text());
    }

    /** Brackets of a fixed size let a line break between them. */
    private String brackets(String text) {
        return style == Style.LATEX && text.contains("\\frac") ? "\\biggl(" + text + "\\biggr)" : "(" + text + ")";
    }

    private static Piece atom(String text) {
        return new Piece(text, Binding.ATOM);
    }
}
