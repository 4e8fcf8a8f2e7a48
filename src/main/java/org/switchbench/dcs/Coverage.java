package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;

/**
 * Finds which sets of sign patterns meet, and whether they leave any out, counting only patterns that agree with the
 * order of some parallel surfaces. Like a k-d tree, it halves the space at the middle surface until no set tells the
 * rest apart, so n strips take n log n steps.
 */
final class Coverage {
    /** What is left of a set within a box. */
    private record Claim(int index, SignSet set) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Claim that && index == that.index && set.equals(that.set);
        }

        @Override
        public int hashCode() {
            return 31 * index + set.hashCode();
        }
    }

    private final List<ParallelSurfaces> families;
    private final List<Map<Integer, Integer>> ranks = new ArrayList<>();
    private final List<BitSet> overlapped;
    private final Set<List<Claim>> seen = new HashSet<>();
    private final List<SignSet> gaps = new ArrayList<>();

    Coverage(List<SignSet> sets, List<ParallelSurfaces> families) {
        this.families = families;
        for (ParallelSurfaces family : families) {
            Map<Integer, Integer> rank = new HashMap<>();
            family.levels().forEach(level -> rank.put(level.function(), rank.size()));
            ranks.add(rank);
        }
        overlapped = Lists.map(sets, unused -> new BitSet());
        search(Lists.tabulate(sets.size(), i -> new Claim(i, sets.get(i))), SignSet.ALL);
    }

    /** The earlier sets that one meets. */
    BitSet overlapped(int index) {
        return overlapped.get(index);
    }

    /** Some of the patterns that no set has, in parts; none only if there are none. */
    List<SignSet> gaps() {
        return gaps;
    }

    /** Whatever the box, the surfaces that pass through it keep all their ordered patterns, so equal claims need one search. */
    private void search(List<Claim> claims, SignSet box) {
        if (!claims.isEmpty() && !seen.add(claims)) {
            return;
        }
        List<NavigableSet<Integer>> inside = Lists.map(families, unused -> new TreeSet<>());
        for (Claim claim : claims) {
            for (int function : claim.set.functions()) {
                for (int f = 0; f < families.size(); f++) {
                    Integer rank = ranks.get(f).get(function);
                    if (rank != null) {
                        inside.get(f).add(rank);
                    }
                }
            }
        }
        int most = 0;
        for (int f = 0; f < families.size(); f++) {
            most = inside.get(f).size() > inside.get(most).size() ? f : most;
        }
        if (families.isEmpty() || inside.get(most).isEmpty()) {
            compare(claims, box);
        } else {
            List<ParallelSurfaces.Level> levels =
                    Lists.map(List.copyOf(inside.get(most)), families.get(most).levels()::get);
            int middle = levels.size() / 2;
            searchSide(claims, box, levels.subList(middle, levels.size()), levels.get(middle), false);
            searchSide(claims, box, levels.subList(0, middle + 1), levels.get(middle), true);
        }
    }

    /** Goes on before a level or beyond it, which settles the same for those that lie behind it. */
    private void searchSide(
            List<Claim> claims,
            SignSet box,
            List<ParallelSurfaces.Level> settled,
            ParallelSurfaces.Level level,
            boolean beyond) {
        Map<Integer, Integer> signs = new HashMap<>();
        settled.forEach(other -> signs.put(other.function(), other.sign(beyond)));
        List<Claim> left = Lists.map(claims, claim -> new Claim(claim.index, claim.set.given(signs)));
        search(
                Lists.filter(left, claim -> claim.set != SignSet.NONE),
                box.and(SignSet.side(level.function(), level.sign(beyond) > 0)));
    }

    /** Here every pattern counts. */
    private void compare(List<Claim> claims, SignSet box) {
        SignSet covered = SignSet.NONE;
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            if (claim.set.and(covered) != SignSet.NONE) {
                BitSet met = overlapped.get(claim.index);
                for (Claim earlier : claims.subList(0, i)) {
                    if (!met.get(earlier.index) && earlier.set.and(claim.set) != SignSet.NONE) {
                        met.set(earlier.index);
                    }
                }
            }
            covered = covered.or(claim.set);
        }
        if (covered != SignSet.ALL) {
            gaps.add(box.without(covered));
        }
    }
}
