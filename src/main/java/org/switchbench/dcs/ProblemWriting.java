package org.switchbench.dcs;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.ExprException;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;
import org.switchbench.model.Fit;
import org.switchbench.model.Formula;
import org.switchbench.model.FreeValue;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Quantity;

/** Writes what is to be optimised, fitted or closed to an orbit, under its author's names. */
final class ProblemWriting implements Scope {
    private static final int DIGITS = 12;

    private final SwitchedSystem system;
    private final Model model;
    private final Writing out;

    ProblemWriting(SwitchedSystem system, Writing out) {
        this.system = system;
        this.model = system.model();
        this.out = out;
    }

    /** Returns the section's note. */
    String optimalControl() {
        OptimalControl problem = model.optimalControl();
        if (problem == null) {
            return "";
        }
        Expr running = parse(problem.runningCost());
        Expr terminal = parse(problem.terminalCost());
        boolean integral = !running.isZero() || terminal.isZero();
        if (integral) {
            out.equation("min ∫ (%s) dt", "\\min \\; \\int_0^T \\Bigl(%s\\Bigr) \\mathrm{d}t", null, running);
        }
        if (!terminal.isZero()) {
            out.equation(
                    (integral ? "  + " : "min ") + "(%s) at t = T",
                    (integral ? "\\quad + " : "\\min \\; ") + "\\Bigl[%s\\Bigr]_{t = T}",
                    null,
                    terminal);
        }
        unknowns(problem.unknowns());
        bounds(Expr.symbol("T"), problem.horizon().min(), problem.horizon().max());
        model.states().forEach(x -> bounds(Expr.symbol(x.name()), x.min(), x.max()));
        model.controls().forEach(u -> bounds(Expr.symbol(u.name()), u.min(), u.max()));
        problem.constraints().forEach(relation -> relation(relation, null));
        for (OptimalControl.Waypoint waypoint : problem.waypoints()) {
            Expr time = number(waypoint.time()).plus(number(waypoint.share()).times(Expr.symbol("T")));
            waypoint.constraints().forEach(relation -> relation(relation, time));
        }
        problem.terminalConstraints().forEach(relation -> relation(relation, Expr.symbol("T")));
        return "";
    }

    /** Returns the section's note. */
    String fit() {
        Fit fit = model.fit();
        if (fit == null) {
            return "";
        }
        for (Fit.Measurement data : fit.data()) {
            boolean first = fit.data().indexOf(data) == 0;
            out.equation(
                    (first ? "min" : "  +") + (data.weight() == 1 ? " " : " %1$s·") + "Σ (%2$s − %3$s)²",
                    (first ? "\\min \\; " : "\\quad + ") + (data.weight() == 1 ? "" : "%1$s ")
                            + "\\sum \\Bigl(%2$s - %3$s\\Bigr)^2",
                    null,
                    number(data.weight()),
                    parse(data.quantity()),
                    Expr.symbol(data.signal()));
        }
        unknowns(fit.unknowns());
        return "Each sum is over the times of its signal.";
    }

    /** Returns the section's note. The file's names may include T, so the period has no letter of its own. */
    String orbit() {
        Quantity period = model.orbit().period();
        if (period == null) {
            return "";
        }
        Expr length = parse(period.formula());
        out.equation("period = %s", "\\text{period} = %s", system.resolve(period.formula()), length);
        out.equation("x(t + period) = x(t)", "x(t + \\text{period}) = x(t)", null);
        return "Here x is the whole state, up to shifts that change no equation.";
    }

    private void unknowns(List<FreeValue> unknowns) {
        for (FreeValue unknown : unknowns) {
            Expr symbol = Expr.symbol(unknown.name());
            range(system.states().contains(symbol) ? start(symbol) : symbol, unknown.min(), unknown.max(), "unknown");
        }
    }

    private void bounds(Expr symbol, double min, double max) {
        if (Double.isFinite(min) || Double.isFinite(max)) {
            range(symbol, min, max, "");
        }
    }

    private void range(Expr symbol, double min, double max, String label) {
        String pattern = min == max
                ? "%2$s = %1$s"
                : (Double.isFinite(min) ? "%1$s ≤ " : "") + "%2$s" + (Double.isFinite(max) ? " ≤ %3$s" : "");
        out.labelled(pattern, pattern.replace("≤", "\\le"), label, List.of(number(min), symbol, number(max)));
    }

    private static Expr number(double value) {
        return Double.isFinite(value) ? Expr.constant(Double.parseDouble(Notation.number(value, DIGITS))) : Expr.ZERO;
    }

    /** Without a time, it holds all the way. */
    private void relation(Formula formula, @Nullable Expr time) {
        String text = formula.text();
        Lexer.Token sign = Lexer.tokens(text).stream()
                .filter(token -> token.is("<=") || token.is(">=") || token.is("=="))
                .findFirst()
                .orElseThrow();
        List<Expr> sides = List.of(
                parse(new Formula(text.substring(0, sign.start()), formula.key())),
                parse(new Formula(text.substring(sign.end()), formula.key())));
        out.labelled(
                "%s " + (sign.is("==") ? "=" : sign.is("<=") ? "≤" : "≥") + " %s" + (time == null ? "" : "  at t = %s"),
                "%s " + (sign.is("==") ? "=" : sign.is("<=") ? "\\le" : "\\ge") + " %s"
                        + (time == null ? "" : " \\quad \\text{at } t = %s"),
                "",
                time == null ? sides : Lists.join(sides, List.of(time)));
    }

    /** Only a formula with a hysteresis is written out, since that needs its meaning. */
    private Expr parse(Formula formula) {
        try {
            return Parser.parse(formula.text(), this);
        } catch (ExprException remembering) {
            try {
                return system.resolve(formula);
            } catch (ModelException refusedLater) {
                return Expr.symbol(formula.text().strip());
            }
        }
    }

    @Override
    public @Nullable Expr lookup(String name) {
        return names().contains(name) ? Expr.symbol(name) : null;
    }

    @Override
    public Collection<String> names() {
        return system.names();
    }

    @Override
    public Expr der(Expr position) {
        return position.operands().isEmpty()
                ? out.inset("%s′", "{{%s}'}", position)
                : out.inset("(%s)′", "{(%s)'}", position);
    }

    @Override
    public Expr start(Expr expression) {
        return expression.operands().isEmpty()
                ? out.inset("%s(0)", "{%s(0)}", expression)
                : out.inset("(%s)(0)", "{(%s)(0)}", expression);
    }

    @Override
    public @Nullable Expr table(String name, Expr argument) {
        return system.source().names().table(name, argument);
    }
}
