package org.switchbench.plane.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Parameter;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Slice;
import org.switchbench.project.TomlEditor;

/** Moves a curve whose formula has one parameter by changing that parameter, as its slider would. */
final class Knob {
    private static final int MOST_STEPS = 40;

    /** Newton has arrived when its step is this share of what the mouse can resolve. */
    private static final double ARRIVED = 1e-3;

    private final Slice slice;
    private final Parameter parameter;
    private final Expr symbol;

    /** ψ, and its derivatives with respect to the parameter and the two axes. */
    private final List<Expr> terms;

    private Knob(Slice slice, Expr psi, Parameter parameter) {
        this.slice = slice;
        this.parameter = parameter;
        symbol = Expr.symbol(parameter.name());
        List<Expr> by = List.of(
                symbol,
                Expr.symbol(slice.plane().xName()),
                Expr.symbol(slice.plane().yName()));
        terms = Stream.concat(Stream.of(psi), Derivatives.gradient(psi, by).stream())
                .toList();
    }

    static Optional<Grip> on(Slice slice, int function, Point at) {
        SwitchedSystem system = slice.plane().system();
        Expr psi = system.switches().get(function).psi();
        Set<Expr> symbols = Graph.symbols(List.of(psi));
        List<Parameter> used = system.model().parameters().stream()
                .filter(parameter -> symbols.contains(Expr.symbol(parameter.name())))
                .toList();
        return used.size() == 1
                ? Optional.of(new Grip(
                        Grip.Kind.HANDLE,
                        function,
                        at,
                        used.get(0).name(),
                        (text, to, snap) -> new Knob(slice, psi, used.get(0)).move(text, to, snap)))
                : Optional.empty();
    }

    /** Solves ψ(point; p) = 0 for p by Newton's method. */
    private String move(String text, Point to, Snap snap) {
        double value = parameter.value().value();
        for (int iteration = 0; iteration < MOST_STEPS && Double.isFinite(value); iteration++) {
            double[] at = Graph.substitute(terms, Map.of(symbol, Expr.constant(value))).stream()
                    .mapToDouble(term -> slice.evaluate(term, to))
                    .toArray();
            double tolerance = Grips.START_ROUNDING * Math.hypot(at[2] * snap.x(), at[3] * snap.y()) / Math.abs(at[1]);
            double step = at[0] / at[1];
            value -= step;
            if (Math.abs(step) <= ARRIVED * tolerance && Double.isFinite(value)) {
                double bounded = Math.max(parameter.min(), Math.min(parameter.max(), Snap.round(value, tolerance)));
                return TomlEditor.set(text, KeyPath.of("parameters", parameter.name(), "value"), Snap.written(bounded));
            }
        }
        return text;
    }
}
