package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apiguardian.api.API;

/**
 * {@link Graph#fold} with a memory, for expressions that come one at a time: what they share is worked out once. Any
 * thread may use it.
 */
@API(status = INTERNAL)
public final class Fold<T> {
    private final BiFunction<Expr, List<T>, T> combine;
    private final Map<Expr, T> results = new HashMap<>();

    public Fold(BiFunction<Expr, List<T>, T> combine) {
        this.combine = combine;
    }

    /** Like {@link Graph#substitute}. The replacements must not change after the first use. */
    public static Fold<Expr> substituting(Map<Expr, Expr> replacements) {
        return new Fold<>((node, operands) -> {
            Expr replacement = replacements.get(node);
            return replacement != null ? replacement : node.with(operands);
        });
    }

    public synchronized T of(Expr root) {
        for (Expr node : Graph.order(List.of(root), part -> !results.containsKey(part))) {
            if (!results.containsKey(node)) {
                results.put(node, combine.apply(node, Graph.lookUp(node.operands(), results)));
            }
        }
        return Objects.requireNonNull(results.get(root));
    }
}
