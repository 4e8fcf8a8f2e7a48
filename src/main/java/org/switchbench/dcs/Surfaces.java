package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;
import org.switchbench.expr.Printer;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.Problem;

/** Collects the distinct switching surfaces of a model, and writes nonsmooth functions in terms of their α. */
final class Surfaces {
    /** Far more than any model that a person writes or that could be solved interactively. */
    static final int MOST = 500;

    private static final int LONGEST_NAME = 24;

    /** A ψ is a positive or a negative multiple of the surface with this index. */
    private record Side(int index, boolean same) {}

    private final Names names;
    private final List<SwitchingFunction> functions = new ArrayList<>();
    private final List<Polynomial> shapes = new ArrayList<>();
    private final Map<String, SignSet> positiveSides = new LinkedHashMap<>();
    private final Set<Expr> coinciding = new LinkedHashSet<>();

    Surfaces(Names names) {
        this.names = names;
    }

    List<SwitchingFunction> functions() {
        return List.copyOf(functions);
    }

    /** Where each named switching function is positive. */
    Map<String, SignSet> positiveSides() {
        return Collections.unmodifiableMap(positiveSides);
    }

    /** Parameters at whose present values two surfaces happen to be one. */
    Set<Expr> coinciding() {
        return coinciding;
    }

    void addNamed(String name, Expr psi, KeyPath key, List<Problem> problems) {
        Polynomial shape = Polynomial.of(names.valued(psi));
        if (!names.valued(psi).isSmooth()) {
            problems.add(Problem.error(
                    key, "a switching function must be smooth; give each piece a name and combine them in 'where'"));
        } else if (shape.terms().isEmpty()) {
            problems.add(Problem.error(key, "this switching function is zero everywhere, so it has no sides"));
        }
        Side side = find(psi, shape, true).orElseGet(() -> add(name, psi, shape, false, key));
        positiveSides.put(name, SignSet.side(side.index(), side.same()));
    }

    /** Rewrites in terms of α, and adds the surfaces that are new. */
    Expr lower(Expr expression, KeyPath key) {
        return rewrite(expression, key);
    }

    /** Rewrites the functions of known surfaces only. It changes nothing here, so any thread may call it. */
    Expr lowerKnown(Expr expression) {
        return rewrite(expression, null);
    }

    private Expr rewrite(Expr expression, @Nullable KeyPath key) {
        if (expression.isSmooth()) {
            return expression;
        }
        Set<Expr> switched = new HashSet<>();
        return Graph.rewrite(List.of(expression), node -> {
                    Expr lowered = node.op().nonsmooth() ? lowerCall(node, key) : gated(node, switched);
                    if (lowered != node || !Collections.disjoint(switched, node.operands())) {
                        switched.add(lowered);
                    }
                    return lowered;
                })
                .get(0);
    }

    /** step(x)·sqrt(x) must be 0, not undefined, for negative x. */
    private Expr gated(Expr node, Set<Expr> switched) {
        if (node.op() == Op.NEG) {
            return gated(node.operand(0), switched).negate();
        }
        if (node.op() == Op.MUL && !Collections.disjoint(switched, node.operands())) {
            int weight = switched.contains(node.operand(0)) ? 0 : 1;
            return node.operand(weight).gate(node.operand(1 - weight));
        }
        if (node.op() == Op.DIV
                && switched.contains(node.operand(0))
                && !names.valued(node.operand(1)).isConstant()) {
            return node.operand(0).gate(Expr.ONE.dividedBy(node.operand(1)));
        }
        return node;
    }

    private Expr lowerCall(Expr call, @Nullable KeyPath key) {
        Expr a = call.operand(0);
        Expr psi = call.operands().size() == 1 ? a : a.minus(call.operand(1));
        Polynomial shape = Polynomial.of(names.valued(psi));
        boolean kink = call.op() != Op.STEP && call.op() != Op.SIGN;
        Optional<Side> side = shape.isConstant() ? Optional.empty() : find(psi, shape, key != null);
        if (side.isEmpty() && (key == null || shape.isConstant())) {
            return call;
        }
        Side found = side.orElseGet(() -> add(nameFor(psi), psi, shape, kink, Objects.requireNonNull(key)));
        SwitchingFunction function = functions.get(found.index());
        if (key != null && !kink) {
            functions.set(
                    found.index(), new SwitchingFunction(function.name(), function.psi(), function.alpha(), false));
        }
        Expr above = found.same() ? function.alpha() : Expr.ONE.minus(function.alpha());
        Expr below = Expr.ONE.minus(above);
        Expr sign = found.same() ? above.times(2).minus(1) : Expr.ONE.minus(below.times(2));
        return switch (call.op()) {
            case STEP -> above;
            case SIGN -> sign;
            case ABS -> sign.times(a);
            case MAX -> above.times(a).plus(below.times(call.operand(1)));
            case MIN -> below.times(a).plus(above.times(call.operand(1)));
            case CONSTANT,
                    SYMBOL,
                    ADD,
                    SUB,
                    MUL,
                    DIV,
                    POW,
                    NEG,
                    GATE,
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
                    SQRT -> throw new IllegalStateException(call + " is smooth");
        };
    }

    private Optional<Side> find(Expr psi, Polynomial shape, boolean record) {
        for (int j = 0; j < functions.size(); j++) {
            double ratio = shape.ratioTo(shapes.get(j));
            if (!Double.isNaN(ratio)) {
                if (record) {
                    noteCoincidence(psi, functions.get(j).psi());
                }
                return Optional.of(new Side(j, ratio > 0));
            }
        }
        return Optional.empty();
    }

    private void noteCoincidence(Expr psi, Expr known) {
        for (Expr parameter : psi == known ? Set.<Expr>of() : Graph.symbols(List.of(psi, known))) {
            if (names.parameters.contains(parameter)) {
                Map<Expr, Expr> moved =
                        Map.of(parameter, parameter.times(Math.E).plus(Math.PI));
                Polynomial first = Polynomial.of(names.valued(Graph.substitute(psi, moved)));
                if (Double.isNaN(first.ratioTo(Polynomial.of(names.valued(Graph.substitute(known, moved)))))) {
                    coinciding.add(parameter);
                }
            }
        }
    }

    private Side add(String name, Expr psi, Polynomial shape, boolean kink, KeyPath key) {
        if (functions.size() == MOST) {
            throw new ModelException(key, "the model has more switching functions than the limit of " + MOST);
        }
        functions.add(new SwitchingFunction(name, psi, SwitchingFunction.alphaSymbol(functions.size()), kink));
        shapes.add(shape);
        return new Side(functions.size() - 1, true);
    }

    private String nameFor(Expr psi) {
        Map<Expr, String> abbreviations = names.abbreviations();
        String text = abbreviations.containsKey(psi)
                ? abbreviations.get(psi)
                : Printer.formula().naming(abbreviations).print(psi);
        return text.length() > LONGEST_NAME || text.contains("#")
                ? Notation.plainName("ψ#" + (functions.size() + 1))
                : text;
    }
}
