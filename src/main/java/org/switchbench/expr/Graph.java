package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Walks and rewrites expression graphs. Nothing here recurses, so depth is no limit. */
public final class Graph {
    private Graph() {}

    /** Every node under the roots, once, each after its operands. */
    public static List<Expr> order(List<Expr> roots) {
        return order(roots, node -> true);
    }

    /** The same, without going below the nodes that {@code descend} rejects. */
    @API(status = INTERNAL)
    public static List<Expr> order(List<Expr> roots, Predicate<Expr> descend) {
        List<Expr> order = new ArrayList<>();
        Set<Expr> done = new HashSet<>();
        Deque<Expr> path = new ArrayDeque<>();
        for (Expr root : roots) {
            path.push(root);
            while (!path.isEmpty()) {
                Expr node = path.element();
                Expr next = descend.test(node) ? firstMissing(node, done) : null;
                if (next != null) {
                    path.push(next);
                } else if (done.add(path.pop())) {
                    order.add(node);
                }
            }
        }
        return order;
    }

    private static @Nullable Expr firstMissing(Expr node, Set<Expr> done) {
        for (Expr operand : node.operands()) {
            if (!done.contains(operand)) {
                return operand;
            }
        }
        return null;
    }

    /** The symbols that occur, in order of first use. */
    public static Set<Expr> symbols(List<Expr> roots) {
        Set<Expr> symbols = new LinkedHashSet<>();
        for (Expr node : order(roots)) {
            if (node.op() == Op.SYMBOL) {
                symbols.add(node);
            }
        }
        return symbols;
    }

    public static boolean dependsOn(Expr expression, Collection<Expr> symbols) {
        Set<Expr> occurring = symbols(List.of(expression));
        return symbols instanceof IndexedList<?>
                ? occurring.stream().anyMatch(symbols::contains)
                : !Collections.disjoint(symbols, occurring);
    }

    /** Rebuilds bottom-up: the rule sees each node with its operands already rewritten. */
    public static List<Expr> rewrite(List<Expr> roots, UnaryOperator<Expr> rule) {
        return rebuild(roots, Map.of(), rule);
    }

    /** Replaces nodes, usually symbols, all at once. */
    public static List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
        return rebuild(roots, replacements, UnaryOperator.identity());
    }

    /** Only what changes is noted or made anew, which in a large graph is usually little. */
    private static List<Expr> rebuild(List<Expr> roots, Map<Expr, Expr> replacements, UnaryOperator<Expr> rule) {
        Map<Expr, Expr> changed = new HashMap<>();
        UnaryOperator<Expr> current = node -> changed.getOrDefault(node, node);
        for (Expr node : order(roots)) {
            Expr result = replacements.get(node);
            if (result == null) {
                boolean same = changed.isEmpty() || Collections.disjoint(changed.keySet(), node.operands());
                result = rule.apply(same ? node : node.with(Lists.map(node.operands(), current)));
            }
            if (result != node) {
                changed.put(node, result);
            }
        }
        List<Expr> results = new ArrayList<>(roots);
        results.replaceAll(current);
        return results;
    }

    public static Expr substitute(Expr root, Map<Expr, Expr> replacements) {
        return substitute(List.of(root), replacements).get(0);
    }

    public static List<Expr> substitute(List<Expr> roots, List<Expr> symbols, List<Expr> values) {
        Map<Expr, Expr> replacements = new HashMap<>();
        for (int i = 0; i < symbols.size(); i++) {
            replacements.put(symbols.get(i), values.get(i));
        }
        return substitute(roots, replacements);
    }

    /** Computes something for each node from its operands' results, and returns the roots' results. */
    public static <T> List<T> fold(List<Expr> roots, BiFunction<Expr, List<T>, T> combine) {
        Map<Expr, T> results = new HashMap<>();
        for (Expr node : order(roots)) {
            results.put(node, combine.apply(node, lookUp(node.operands(), results)));
        }
        return lookUp(roots, results);
    }

    static <T> List<T> lookUp(List<Expr> nodes, Map<Expr, T> results) {
        List<T> found = new ArrayList<>(nodes.size());
        for (Expr node : nodes) {
            found.add(Objects.requireNonNull(results.get(node)));
        }
        return found;
    }
}
