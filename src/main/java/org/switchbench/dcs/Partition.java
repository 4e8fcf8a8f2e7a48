package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Formula;
import org.switchbench.model.Model;
import org.switchbench.model.Problem;
import org.switchbench.model.Region;

/** Makes a group's regions into a Filippov system, and finds where they overlap or leave a gap. */
final class Partition {
    /** More doubtful patterns than this are left undecided, to be found when a trajectory reaches one. */
    private static final int PATTERNS_TESTED = 64;

    private final Model model;
    private final Surfaces surfaces;
    private final Map<Integer, RegionCondition> conditions;
    private final List<SwitchingFunction> functions;
    private final Supplier<BaseRegions> baseRegions;
    private final Problem.Severity severity;
    private final List<Problem> problems;

    /**
     * An overlap or a gap that is known to be occupied is reported with the given severity.
     *
     * @param conditions by region, except for those that are {@code otherwise}
     */
    Partition(
            Model model,
            Surfaces surfaces,
            Map<Integer, RegionCondition> conditions,
            Supplier<BaseRegions> baseRegions,
            Problem.Severity severity,
            List<Problem> problems) {
        this.model = model;
        this.surfaces = surfaces;
        this.conditions = conditions;
        this.functions = surfaces.functions();
        this.baseRegions = baseRegions;
        this.severity = severity;
        this.problems = problems;
    }

    /** The groups in order of first appearance, given each region's field. */
    List<FilippovSystem> groups(List<List<Expr>> fields) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int r = 0; r < fields.size(); r++) {
            members.computeIfAbsent(model.regions().get(r).group(), unused -> new ArrayList<>())
                    .add(r);
        }
        return members.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue(), fields))
                .toList();
    }

    private FilippovSystem group(String name, List<Integer> members, List<List<Expr>> fields) {
        List<SignSet> claims = claims(members);
        boolean readable = members.stream()
                .map(index -> model.regions().get(index).where().key())
                .noneMatch(key ->
                        problems.stream().anyMatch(problem -> problem.key().equals(key)));
        List<Expr> alphas = functions.stream().map(SwitchingFunction::alpha).toList();
        List<FilippovSystem.Part> parts = new ArrayList<>();
        NavigableSet<Integer> used = new TreeSet<>();
        claims.forEach(claimed -> used.addAll(claimed.functions()));
        SignSet possible =
                ParallelSurfaces.possible(used, j -> baseRegions.get().shape(j));
        SignSet covered = SignSet.NONE;
        SignSet undecided = SignSet.NONE;
        for (int i = 0; i < members.size(); i++) {
            int index = members.get(i);
            Region region = model.regions().get(index);
            SignSet claimed = claims.get(i);
            SignSet reached = claimed.and(possible);
            SignSet signs = claimed;
            if (reached.and(covered) != SignSet.NONE) {
                for (FilippovSystem.Part earlier : parts) {
                    if (earlier.claimed().and(reached) != SignSet.NONE) {
                        signs = signs.without(earlier.claimed());
                        undecided = !readable
                                ? undecided
                                : undecided.or(check(
                                        earlier.signs().and(claimed),
                                        region,
                                        "this region overlaps '" + earlier.name() + "'"));
                    }
                }
            }
            String label = region.name().isEmpty() ? Notation.plainName("R#" + (index + 1)) : region.name();
            parts.add(new FilippovSystem.Part(
                    index, label, region.color(), claimed, signs, signs.theta(alphas), fields.get(index)));
            covered = covered.or(reached);
        }
        if (readable && covered != possible) {
            Region last = model.regions().get(members.get(members.size() - 1));
            undecided = undecided.or(check(
                    claims.stream().reduce(SignSet.NONE, SignSet::or).not(),
                    last,
                    "no region" + (name.isEmpty() ? "" : " of group '" + name + "'") + " covers the states"));
        }
        return new FilippovSystem(name, withTies(parts), List.copyOf(used), undecided);
    }

    /**
     * At a tie each region counts as its condition c says, and what is left over is shared as in sliding:
     * θ becomes c + (1 − Σ c) θ.
     */
    private List<FilippovSystem.Part> withTies(List<FilippovSystem.Part> parts) {
        List<Expr> alphas = Lists.map(functions, SwitchingFunction::alpha);
        Map<Integer, Expr> exact = new HashMap<>();
        Expr anyTie = Expr.ZERO;
        for (FilippovSystem.Part part : parts) {
            RegionCondition condition = conditions.get(part.index());
            if (condition != null) {
                exact.put(
                        part.index(),
                        condition.exact() != null
                                ? condition.exact()
                                : part.claimed().theta(alphas));
            }
        }
        for (int j : surfaces.indicesOf(Graph.symbols(List.copyOf(exact.values())))) {
            anyTie = anyTie.plus(Expr.ONE.minus(anyTie).times(surfaces.tie(j, false)));
        }
        Expr rest = Expr.ONE.minus(Expr.sum(List.copyOf(exact.values())));
        boolean otherwise = exact.size() < parts.size();
        Expr unclaimed = otherwise ? Expr.ONE : Expr.ZERO;
        for (Expr claim : exact.values()) {
            unclaimed = unclaimed.times(Expr.ONE.minus(claim));
        }
        Expr last = unclaimed;
        Expr tied = anyTie;
        return Lists.map(
                parts,
                part -> new FilippovSystem.Part(
                        part.index(),
                        part.name(),
                        part.color(),
                        part.claimed(),
                        part.signs(),
                        part.theta()
                                .plus(tied.times(exact.getOrDefault(part.index(), last)
                                        .plus(rest.minus(last).minus(1).times(part.theta())))),
                        part.field()));
    }

    private List<SignSet> claims(List<Integer> members) {
        List<SignSet> claims = new ArrayList<>();
        int otherwise = -1;
        for (int index : members) {
            Formula where = model.regions().get(index).where();
            RegionCondition condition = conditions.get(index);
            if (condition == null) {
                if (otherwise >= 0) {
                    problems.add(Problem.error(where.key(), "only one region of a group can be 'otherwise'"));
                }
                otherwise = claims.size();
                claims.add(SignSet.NONE);
            } else {
                claims.add(condition.signs());
            }
        }
        if (otherwise >= 0) {
            claims.set(
                    otherwise, claims.stream().reduce(SignSet.NONE, SignSet::or).not());
        }
        return claims;
    }

    /** Reports the first faulty pattern that is not empty, and returns those that could not be shown empty. */
    private SignSet check(SignSet faulty, Region at, String fault) {
        SignSet open = faulty;
        for (int[] row : faulty.rows(functions.size(), PATTERNS_TESTED)) {
            Occupancy occupancy = baseRegions.get().occupancy(row);
            if (occupancy == Occupancy.OCCUPIED) {
                problems.add(new Problem(severity, at.where().key(), -1, -1, fault + describe(row, functions)));
                return open;
            }
            open = occupancy == Occupancy.EMPTY ? open.without(SignSet.of(row)) : open;
        }
        for (int[] row : open.rows(functions.size(), 1)) {
            problems.add(Problem.warning(
                    at.where().key(),
                    fault + describe(row, functions) + ", if there are any; a trajectory that gets there stops"));
        }
        return open;
    }

    static String describe(int[] row, List<SwitchingFunction> functions) {
        SignSet set = SignSet.of(row);
        return set == SignSet.ALL
                ? " everywhere"
                : " where "
                        + set.condition(
                                functions.stream().map(SwitchingFunction::name).toList());
    }
}
