package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Event;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;

/**
 * An event as expressions.
 *
 * @param condition 1 while it holds and else 0, in terms of α and ties; null for a clock or a list of times
 * @param every the clock's period in terms of parameters, as {@code first} and {@code at} are; null without a clock
 * @param rows the states that it sets, by index
 * @param values their new values
 */
@API(status = INTERNAL)
public record EventRule(
        String name,
        @Nullable Expr condition,
        @Nullable Expr every,
        Expr first,
        List<Expr> at,
        List<Integer> rows,
        List<Expr> values,
        boolean stop) {
    /** The new values are left as they are written, since only all the surfaces together tell how to lower them. */
    static EventRule read(Event event, Names names, BiFunction<Expr, KeyPath, Expr> lower, List<Problem> problems) {
        List<Expr> column = SystemBuilder.column(event.set(), names.states, "state", names, problems);
        List<Integer> rows = List.copyOf(Column.entries(column).keySet());
        Formula when = event.when();
        return new EventRule(
                event.name(),
                when == null ? null : lower.apply(names.condition(when, problems), when.key()),
                event.every() == null ? null : names.quantity(event.every()),
                names.quantity(event.first()),
                Lists.map(event.at(), names::quantity),
                rows,
                Lists.map(rows, column::get),
                event.stop());
    }

    EventRule withValues(UnaryOperator<Expr> change) {
        return new EventRule(name, condition, every, first, at, rows, Lists.map(values, change), stop);
    }

    /** Each event's condition, or zero for one that has none. */
    public static List<Expr> conditions(List<EventRule> events) {
        return Lists.map(events, event -> Objects.requireNonNullElse(event.condition, Expr.ZERO));
    }
}
