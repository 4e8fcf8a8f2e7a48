package org.switchbench.dcs;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Branches;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Fold;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.model.KeyPath;

/** Writes nonsmooth functions in terms of the α of {@link Surfaces}. */
final class Lowering {
    /** Conditions that share more surfaces than this are combined as if they shared none. */
    private static final int MOST_SHARED = 6;

    private final Names names;
    private final Surfaces surfaces;
    private final Set<Expr> switched = new HashSet<>();
    private final Fold<Expr> lowered = new Fold<>(this::lower);
    private @Nullable KeyPath key;

    /** It remembers what it has written, so all its calls must have a key, or none. */
    Lowering(Names names, Surfaces surfaces) {
        this.names = names;
        this.surfaces = surfaces;
    }

    /** Whether a nonsmooth function is continuous. */
    static boolean isKink(Expr call) {
        return call.op() == Op.ABS
                || call.op() == Op.MIN
                || call.op() == Op.MAX
                || (call.op() == Op.TABLE && !call.function().isStepwise());
    }

    /** Without a key to blame it adds no surfaces, and leaves the functions of unknown ones as they are. */
    Expr of(Expr expression, @Nullable KeyPath blamed) {
        key = blamed;
        return expression.isSmooth() ? expression : lowered.of(expression);
    }

    private Expr lower(Expr written, List<Expr> operands) {
        if (written.isSmooth()) {
            return written;
        }
        Expr node = written.with(operands);
        Expr result = node.op().nonsmooth() ? call(node) : gated(node);
        if (result != node || !Collections.disjoint(switched, node.operands())) {
            switched.add(result);
        }
        return result;
    }

    /** step(x)·sqrt(x) must be 0, not undefined, for negative x. */
    private Expr gated(Expr node) {
        if (node.op() == Op.NEG) {
            return gated(node.operand(0)).negate();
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

    private Expr call(Expr call) {
        Expr a = call.operand(0);
        Expr b = call.operand(call.operands().size() - 1);
        return switch (call.op()) {
            case STEP -> on(a, call, side -> side.above());
            case SIGN -> on(a, call, Surfaces.Side::sign);
            case ABS -> on(a, call, side -> side.sign().times(a));
            case MAX ->
                on(
                        a.minus(b),
                        call,
                        side -> side.above().times(a).plus(side.below().times(b)));
            case MIN ->
                on(
                        a.minus(b),
                        call,
                        side -> side.below().times(a).plus(side.above().times(b)));
            // At a tie α = ½.
            case ABOVE -> on(a, call, side -> side.above().minus(tie(side).times(0.5)));
            case AT_LEAST -> on(a, call, side -> side.above().plus(tie(side).times(0.5)));
            case AND, OR -> combine(call.op(), a, b);
            case FLOOR -> noted(floor(call), call);
            case TABLE -> noted(table(call), call);
            case LATCH -> Objects.requireNonNullElse(surfaces.latch(call, key), call);
            case CONSTANT,
                    SYMBOL,
                    FLAG,
                    ADD,
                    SUB,
                    MUL,
                    DIV,
                    POW,
                    NEG,
                    GATE,
                    CURVE,
                    WHOLE,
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

    private Expr noted(Expr lowered, Expr call) {
        if (key != null && lowered != call) {
            surfaces.origins().put(lowered, call);
        }
        return lowered;
    }

    private Expr on(Expr psi, Expr call, Function<Surfaces.Side, Expr> value) {
        return surfaces.sideOf(psi, call, key).map(value).orElse(call);
    }

    private Expr tie(Surfaces.Side side) {
        return surfaces.tie(side.index(), key != null);
    }

    /** ⌊e⌋ is even where sin(π e) > 0. Either value holds for half a unit beyond its own interval. */
    private Expr floor(Expr call) {
        Expr e = call.operand(0);
        Expr even = Expr.call(Op.WHOLE, e.plus(0.5).times(0.5)).times(2);
        Expr odd = Expr.call(Op.WHOLE, e.minus(0.5).times(0.5)).times(2).plus(1);
        return on(
                Expr.call(Op.SIN, e.times(Math.PI)),
                call,
                side -> side.above()
                        .times(even)
                        .plus(side.below().times(odd))
                        .plus(tie(side).times(0.5)));
    }

    /** At a knot, a table of steps has the value that starts there. */
    private Expr table(Expr call) {
        Expr e = call.operand(0);
        Branches branches = Branches.of(call.function());
        Expr angle = Expr.curve(branches.count(), e).times(Math.PI);
        return on(Expr.call(Op.SIN, angle), call, side -> {
            Expr even = isKink(call)
                    ? side.above()
                    : side.above()
                            .plus(tie(side).times(Expr.call(Op.COS, angle)).times(0.5));
            return even.times(Expr.curve(branches.even(), e))
                    .plus(Expr.ONE.minus(even).times(Expr.curve(branches.odd(), e)));
        });
    }

    /** Filippov's weights are linear in each α, so a surface that both conditions read is taken side by side. */
    private Expr combine(Op op, Expr a, Expr b) {
        Set<Expr> shared = Graph.symbols(List.of(a));
        shared.retainAll(Graph.symbols(List.of(b)));
        List<Integer> indices = surfaces.indicesOf(shared);
        if (indices.isEmpty()
                || indices.size() > MOST_SHARED
                || !names.valued(a).isSmooth()
                || !names.valued(b).isSmooth()) {
            return op == Op.AND ? a.gate(b) : a.plus(Expr.ONE.minus(a).gate(b));
        }
        Expr alpha = SwitchingFunction.alphaSymbol(indices.get(0));
        Expr tie = surfaces.tie(indices.get(0), false);
        List<Expr> cases = Lists.map(List.of(1.0, 0.0, 0.5), value -> {
            List<Expr> given = Graph.substitute(
                    List.of(a, b),
                    Map.of(alpha, Expr.constant(value), tie, value == 0.5 && !tie.isZero() ? Expr.ONE : Expr.ZERO));
            return combine(op, given.get(0), given.get(1));
        });
        return alpha.times(cases.get(0))
                .plus(Expr.ONE.minus(alpha).times(cases.get(1)))
                .plus(tie.times(
                        cases.get(2).minus(cases.get(0).plus(cases.get(1)).times(0.5))));
    }
}
