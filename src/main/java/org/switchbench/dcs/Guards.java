package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;

/** Which events watch which switching functions. */
@API(status = INTERNAL)
public final class Guards {
    private Guards() {}

    /** The events, by index, whose condition compares a switching function. */
    public static List<Integer> of(SwitchedSystem system, int function) {
        return function < system.alphas().size()
                ? system.guards().getOrDefault(system.alphas().get(function), List.of())
                : List.of();
    }

    /** By symbol, the events whose condition holds it. */
    static Map<Expr, List<Integer>> bySymbol(List<EventRule> events) {
        List<Expr> conditions = EventRule.conditions(events);
        Map<Expr, List<Integer>> readers = new HashMap<>();
        for (int e = 0; e < conditions.size(); e++) {
            for (Expr symbol : Graph.symbols(List.of(conditions.get(e)))) {
                readers.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(e);
            }
        }
        readers.replaceAll((symbol, list) -> List.copyOf(list));
        return readers;
    }
}
