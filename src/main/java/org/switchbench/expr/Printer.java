package org.switchbench.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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

    private record Piece(String text, Binding binding) {}

    private final Style style;
    private final Map<Expr, String> names;

    private Printer(Style style, Map<Expr, String> names) {
        this.style = style;
        this.names = names;
    }

    /** Text that the parser reads back to the same values. */
    public static Printer formula() {
        return new Printer(Style.FORMULA, Map.of());
    }

    /** Text for reading, such as {@code α₁ + (1 − α₁)α₂}. */
    public static Printer plain() {
        return new Printer(Style.PLAIN, Map.of());
    }

    /** LaTeX for math mode, with amsmath. */
    public static Printer latex() {
        return new Printer(Style.LATEX, Map.of());
    }

    /** A printer that writes these subexpressions by name, except where one is the whole expression. */
    public Printer naming(Map<Expr, String> abbreviations) {
        return new Printer(style, abbreviations);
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
            case LATEX -> Notation.latexName(name);
        };
    }

    private Piece piece(Expr node, List<Piece> in) {
        String minus = style == Style.PLAIN ? "−" : "-";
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
            case MUL, GATE -> product(within(in.get(0), Binding.PRODUCT), within(in.get(1), Binding.PRODUCT));
            case DIV ->
                new Piece(
                        style == Style.LATEX
                                ? "\\frac{" + in.get(0).text() + "}{"
                                        + in.get(1).text() + "}"
                                : within(in.get(0), Binding.PRODUCT) + "/" + within(in.get(1), Binding.POWER),
                        Binding.PRODUCT);
            case POW ->
                new Piece(
                        style == Style.LATEX
                                ? "{" + within(in.get(0), Binding.ATOM) + "}^{"
                                        + in.get(1).text() + "}"
                                : within(in.get(0), Binding.ATOM) + "^" + within(in.get(1), Binding.POWER),
                        Binding.POWER);
            default -> call(node.op(), in.stream().map(Piece::text).collect(Collectors.joining(", ")));
        };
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

    private Piece product(String left, String right) {
        boolean closed = left.endsWith(")") || left.matches("(?s).*[₀-₉]") || left.matches("[0-9.]+");
        String sign = switch (style) {
            case FORMULA -> "*";
            case PLAIN -> closed && !left.contains("/") && right.matches("(?s)[(αβθ].*") ? "" : "·";
            case LATEX ->
                right.matches("(?s)\\{*([0-9]|\\\\text).*") || left.matches("(?s)(.*[^{])?\\\\text\\{[^{}]*}")
                        ? " \\cdot "
                        : "\\,";
        };
        return new Piece(left + sign + right, Binding.PRODUCT);
    }

    private Piece call(Op op, String arguments) {
        String function = op == Op.CURVE ? "signal" : op.functionName();
        if (style != Style.LATEX) {
            return atom(function + brackets(arguments));
        }
        return atom(
                switch (op) {
                    case SQRT -> "\\sqrt{" + arguments + "}";
                    case ABS -> "\\left|" + arguments + "\\right|";
                    default -> "\\mathrm{" + function + "}" + brackets(arguments);
                });
    }

    private String within(Piece piece, Binding needed) {
        return piece.binding().compareTo(needed) >= 0 ? piece.text() : brackets(piece.text());
    }

    private String brackets(String text) {
        return style == Style.LATEX && text.contains("\\frac") ? "\\left(" + text + "\\right)" : "(" + text + ")";
    }

    private static Piece atom(String text) {
        return new Piece(text, Binding.ATOM);
    }
}
