package org.switchbench.dcs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Parser;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.model.Unknown;

/** Reads the equations of {@code [algebraic]}, and refuses those that cannot have index 1 whatever their numbers are. */
final class AlgebraicEquations {
    /** By equation, its unknowns in file order. */
    private final List<List<Expr>> held;

    /** By unknown, the equation that determines it. */
    private final Map<Expr, Integer> matched = new HashMap<>();

    private AlgebraicEquations(List<Expr> residuals, List<Expr> unknowns) {
        held = Lists.map(
                residuals,
                residual -> Graph.symbols(List.of(residual)).stream()
                        .filter(unknowns::contains)
                        .sorted(Comparator.comparingInt(unknowns::indexOf))
                        .toList());
    }

    /** The residuals, which are zero where the equations hold. */
    static List<Expr> read(Names names, BiFunction<Expr, KeyPath, Expr> lower, List<Problem> problems) {
        List<Formula> formulas = Lists.map(names.model.unknowns(), Unknown::equation);
        List<Expr> residuals = Lists.map(
                formulas,
                formula -> Names.attempt(formula, problems, () -> Parser.equation(formula.text(), names), Expr.ZERO));
        AlgebraicEquations equations = new AlgebraicEquations(residuals, names.unknowns);
        for (int i = 0; i < formulas.size() && !SystemBuilder.hasErrors(problems); i++) {
            Set<Expr> tried = new LinkedHashSet<>();
            if (!equations.match(i, tried)) {
                problems.add(Problem.error(
                        formulas.get(i).key(),
                        "the algebraic system is singular: "
                                + (tried.isEmpty()
                                        ? "this equation holds no unknown, so it constrains the states; differentiate it until it holds one"
                                        : "with this one, there are more equations for "
                                                + tried.stream()
                                                        .map(unknown -> "'" + unknown.name() + "'")
                                                        .collect(Collectors.joining(", "))
                                                + " alone than there are unknowns in them")));
            }
        }
        return Lists.tabulate(
                formulas.size(),
                i -> lower.apply(residuals.get(i), formulas.get(i).key()));
    }

    /** Finds an unknown for an equation, if need be by giving another equation another (Kuhn's augmenting path). */
    private boolean match(int equation, Set<Expr> tried) {
        for (Expr unknown : held.get(equation)) {
            if (matched.putIfAbsent(unknown, equation) == null) {
                return true;
            }
        }
        for (Expr unknown : held.get(equation)) {
            if (tried.add(unknown) && match(Objects.requireNonNull(matched.get(unknown)), tried)) {
                matched.put(unknown, equation);
                return true;
            }
        }
        return false;
    }
}
