package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.AsWritten;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;

/**
 * A plane's compiled functions. Their inputs are the states, t, the controls, α, the flags, the algebraic unknowns and the parameters. Its levels are the
 * switching functions, then the gaps of those contacts that move with an axis.
 */
final class Equations {
    final List<Expr> inputs = new ArrayList<>();
    final int firstAlpha;
    final int firstFlag;
    final int firstUnknown;
    final List<Expr> levels = new ArrayList<>();
    final List<String> levelNames = new ArrayList<>();
    final List<Integer> hidden;
    final boolean autonomous;
    final boolean levelsReadUnknowns;

    /** For each level, the coordinates on which it depends. */
    final List<List<Integer>> dependence = new ArrayList<>();

    final Kernel levelKernel;
    final Kernel rateKernel;

    /** ∂ψ/∂(states, t), function after function, each in the order of its {@link #dependence}. */
    final Kernel slopeKernel;

    final int[] firstSlope;

    private final SwitchedSystem system;
    private @Nullable Linearisation linearisation;

    /** The rates and the switching functions, followed by their Jacobian with respect to the states, α and the unknowns. */
    record Linearisation(Kernel kernel, int[] rows, int[] columns) {}

    Equations(Plane plane) {
        system = plane.system();
        List<Expr> coordinates = plane.coordinates();
        inputs.addAll(coordinates);
        inputs.addAll(system.controls());
        firstAlpha = inputs.size();
        inputs.addAll(system.alphas());
        firstFlag = inputs.size();
        inputs.addAll(system.flags());
        firstUnknown = inputs.size();
        inputs.addAll(system.unknowns());
        inputs.addAll(system.parameters());
        addLevels(List.of(coordinates.get(plane.x()), coordinates.get(plane.y())));
        levels.forEach(level -> dependence.add(among(coordinates, reads(List.of(level)))));

        levelsReadUnknowns = !Collections.disjoint(Graph.symbols(levels), system.unknowns());
        autonomous = !needs(system.rates()).contains(system.time());
        List<Expr> seen = Stream.concat(
                        Stream.of(plane.x(), plane.y()), dependence.stream().flatMap(List::stream))
                .filter(i -> i != plane.time())
                .map(system.rates()::get)
                .toList();
        hidden = among(coordinates, needs(seen)).stream()
                .filter(i -> i != plane.x() && i != plane.y())
                .toList();

        List<Expr> slopes = new ArrayList<>();
        firstSlope = new int[system.switches().size() + 1];
        for (int j = 0; j < system.switches().size(); j++) {
            slopes.addAll(Derivatives.gradient(
                    system.switches().get(j).psi(),
                    dependence.get(j).stream().map(coordinates::get).toList()));
            firstSlope[j + 1] = slopes.size();
        }
        levelKernel = Kernel.compile(inputs, levels);
        rateKernel = Kernel.compile(inputs, system.rates());
        slopeKernel = Kernel.compile(inputs, slopes);
    }

    /** A level stands alone: where it holds the α of an earlier function, it gets that function's step instead. */
    private void addLevels(List<Expr> axes) {
        Map<Expr, Expr> steps = new HashMap<>();
        for (SwitchingFunction function : system.switches()) {
            Expr level = Graph.substitute(AsWritten.restored(system, function.psi()), steps);
            steps.put(function.alpha(), Expr.call(Op.STEP, level));
            if (system.surface(levels.size()).canTie()) {
                steps.put(
                        system.surface(levels.size()).tie(),
                        Expr.ONE.minus(Expr.call(Op.ABS, Expr.call(Op.SIGN, level))));
            }
            levels.add(level);
            levelNames.add(function.name());
        }
        for (MechanicalSystem.Contact contact : system.contacts()) {
            if (Graph.dependsOn(contact.gap(), axes)) {
                levels.add(Graph.substitute(contact.gap(), steps));
                levelNames.add(contact.name());
            }
        }
    }

    /** The symbols of the levels and of some rates. Controls are functions of time. */
    private Set<Expr> needs(List<Expr> rates) {
        Set<Expr> used = reads(Lists.join(levels, rates));
        if (!Collections.disjoint(used, system.controls())) {
            used.add(system.time());
        }
        return used;
    }

    /** The symbols of some expressions, and through an unknown those of the algebraic equations and their surfaces. */
    private Set<Expr> reads(List<Expr> expressions) {
        Set<Expr> used = new HashSet<>(Graph.symbols(expressions));
        if (!Collections.disjoint(used, system.unknowns())) {
            used.addAll(Graph.symbols(system.equations()));
            for (int j = system.switches().size() - 1; j >= 0; j--) {
                used.addAll(used.contains(system.alphas().get(j)) ? Graph.symbols(List.of(levels.get(j))) : Set.of());
            }
        }
        return used;
    }

    private static List<Integer> among(List<Expr> coordinates, Set<Expr> symbols) {
        return IntStream.range(0, coordinates.size())
                .filter(i -> symbols.contains(coordinates.get(i)))
                .boxed()
                .toList();
    }

    synchronized Linearisation linearisation() {
        if (linearisation == null) {
            List<Expr> outputs = new ArrayList<>(system.rates());
            outputs.addAll(system.psis());
            Derivatives.Sparse jacobian =
                    Derivatives.jacobian(outputs, Lists.join(system.states(), system.alphas(), system.unknowns()));
            outputs.addAll(jacobian.values());
            linearisation = new Linearisation(Kernel.compile(inputs, outputs), jacobian.rows(), jacobian.columns());
        }
        return linearisation;
    }
}
