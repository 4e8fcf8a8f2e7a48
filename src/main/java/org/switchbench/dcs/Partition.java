package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.switchbench.expr.Expr;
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
    private final Map<String, SignSet> positiveSides;
    private final List<SwitchingFunction> functions;
    private final Supplier<BaseRegions> baseRegions;
    private final Problem.Severity severity;
    private final List<Problem> problems;

    /** An overlap or a gap that is known to be occupied is reported with the given severity. */
    Partition(
            Model model,
            Surfaces surfaces,
            Supplier<BaseRegions> baseRegions,
            Problem.Severity severity,
            List<Problem> problems) {
        this.model = model;
        this.positiveSides = surfaces.positiveSides();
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
        int known = problems.size();
        List<SignSet> claims = claims(members);
        boolean readable = problems.size() == known;
        List<Expr> alphas = functions.stream().map(SwitchingFunction::alpha).toList();
        List<FilippovSystem.Part> parts = new ArrayList<>();
        NavigableSet<Integer> used = new TreeSet<>();
        SignSet covered = SignSet.NONE;
        SignSet undecided = SignSet.NONE;
        for (int i = 0; i < members.size(); i++) {
            int index = members.get(i);
            Region region = model.regions().get(index);
            SignSet claimed = claims.get(i);
            if (readable && claimed.and(covered) != SignSet.NONE) {
                for (FilippovSystem.Part earlier : parts) {
                    undecided = undecided.or(check(
                            earlier.signs().and(claimed), region, "this region overlaps '" + earlier.name() + "'"));
                }
            }
            SignSet signs = claimed.without(covered);
            String label = region.name().isEmpty() ? Notation.plainName("R#" + (index + 1)) : region.name();
            parts.add(new FilippovSystem.Part(
                    index, label, region.color(), claimed, signs, signs.theta(alphas), fields.get(index)));
            covered = covered.or(claimed);
            used.addAll(claimed.functions());
        }
        if (readable) {
            Region last = model.regions().get(members.get(members.size() - 1));
            undecided = undecided.or(check(
                    covered.not(),
                    last,
                    "no region" + (name.isEmpty() ? "" : " of group '" + name + "'") + " covers the states"));
        }
        return new FilippovSystem(name, List.copyOf(parts), List.copyOf(used), undecided);
    }

    private List<SignSet> claims(List<Integer> members) {
        List<SignSet> claims = new ArrayList<>();
        int otherwise = -1;
        for (int index : members) {
            Formula where = model.regions().get(index).where();
            if (where.text().strip().equals("otherwise")) {
                if (otherwise >= 0) {
                    problems.add(Problem.error(where.key(), "only one region of a group can be 'otherwise'"));
                }
                otherwise = claims.size();
                claims.add(SignSet.NONE);
            } else {
                claims.add(Names.attempt(
                        where, problems, () -> ConditionParser.parse(where.text(), positiveSides), SignSet.NONE));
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
