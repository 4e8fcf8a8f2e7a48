package org.switchbench.project.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.ExprException;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;
import org.switchbench.model.Formula;
import org.switchbench.model.Problem;

/** The parameters' values, and those of expressions in them. A value that fails is NaN, and is reported once. */
final class Constants implements Scope {
    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Formula> parameters;
    private final Set<String> variables;
    private final Findings findings;

    /** Evaluates the parameters, each after those that it uses. {@code variables} are the model's other names. */
    Constants(Map<String, Formula> parameters, Set<String> variables, Findings findings) {
        this.parameters = parameters;
        this.variables = variables;
        this.findings = findings;
        Map<String, List<String>> uses = new LinkedHashMap<>();
        parameters.forEach((name, formula) -> uses.put(name, used(formula)));
        uses.keySet().forEach(name -> resolve(name, uses));
    }

    /** A depth-first walk with a stack of its own, since a chain of parameters may be long. */
    private void resolve(String first, Map<String, List<String>> uses) {
        List<String> chain = new ArrayList<>(List.of(first));
        while (!chain.isEmpty()) {
            String name = chain.get(chain.size() - 1);
            Formula formula = Objects.requireNonNull(parameters.get(name));
            String next = uses.getOrDefault(name, List.of()).stream()
                    .filter(other -> !values.containsKey(other))
                    .findFirst()
                    .orElse(null);
            if (values.containsKey(name)) {
                chain.remove(chain.size() - 1);
            } else if (next == null) {
                values.put(name, evaluate(formula));
            } else if (chain.contains(next)) {
                String cycle = String.join(" → ", chain.subList(chain.indexOf(next), chain.size()));
                findings.error(formula.key(), "a parameter cannot depend on itself: " + cycle + " → " + next);
                values.put(name, Double.NaN);
            } else {
                chain.add(next);
            }
        }
    }

    private List<String> used(Formula formula) {
        return Lexer.tokens(formula.text()).stream()
                .filter(token -> token.kind() == Lexer.Kind.NAME && parameters.containsKey(token.text()))
                .map(Lexer.Token::text)
                .distinct()
                .toList();
    }

    double parameter(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    double evaluate(Formula formula) {
        try {
            Expr expression = Parser.parse(formula.text(), this);
            double value = expression.isConstant() ? expression.value() : Evaluator.evaluate(expression, values);
            if (!Double.isFinite(value) && used(formula).stream().allMatch(name -> !Double.isNaN(parameter(name)))) {
                findings.error(formula.key(), "this has no finite value");
            }
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (ExprException mistake) {
            findings.add(new Problem(
                    Problem.Severity.ERROR, formula.key(), mistake.start(), mistake.end(), mistake.getMessage()));
            return Double.NaN;
        }
    }

    @Override
    public @Nullable Expr lookup(String name) {
        Double value = values.get(name);
        if (value != null) {
            return value.isNaN() ? Expr.symbol(name) : Expr.constant(value);
        } else if (variables.contains(name)) {
            throw new ExprException("only parameters may be used here, and '" + name + "' is not one");
        }
        return null;
    }

    @Override
    public Collection<String> names() {
        return parameters.keySet();
    }
}
