package org.switchbench.dcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.switchbench.expr.Lexer;
import org.switchbench.model.Formula;
import org.switchbench.model.Problem;

/** Puts named formulas in an order in which each comes after those that it uses. */
final class DefinitionOrder {
    private DefinitionOrder() {}

    /** The order. Each cycle is reported, and is broken where it closes. */
    static Set<String> of(Map<String, Formula> formulas, List<Problem> problems) {
        Map<String, Deque<Lexer.Token>> waiting = new HashMap<>();
        formulas.forEach((name, formula) -> waiting.put(name, uses(formula, formulas.keySet())));
        Set<String> order = new LinkedHashSet<>();
        Set<String> started = new HashSet<>();
        List<String> path = new ArrayList<>();
        for (String root : formulas.keySet()) {
            if (started.add(root)) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                String name = path.get(path.size() - 1);
                Lexer.Token used = Objects.requireNonNull(waiting.get(name)).poll();
                if (used == null) {
                    order.add(path.remove(path.size() - 1));
                } else if (started.add(used.text())) {
                    path.add(used.text());
                } else if (!order.contains(used.text())) {
                    String cycle = String.join(" → ", path.subList(path.indexOf(used.text()), path.size())) + " → "
                            + used.text();
                    problems.add(new Problem(
                            Problem.Severity.ERROR,
                            Objects.requireNonNull(formulas.get(name)).key(),
                            used.start(),
                            used.end(),
                            "the definitions form a cycle: " + cycle));
                }
            }
        }
        return order;
    }

    private static Deque<Lexer.Token> uses(Formula formula, Set<String> names) {
        List<Lexer.Token> tokens = Lexer.tokens(formula.text());
        Deque<Lexer.Token> uses = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i + 1 < tokens.size(); i++) {
            Lexer.Token token = tokens.get(i);
            if (names.contains(token.text()) && !tokens.get(i + 1).is("(") && seen.add(token.text())) {
                uses.add(token);
            }
        }
        return uses;
    }
}
