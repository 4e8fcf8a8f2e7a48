package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Interner;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;

/**
 * A set of sign patterns of the switching functions, as a reduced decision diagram: its size follows the condition that
 * defines it, not the 2^n patterns. Sets are interned, so equal sets are one object.
 */
public final class SignSet {
    private static final int LEAF = Integer.MAX_VALUE;
    private static final Interner<SignSet> SETS = new Interner<>();

    /** Only a contrived condition needs more steps than this, and it must fail rather than hang. */
    private static final int MOST_STEPS = 200_000;

    public static final SignSet ALL = new SignSet(1);
    public static final SignSet NONE = new SignSet(0);

    private final int function;
    private final SignSet above;
    private final SignSet below;
    private final int hash;

    private SignSet(int hash) {
        this.function = LEAF;
        this.above = this;
        this.below = this;
        this.hash = hash;
    }

    private SignSet(int function, SignSet above, SignSet below) {
        this.function = function;
        this.above = above;
        this.below = below;
        this.hash = Integer.rotateLeft((function + 2) * 0x9E3779B1 + above.hash, 15) * 31 + below.hash;
    }

    private static SignSet split(int function, SignSet above, SignSet below) {
        return above == below ? above : SETS.intern(new SignSet(function, above, below));
    }

    /** One side of one switching function. */
    public static SignSet side(int function, boolean positive) {
        return positive ? split(function, ALL, NONE) : split(function, NONE, ALL);
    }

    /** The patterns that match a row of +1, −1 and 0 for either. */
    public static SignSet of(int[] signs) {
        SignSet set = ALL;
        for (int j = signs.length - 1; j >= 0; j--) {
            set = signs[j] == 0 ? set : signs[j] > 0 ? split(j, set, NONE) : split(j, NONE, set);
        }
        return set;
    }

    public SignSet and(SignSet other) {
        return choose(other, NONE, new HashMap<>());
    }

    public SignSet or(SignSet other) {
        return choose(ALL, other, new HashMap<>());
    }

    public SignSet not() {
        return choose(NONE, ALL, new HashMap<>());
    }

    public SignSet without(SignSet other) {
        return other.choose(NONE, this, new HashMap<>());
    }

    /** Joins halves, since joining one set after another would rebuild the whole union each time. */
    static SignSet union(List<SignSet> sets) {
        int half = sets.size() / 2;
        if (half == 0) {
            return sets.isEmpty() ? NONE : sets.get(0);
        }
        return union(sets.subList(0, half)).or(union(sets.subList(half, sets.size())));
    }

    /** What is left to decide once some functions have a sign, +1 or −1. */
    SignSet given(Map<Integer, Integer> signs) {
        return fold(new HashMap<>(Map.of(ALL, ALL, NONE, NONE)), (set, sides) -> {
            Integer sign = signs.get(set.function);
            return sign == null ? split(set.function, sides.get(0), sides.get(1)) : sides.get(sign > 0 ? 0 : 1);
        });
    }

    /** {@code inside} within this set and {@code outside} elsewhere. */
    private SignSet choose(SignSet inside, SignSet outside, Map<List<SignSet>, SignSet> known) {
        if (function == LEAF || inside == outside) {
            return this == ALL ? inside : outside;
        }
        List<SignSet> key = List.of(this, inside, outside);
        SignSet chosen = known.get(key);
        if (chosen == null) {
            if (known.size() > MOST_STEPS) {
                throw new ModelException(
                        KeyPath.of("regions"), "the regions' conditions are too intricate; split them into groups");
            }
            int first = Math.min(function, Math.min(inside.function, outside.function));
            chosen = split(
                    first,
                    given(first, true).choose(inside.given(first, true), outside.given(first, true), known),
                    given(first, false).choose(inside.given(first, false), outside.given(first, false), known));
            known.put(key, chosen);
        }
        return chosen;
    }

    private SignSet given(int first, boolean positive) {
        return function != first ? this : positive ? above : below;
    }

    /** Whether the set holds a pattern or, where a sign is 0 (on that surface), any pattern next to it. */
    public boolean touches(int[] signs) {
        return touches(signs, new HashSet<>());
    }

    private boolean touches(int[] signs, Set<SignSet> seen) {
        if (function == LEAF || !seen.add(this)) {
            return this == ALL;
        }
        return (signs[function] >= 0 && above.touches(signs, seen))
                || (signs[function] <= 0 && below.touches(signs, seen));
    }

    /** Disjoint rows of +1, −1 and 0 for either that make up the set, positive first, and at most {@code limit}. */
    public List<int[]> rows(int functions, int limit) {
        List<int[]> rows = new ArrayList<>();
        collect(new int[functions], rows, limit);
        return rows;
    }

    private void collect(int[] row, List<int[]> rows, int limit) {
        if (this == NONE || rows.size() >= limit) {
            return;
        }
        if (this == ALL) {
            rows.add(row.clone());
            return;
        }
        row[function] = 1;
        above.collect(row, rows, limit);
        row[function] = -1;
        below.collect(row, rows, limit);
        row[function] = 0;
    }

    /** The sum of Π (α_j or 1 − α_j) over the set's base regions, simplified by Shannon's expansion. */
    Expr theta(List<Expr> alphas) {
        return fold(new HashMap<>(Map.of(ALL, Expr.ONE, NONE, Expr.ZERO)), (set, sides) -> {
            Expr alpha = alphas.get(set.function);
            return alpha.times(sides.get(0)).plus(Expr.ONE.minus(alpha).times(sides.get(1)));
        });
    }

    /** The set as a {@code where} condition on the named functions. It must be neither {@link #ALL} nor {@link #NONE}. */
    public String condition(List<String> names) {
        String positive = names.get(function) + " > 0";
        String negative = names.get(function) + " < 0";
        if (above.function == LEAF && below.function == LEAF) {
            return above == ALL ? positive : negative;
        }
        if (above == ALL || below == ALL) {
            return above == ALL
                    ? positive + " or " + below.operand(names, " and ")
                    : negative + " or " + above.operand(names, " and ");
        }
        if (above == NONE || below == NONE) {
            return below == NONE
                    ? positive + " and " + above.operand(names, " or ")
                    : negative + " and " + below.operand(names, " or ");
        }
        return "(" + split(function, above, NONE).condition(names) + ") or ("
                + split(function, NONE, below).condition(names) + ")";
    }

    private String operand(List<String> names, String other) {
        String text = condition(names);
        return text.contains(other) ? "(" + text + ")" : text;
    }

    /** The switching functions on which membership depends. */
    public NavigableSet<Integer> functions() {
        NavigableSet<Integer> functions = new TreeSet<>();
        fold(new HashMap<>(Map.of(ALL, true, NONE, true)), (set, sides) -> functions.add(set.function));
        return functions;
    }

    private <T> T fold(Map<SignSet, T> known, BiFunction<SignSet, List<T>, T> combine) {
        T result = known.get(this);
        if (result == null) {
            result = combine.apply(this, List.of(above.fold(known, combine), below.fold(known, combine)));
            known.put(this, result);
        }
        return result;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignSet that && function == that.function && above == that.above && below == that.below;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
