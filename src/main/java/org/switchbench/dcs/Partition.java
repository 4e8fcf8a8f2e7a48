package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.Problem;
import org.switchbench.model.Region;

/** Makes a group's regions into a Filippov system, and finds where they overlap or leave a gap. */
final class Partition {
    /** More doubtful patterns than this are left undecided, to be found when a trajectory reaches one. */
    private static final int PATTERNS_TESTED = 64;

    /** With no more functions than Stewart's form can take, every pattern is cheap to test, and θ sums to 1 over all. */
    private static final int FEW = Stewart.MOST_FUNCTIONS;

    /** Only the largest families of parallel surfaces are used, since the work can grow with the product of their sizes. */
    private static final int FAMILIES = 3;

    /** Nobody reads more overlaps than this, and n regions can have n²/2. */
    private static final int MOST_FAULTS = 100;

    private final Model model;
    private final Surfaces surfaces;
    private final Map<Integer, RegionCondition> conditions;
    private final List<SwitchingFunction> functions;
    private final Supplier<BaseRegions> baseRegions;
    private final Problem.Severity severity;
    private final List<Problem> problems;
    private final List<Expr> alphas;
    private final Set<KeyPath> unreadable = new HashSet<>();
    private int faults;
    private int checked;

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
        alphas = Lists.map(functions, SwitchingFunction::alpha);
        problems.forEach(problem -> unreadable.add(problem.key()));
    }

    /** The groups in order of first appearance, given each region's field. */
    List<FilippovSystem> groups(List<List<Expr>> fields, Milestones milestones) {
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int r = 0; r < fields.size(); r++) {
            members.computeIfAbsent(model.regions().get(r).group(), unused -> new ArrayList<>())
                    .add(r);
        }
        return members.entrySet().stream()
                .map(group -> group(group.getKey(), group.getValue(), fields, milestones))
                .toList();
    }

    private FilippovSystem group(String name, List<Integer> members, List<List<Expr>> fields, Milestones milestones) {
        List<SignSet> claims = claims(members);
        boolean readable = members.stream()
                .noneMatch(index ->
                        unreadable.contains(model.regions().get(index).where().key()));
        NavigableSet<Integer> used = new TreeSet<>();
        claims.forEach(claimed -> used.addAll(claimed.functions()));
        List<ParallelSurfaces> families = families(used);
        // What is left over meets no other region, and leaves no gap.
        Coverage coverage = new Coverage(
                Lists.tabulate(
                        members.size(), i -> conditions.containsKey(members.get(i)) ? claims.get(i) : SignSet.NONE),
                families);
        List<FilippovSystem.Part> parts = new ArrayList<>();
        List<SignSet> undecided = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            int index = members.get(i);
            Region region = model.regions().get(index);
            SignSet claimed = claims.get(i);
            SignSet signs = claimed;
            milestones.reached("overlaps and gaps", (double) checked++ / fields.size());
            BitSet met = coverage.overlapped(i);
            for (int k = met.nextSetBit(0); k >= 0; k = met.nextSetBit(k + 1)) {
                FilippovSystem.Part earlier = parts.get(k);
                signs = signs.without(earlier.claimed());
                if (readable && faults < MOST_FAULTS && !apart(earlier, claimed)) {
                    undecided.add(check(
                            earlier.signs().and(claimed), region, "this region overlaps '" + earlier.name() + "'"));
                }
            }
            String label = region.name().isEmpty() ? Notation.plainName("R#" + (index + 1)) : region.name();
            parts.add(new FilippovSystem.Part(
                    index, label, region.color(), claimed, signs, signs.theta(alphas), fields.get(index)));
        }
        if (readable && !coverage.gaps().isEmpty() && members.stream().allMatch(conditions::containsKey)) {
            Region last = model.regions().get(members.get(members.size() - 1));
            String fault = "no region" + (name.isEmpty() ? "" : " of group '" + name + "'") + " covers the states";
            undecided.add(checkGaps(coverage.gaps(), claims, families, last, fault));
        }
        return new FilippovSystem(name, withTies(parts), List.copyOf(used), SignSet.union(undecided));
    }

    /** A condition has far fewer rows than what earlier regions have left of it, so it is the cheaper to rule out. */
    private boolean apart(FilippovSystem.Part earlier, SignSet claimed) {
        if (earlier.signs() == earlier.claimed()) {
            return false;
        }
        List<int[]> rows = earlier.claimed().and(claimed).rows(functions.size(), PATTERNS_TESTED + 1);
        return rows.size() <= PATTERNS_TESTED
                && rows.stream().allMatch(row -> baseRegions.get().occupancy(row) == Occupancy.EMPTY);
    }

    private List<ParallelSurfaces> families(NavigableSet<Integer> used) {
        return used.size() <= FEW
                ? List.of()
                : ParallelSurfaces.among(used, baseRegions.get()::shape).stream()
                        .filter(family -> family.levels().size() > 1)
                        .limit(FAMILIES)
                        .toList();
    }

    /** A gap between parallel surfaces is named by the nearest of them, and found without the union of all claims. */
    private SignSet checkGaps(
            List<SignSet> gaps, List<SignSet> claims, List<ParallelSurfaces> families, Region at, String fault) {
        for (SignSet gap : gaps.subList(0, families.isEmpty() ? 0 : Math.min(gaps.size(), PATTERNS_TESTED))) {
            int[] row = gap.rows(functions.size(), 1).get(0);
            families.forEach(family -> family.tighten(row));
            if (baseRegions.get().occupancy(row) == Occupancy.OCCUPIED) {
                report(at, fault, row);
                return severity == Problem.Severity.ERROR
                        ? gap
                        : SignSet.union(claims).not();
            }
        }
        return check(SignSet.union(claims).not(), at, fault);
    }

    private void report(Region at, String fault, int[] row) {
        problems.add(new Problem(severity, at.where().key(), -1, -1, fault + describe(row, functions)));
        faults += severity == Problem.Severity.ERROR ? 1 : 0;
    }

    /**
     * At a tie each region counts as its condition c says, and what is left over is shared as in sliding:
     * θ becomes c + (1 − Σ c) θ.
     */
    private List<FilippovSystem.Part> withTies(List<FilippovSystem.Part> parts) {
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
                    unreadable.add(where.key());
                }
                otherwise = claims.size();
                claims.add(SignSet.NONE);
            } else {
                claims.add(condition.signs());
            }
        }
        if (otherwise >= 0) {
            claims.set(otherwise, SignSet.union(claims).not());
        }
        return claims;
    }

    /** Reports the first faulty pattern that is not empty, and returns those that could not be shown empty. */
    private SignSet check(SignSet faulty, Region at, String fault) {
        SignSet open = faulty;
        for (int[] row : faulty.rows(functions.size(), PATTERNS_TESTED)) {
            Occupancy occupancy = baseRegions.get().occupancy(row);
            if (occupancy == Occupancy.OCCUPIED) {
                report(at, fault, row);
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
