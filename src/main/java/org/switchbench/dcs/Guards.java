package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;

/** Which events watch which switching functions. */
@API(status = INTERNAL)
public final class Guards {
    private Guards() {}

    /** The events, by index, whose condition compares a switching function. */
    public static List<Integer> of(SwitchedSystem system, int function) {
        List<Expr> conditions = EventRule.conditions(system.events());
        return IntStream.range(0, conditions.size())
                .filter(e -> function < system.alphas().size()
                        && Graph.dependsOn(
                                conditions.get(e), List.of(system.alphas().get(function))))
                .boxed()
                .toList();
    }
}
