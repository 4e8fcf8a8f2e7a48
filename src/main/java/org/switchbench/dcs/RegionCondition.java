package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.model.Formula;

/**
 * A region's {@code where}.
 *
 * @param signs the sign patterns in which it holds
 * @param exact its value in terms of α and ties; null if it only compares named switching functions with 0 by &lt; and
 *     &gt;, which describes an open set and leaves the surfaces to Filippov's rule
 */
record RegionCondition(SignSet signs, @Nullable Expr exact) {
    /** From the text and what it was read as. It adds the surfaces that are new. */
    static RegionCondition read(Formula where, Expr condition, Surfaces surfaces) {
        List<Expr> compared = new ArrayList<>();
        SignSet signs = signs(condition, psi -> {
            compared.add(psi);
            return surfaces.positiveSide(surfaces.lower(psi, where.key()), where.key());
        });
        boolean open = compared.stream().allMatch(surfaces::isNamed)
                && Lexer.tokens(where.text()).stream().noneMatch(token -> token.is("<=") || token.is(">="));
        return new RegionCondition(signs, open ? null : surfaces.lower(condition, where.key()));
    }

    private static SignSet signs(Expr condition, Function<Expr, SignSet> positive) {
        Map<Expr, SignSet> sets = new HashMap<>();
        for (Expr node : Graph.order(List.of(condition), part -> part.op() == Op.AND || part.op() == Op.OR)) {
            if (node.op() == Op.AND || node.op() == Op.OR) {
                List<SignSet> both = Lists.map(node.operands(), part -> Objects.requireNonNull(sets.get(part)));
                sets.put(
                        node,
                        node.op() == Op.AND
                                ? both.get(0).and(both.get(1))
                                : both.get(0).or(both.get(1)));
            } else {
                sets.put(
                        node,
                        !node.isConstant()
                                ? positive.apply(node.operand(0))
                                : node.isZero() ? SignSet.NONE : SignSet.ALL);
            }
        }
        return Objects.requireNonNull(sets.get(condition));
    }
}
