package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the names in a formula mean. Its methods may throw an {@link ExprException} to refuse a use. */
public interface Scope {
    /** A name's expression, or null if it is unknown. {@code pi} is known without asking. */
    @Nullable
    Expr lookup(String name);

    /** The known names, for suggestions. */
    Collection<String> names();

    /** The time derivative of an expression of coordinates. */
    default Expr der(Expr position) {
        throw new ExprException("der() is not available here");
    }

    /** The value of an expression at t = 0, in terms of the states' {@link #startOf starts}. */
    @API(status = INTERNAL)
    default Expr start(Expr expression) {
        throw new ExprException("start() is available only in the terminal cost, terminal constraints and waypoints");
    }

    /** The symbol of a state's value at t = 0. */
    @API(status = INTERNAL)
    static Expr startOf(Expr state) {
        return Expr.symbol("start(" + state.name() + ")");
    }

    /** A signal read at an argument, or null if no signal has this name. */
    default @Nullable Expr table(String name, Expr argument) {
        return null;
    }

    /** The value of an expression that has the same one throughout a run, or NaN. */
    default double number(Expr expression) {
        return expression.isConstant() ? expression.value() : Double.NaN;
    }

    /** Whether a formula may depend on what has gone before. */
    default boolean remembers() {
        return false;
    }

    static Scope of(Map<String, Expr> names) {
        return new Scope() {
            @Override
            public @Nullable Expr lookup(String name) {
                return names.get(name);
            }

            @Override
            public Collection<String> names() {
                return names.keySet();
            }
        };
    }
}
