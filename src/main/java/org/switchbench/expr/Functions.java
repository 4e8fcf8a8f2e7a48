package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.switchbench.expr.Lexer.Token;

/** The functions that a formula may call, and what each call stands for. */
@API(status = INTERNAL)
public final class Functions {
    /** Takes its arguments between these counts. */
    private record Function(int least, int most, BiFunction<List<Expr>, Scope, Expr> meaning) {}

    private static final Map<String, Function> ALL = new LinkedHashMap<>();
    private static final List<String> COUNTS = List.of("", "one", "two", "three", "four");

    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("ln", "log"),
            Map.entry("sgn", "sign"),
            Map.entry("signum", "sign"),
            Map.entry("heaviside", "step"),
            Map.entry("arcsin", "asin"),
            Map.entry("arccos", "acos"),
            Map.entry("arctan", "atan"),
            Map.entry("ifelse", "if"),
            Map.entry("if_else", "if"),
            Map.entry("where", "if"),
            Map.entry("piecewise", "if"),
            Map.entry("sat", "clamp"),
            Map.entry("saturate", "clamp"),
            Map.entry("clip", "clamp"),
            Map.entry("rem", "mod"),
            Map.entry("fmod", "mod"),
            Map.entry("relay", "hysteresis"));

    static {
        for (Op op : Op.functions()) {
            boolean many = op == Op.MIN || op == Op.MAX;
            define(
                    op.functionName(),
                    op.arity(),
                    many ? Integer.MAX_VALUE : op.arity(),
                    (in, scope) -> op.arity() == 1
                            ? Expr.call(op, in.get(0))
                            : in.stream().reduce((a, b) -> Expr.call(op, a, b)).orElseThrow());
        }
        define(
                "if",
                3,
                3,
                (in, scope) ->
                        in.get(0).gate(in.get(1)).plus(Expr.ONE.minus(in.get(0)).gate(in.get(2))));
        define(
                "ceil",
                1,
                1,
                (in, scope) -> Expr.call(Op.FLOOR, in.get(0).negate()).negate());
        define("round", 1, 1, (in, scope) -> Expr.call(Op.FLOOR, in.get(0).plus(0.5)));
        define("mod", 2, 2, (in, scope) -> mod(in.get(0), in.get(1)));
        define("clamp", 3, 3, Functions::clamp);
        define("deadzone", 3, 3, Functions::deadzone);
        define("hysteresis", 3, 4, Functions::hysteresis);
        define("der", 1, 1, (in, scope) -> scope.der(in.get(0)));
        define("start", 1, 1, (in, scope) -> scope.start(in.get(0)));
    }

    private Functions() {}

    private static void define(String name, int least, int most, BiFunction<List<Expr>, Scope, Expr> meaning) {
        ALL.put(name, new Function(least, most, meaning));
    }

    /** Those that any model may call. */
    public static List<String> names() {
        return ALL.keySet().stream()
                .filter(name -> !name.equals("der") && !name.equals("start"))
                .toList();
    }

    /** Whether a call of this name is the function's even where a signal has the name, as for the format's first ones. */
    public static boolean isReserved(String name) {
        return name.equals("der")
                || Op.functions().stream()
                        .anyMatch(op -> op != Op.FLOOR && op.functionName().equals(name));
    }

    static boolean isTable(String name, Scope scope) {
        return scope.table(name, Expr.ZERO) != null && !isReserved(name);
    }

    /** Refuses a name that cannot be called. */
    static void require(Token name, Scope scope) {
        String text = name.text();
        if (ALL.containsKey(text) || isTable(text, scope)) {
            return;
        } else if (scope.names().contains(text)) {
            throw name.error("'" + text + "' is not a function; to multiply, write " + text + "*(…)");
        } else if (text.equalsIgnoreCase("delay")) {
            throw name.error(
                    "delay() is not available, as a model has no history; approximate the delay by a chain of states, or sample with a clock in [[events]]");
        }
        throw name.error("unknown function '" + text + "'"
                + Spelling.suggestion(OTHER_NAMES.getOrDefault(text.toLowerCase(Locale.ROOT), text), names()));
    }

    /** Throws an {@link ExprException} with no place. */
    static Expr call(String name, List<Expr> arguments, Scope scope) {
        Function function = isTable(name, scope)
                ? new Function(1, 1, (in, unused) -> Objects.requireNonNull(scope.table(name, in.get(0))))
                : Objects.requireNonNull(ALL.get(name));
        if (arguments.size() < function.least || arguments.size() > function.most) {
            throw new ExprException(name + " takes " + COUNTS.get(function.least)
                    + (function.most == function.least + 1 ? " or " + COUNTS.get(function.most) : "")
                    + (function.most == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        return function.meaning.apply(arguments, scope);
    }

    /** a − b ⌊a/b⌋, which has the sign of b. */
    public static Expr mod(Expr a, Expr b) {
        if (b.isZero()) {
            throw new ExprException("division by zero");
        }
        return a.minus(b.times(Expr.call(Op.FLOOR, a.dividedBy(b))));
    }

    private static Expr clamp(List<Expr> in, Scope scope) {
        requireOrdered(in, scope);
        return Expr.call(Op.MIN, Expr.call(Op.MAX, in.get(0), in.get(1)), in.get(2));
    }

    private static Expr deadzone(List<Expr> in, Scope scope) {
        requireOrdered(in, scope);
        return Expr.call(Op.MAX, in.get(0).minus(in.get(2)), Expr.ZERO)
                .plus(Expr.call(Op.MIN, in.get(0).minus(in.get(1)), Expr.ZERO));
    }

    private static Expr hysteresis(List<Expr> in, Scope scope) {
        if (!scope.remembers()) {
            throw new ExprException(
                    "hysteresis() has a memory, which only the model itself keeps; give it a name in [definitions], and use that here");
        }
        requireOrdered(in, scope);
        if (scope.number(in.get(2).minus(in.get(1))) == 0) {
            throw new ExprException("the two thresholds are equal; for no hysteresis, write step(…)");
        }
        double start = in.size() > 3 ? scope.number(in.get(3)) : 0;
        if (start != 0 && start != 1) {
            throw new ExprException("the fourth argument is the value at the start, 0 or 1");
        }
        return Expr.latch(in.get(0).minus(in.get(2)), in.get(0).minus(in.get(1)), start == 1);
    }

    private static void requireOrdered(List<Expr> in, Scope scope) {
        if (scope.number(in.get(2).minus(in.get(1))) < 0) {
            throw new ExprException("the lower limit is above the upper one; the order is value, low, high");
        }
    }
}
