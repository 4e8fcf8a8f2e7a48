package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;

/** Stewart's reformulation: θ solves min gᵀθ on the simplex, with g = −Sψ and a θ for every base region. */
final class Stewart {
    /** 2^10 multipliers at every stage point is already far beyond what is worth solving. */
    static final int MOST_FUNCTIONS = 10;

    private final SwitchedSystem system;
    private final List<Dcs.Algebraic> algebraics = new ArrayList<>();
    private final List<Dcs.Equation> equations = new ArrayList<>();
    private final List<Dcs.Pair> pairs = new ArrayList<>();
    private final List<Expr> alphas;
    private final List<Simplex> simplices = new ArrayList<>();
    private final Map<Expr, Integer> simplexOf = new HashMap<>();

    /** Each base region's θ, and the values of α in it. */
    private record Simplex(List<Expr> alphas, List<Expr> thetas, List<List<Expr>> corners) {}

    private Stewart(SwitchedSystem system) {
        this.system = system;
        this.alphas = new ArrayList<>(system.alphas());
    }

    static Dcs reformulate(SwitchedSystem system) {
        Optional<String> obstacle = obstacle(system);
        if (obstacle.isPresent()) {
            throw new ModelException(KeyPath.ROOT, obstacle.get() + "; use reformulation = \"heaviside\"");
        }
        Stewart stewart = new Stewart(system);
        blocks(system).forEach(stewart::addSimplex);
        return stewart.finish();
    }

    /** Why Stewart's form cannot be built, if it cannot. */
    static Optional<String> obstacle(SwitchedSystem system) {
        List<Set<Integer>> partners = partners(system);
        for (int j = 0; j < partners.size(); j++) {
            SwitchingFunction function = system.switches().get(j);
            if (!function.kink() && partners.get(j).contains(j)) {
                return Optional.of(
                        "Stewart's form needs a Filippov system, but the dynamics are not linear in the step of '"
                                + function.name() + "'");
            }
        }
        return blocks(system, partners).stream()
                .filter(block -> block.size() > MOST_FUNCTIONS)
                .findFirst()
                .map(block -> "Stewart's form would need 2^" + block.size() + " multipliers, beyond the limit of 2^"
                        + MOST_FUNCTIONS);
    }

    /**
     * By switching function, those on whose α the rates' derivative by its own depends. That is mutual, so the largest
     * group is passed over if it is beyond the limit in any case.
     */
    private static List<Set<Integer>> partners(SwitchedSystem system) {
        List<Expr> alphas = system.alphas();
        List<Expr> asked = new ArrayList<>(alphas);
        system.groups().stream()
                .map(FilippovSystem::functions)
                .filter(functions -> functions.size() > MOST_FUNCTIONS)
                .max(Comparator.comparingInt(List::size))
                .ifPresent(functions -> functions.forEach(j -> asked.set(j, Expr.symbol("unused#"))));
        Derivatives.Sparse slopes = Derivatives.jacobian(system.rates(), asked);
        List<List<Expr>> columns = Lists.map(alphas, unused -> new ArrayList<>());
        for (int k = 0; k < slopes.columns().length; k++) {
            columns.get(slopes.columns()[k]).add(slopes.values().get(k));
        }
        return Lists.map(
                columns,
                column -> Graph.symbols(column).stream()
                        .map(alphas::indexOf)
                        .filter(j -> j >= 0)
                        .collect(Collectors.toSet()));
    }

    /** The sets of switching functions that share a group or multiply each other. A sum of such sets needs no product. */
    static List<List<Integer>> blocks(SwitchedSystem system) {
        return blocks(system, partners(system));
    }

