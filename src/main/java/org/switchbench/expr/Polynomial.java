package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An expression multiplied out over its atoms: its symbols and whatever in it is not polynomial. Two spellings of one
 * polynomial give the same terms, which is how one surface written twice is recognised.
 *
 * @param terms the coefficient of each monomial, which maps atoms to their powers; none is zero
 */
public record Polynomial(Map<Map<Expr, Integer>, Double> terms) {
    /** A product with more terms than this stays an atom, which keeps the work small. */
    private static final int MOST_TERMS = 200;

    private static final int HIGHEST_POWER = 8;

    /** Coefficients that agree to a few roundings are equal. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    public static Polynomial of(Expr expression) {
        return Graph.fold(List.of(expression), Polynomial::expand).get(0);
    }

    /** For many expressions that may share parts. */
    @API(status = INTERNAL)
    public static Fold<Polynomial> expanding() {
        return new Fold<>(Polynomial::expand);
    }

    private static Polynomial expand(Expr node, List<Polynomial> in) {
        Polynomial expanded = switch (node.op()) {
            case CONSTANT -> constant(node.value());
            case ADD -> in.get(0).plus(in.get(1));
            case SUB -> in.get(0).plus(in.get(1).scaled(-1));
            case NEG -> in.get(0).scaled(-1);
            case MUL, GATE -> in.get(0).times(in.get(1));
            case DIV ->
                node.operand(1).isConstant()
                        ? in.get(0).scaled(1 / node.operand(1).value())
                        : in.get(0).times(atom(Expr.ONE.dividedBy(node.operand(1))));
            case POW -> in.get(0).power(node.operand(1));
            case SYMBOL,
                    CURVE,
                    SIN,
                    COS,
                    TAN,
                    ASIN,
                    ACOS,
                    ATAN,
                    ATAN2,
                    SINH,
                    COSH,
                    TANH,
                    EXP,
                    LOG,
                    SQRT,
                    STEP,
                    SIGN,
                    ABS,
                    MIN,
                    MAX,
                    FLAG,
                    TABLE,
                    FLOOR,
                    WHOLE,
                    ABOVE,
                    AT_LEAST,
                    AND,
                    OR,
                    LATCH -> null;
        };
        return expanded == null || expanded.terms.size() > MOST_TERMS ? atom(node) : expanded;
    }

    private static Polynomial constant(double value) {
        return new Polynomial(value == 0 ? Map.of() : Map.of(Map.of(), value));
    }

    private static Polynomial atom(Expr node) {
        return new Polynomial(Map.of(Map.of(node, 1), 1.0));
    }

    public Polynomial scaled(double factor) {
        Map<Map<Expr, Integer>, Double> scaled = new LinkedHashMap<>(terms);
        scaled.replaceAll((monomial, coefficient) -> factor * coefficient);
        return new Polynomial(scaled);
    }

    private Polynomial plus(Polynomial other) {
        Map<Map<Expr, Integer>, Double> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    private static void add(Map<Map<Expr, Integer>, Double> sum, Map<Expr, Integer> monomial, double coefficient) {
        double known = sum.getOrDefault(monomial, 0.0);
        if (close(known, -coefficient)) {
            sum.remove(monomial);
        } else {
            sum.put(monomial, known + coefficient);
        }
    }

    private @Nullable Polynomial times(Polynomial other) {
        if (terms.size() * other.terms.size() > MOST_TERMS) {
            return null;
        }
        Map<Map<Expr, Integer>, Double> product = new LinkedHashMap<>();
        terms.forEach((left, a) -> other.terms.forEach((right, b) -> {
            Map<Expr, Integer> monomial = new HashMap<>(left);
            right.forEach((atom, power) -> monomial.merge(atom, power, Integer::sum));
            add(product, monomial, a * b);
        }));
        return new Polynomial(product);
    }

    private @Nullable Polynomial power(Expr exponent) {
        double power = exponent.value();
        if (!exponent.isConstant() || power != Math.rint(power) || power < 0 || power > HIGHEST_POWER) {
            return null;
        }
        Polynomial product = constant(1);
        for (int i = 0; i < power && product != null; i++) {
            product = product.times(this);
        }
        return product;
    }

    private static boolean close(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(a);
    }

    /** The number k with this = k · other, or NaN if there is none. */
    public double ratioTo(Polynomial other) {
        if (terms.size() != other.terms.size()) {
            return Double.NaN;
        }
        double first = Double.NaN;
        for (Map.Entry<Map<Expr, Integer>, Double> term : terms.entrySet()) {
            double ratio = term.getValue() / other.terms.getOrDefault(term.getKey(), Double.NaN);
            first = Double.isNaN(first) ? ratio : first;
            if (!close(ratio, first)) {
                return Double.NaN;
            }
        }
        return first;
    }

    public boolean isConstant() {
        return terms.keySet().stream().allMatch(Map::isEmpty);
    }

    /** Whether it is a constant plus multiples of symbols. */
    public boolean isAffine() {
        return terms.keySet().stream()
                .allMatch(monomial -> monomial.size() <= 1
                        && monomial.entrySet().stream()
                                .allMatch(factor -> factor.getKey().op() == Op.SYMBOL && factor.getValue() == 1));
    }
}