    private static List<List<Integer>> blocks(SwitchedSystem system, List<Set<Integer>> partners) {
        int[] parent = IntStream.range(0, partners.size()).toArray();
        system.groups()
                .forEach(group -> group.functions()
                        .forEach(j -> join(parent, group.functions().get(0), j)));
        for (int j = 0; j < partners.size(); j++) {
            for (int partner : partners.get(j)) {
                join(parent, j, partner);
            }
        }
        return List.copyOf(IntStream.range(0, parent.length)
                .boxed()
                .collect(Collectors.groupingBy(j -> root(parent, j), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static void join(int[] parent, int first, int second) {
        int kept = root(parent, first);
        parent[root(parent, second)] = kept;
    }

    private static int root(int[] parent, int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private void addSimplex(List<Integer> functions) {
        Expr mu = Expr.symbol("μ#" + (simplices.size() + 1));
        List<Expr> psis =
                functions.stream().map(j -> system.switches().get(j).psi()).toList();
        List<Expr> own =
                functions.stream().map(j -> system.switches().get(j).alpha()).toList();
        Expr largest = Expr.sum(psis.stream().map(psi -> Expr.call(Op.ABS, psi)).toList());
        Simplex simplex = new Simplex(own, new ArrayList<>(), new ArrayList<>());
        functions.forEach(j -> alphas.set(j, Expr.ZERO));
        for (int row = 0; row < 1 << functions.size(); row++) {
            Expr theta = Expr.symbol("θ#" + (pairs.size() + 1));
            Expr lambda = Expr.symbol("λ#" + (pairs.size() + 1));
            Expr indicator = Expr.ZERO;
            Expr product = Expr.ONE;
            List<Expr> corner = new ArrayList<>();
            for (int k = 0; k < functions.size(); k++) {
                boolean positive = (row >> (functions.size() - 1 - k) & 1) == 0;
                indicator = positive ? indicator.minus(psis.get(k)) : indicator.plus(psis.get(k));
                product = product.times(positive ? own.get(k) : Expr.ONE.minus(own.get(k)));
                corner.add(positive ? Expr.ONE : Expr.ZERO);
                alphas.set(
                        functions.get(k),
                        alphas.get(functions.get(k)).plus(corner.get(k).times(theta)));
            }
            algebraics.add(new Dcs.Algebraic(theta, Dcs.Role.THETA, 0, Double.POSITIVE_INFINITY, product));
            algebraics.add(Dcs.multiplier(lambda, indicator.plus(largest)));
            equations.add(new Dcs.Equation(indicator.minus(lambda).plus(mu), true));
            pairs.add(new Dcs.Pair(lambda, theta, functions));
            simplex.thetas().add(theta);
            simplex.corners().add(corner);
        }
        algebraics.add(Dcs.unbounded(mu, Dcs.Role.MU, largest));
        equations.add(new Dcs.Equation(Expr.sum(simplex.thetas()).minus(1), false));
        own.forEach(alpha -> simplexOf.put(alpha, simplices.size()));
        simplices.add(simplex);
    }

    private Dcs finish() {
        List<Expr> residuals =
                Graph.substitute(equations.stream().map(Dcs.Equation::residual).toList(), system.alphas(), alphas);
        List<Dcs.Equation> closed = IntStream.range(0, residuals.size())
                .mapToObj(
                        i -> new Dcs.Equation(residuals.get(i), equations.get(i).continuous()))
                .toList();
        return new Dcs(
                system.rates().stream().map(this::rate).toList(),
                List.copyOf(algebraics),
                closed,
                List.copyOf(pairs),
                List.copyOf(alphas));
    }

    /** No term of a rate mixes two simplices, so f = Σ_simplex Σ_i θ_i f(corner i, others 0) − (count − 1) f(0). */
    private Expr rate(Expr rate) {
        List<Expr> read = Graph.symbols(List.of(rate)).stream()
                .filter(simplexOf::containsKey)
                .toList();
        List<Simplex> acting = read.stream()
                .map(simplexOf::get)
                .distinct()
                .sorted()
                .map(simplices::get)
                .toList();
        Expr sum = acting.size() == 1
                ? Expr.ZERO
                : othersOff(rate, read, List.of()).times(1 - acting.size());
        for (Simplex simplex : acting) {
            Expr alone = othersOff(rate, read, simplex.alphas());
            Map<Expr, Expr> weights = new LinkedHashMap<>();
            for (int i = 0; i < simplex.thetas().size(); i++) {
                weights.merge(
                        Graph.substitute(
                                        List.of(alone),
                                        simplex.alphas(),
                                        simplex.corners().get(i))
                                .get(0),
                        simplex.thetas().get(i),
                        Expr::plus);
            }
            for (Map.Entry<Expr, Expr> weighted : weights.entrySet()) {
                sum = sum.plus(weighted.getValue().gate(weighted.getKey()));
            }
        }
        return sum;
    }

    private static Expr othersOff(Expr rate, List<Expr> read, List<Expr> kept) {
        return Graph.substitute(
                rate,
                read.stream()
                        .filter(alpha -> !kept.contains(alpha))
                        .collect(Collectors.toMap(alpha -> alpha, alpha -> Expr.ZERO)));
    }
}
