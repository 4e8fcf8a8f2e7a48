package org.switchbench.plane.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.dcs.EventRule;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Notation;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Parameter;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Guard;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Slice;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Result;

/** An event's new values on the two axes, as an arrow from a point of its guard to where that point jumps. */
@API(status = INTERNAL)
public final class Reset {
    private final Slice slice;
    private final Plane plane;
    private final int event;
    private final Point tail;

    Reset(Slice slice, int event, Point tail) {
        this.slice = slice;
        this.event = event;
        this.tail = tail;
        plane = slice.plane();
    }

    /** That of the first event in view on a curve that does not just stop the run. It starts near the first firing. */
    public static Optional<Reset> on(Slice slice, Portrait portrait, int function) {
        List<EventRule> events = slice.plane().system().events();
        return portrait.guards().stream()
                .filter(guard -> guard.function() == function
                        && !events.get(guard.event()).stop())
                .map(Guard::event)
                .min(Comparator.naturalOrder())
                .flatMap(event ->
                        tail(slice.plane(), portrait, function, event).map(tail -> new Reset(slice, event, tail)));
    }

    private static Optional<Point> tail(Plane plane, Portrait portrait, int function, int event) {
        Frame frame = portrait.frame();
        String name = plane.system().events().get(event).name();
        Point near = Stream.ofNullable(plane.result())
                .map(Result::trajectory)
                .flatMap(trajectory -> trajectory.jumps().stream()
                        .filter(jump -> jump.name().equals(name))
                        .map(jump -> plane.project(trajectory.state(jump.before()), trajectory.time(jump.before()))))
                .filter(frame::contains)
                .findFirst()
                .orElse(frame.at(0.5, 0.5));
        return portrait.guards().stream()
                .filter(guard -> guard.function() == function && guard.event() == event)
                .flatMap(guard -> IntStream.range(1, guard.points().size())
                        .mapToObj(i -> nearest(
                                frame, guard.points().get(i - 1), guard.points().get(i), near)))
                .filter(frame::contains)
                .min(Comparator.comparingDouble(at -> frame.distance(at, near)));
    }

    /** By the cosine rule, with each side of the frame counted as 1. */
    private static Point nearest(Frame frame, Point from, Point to, Point near) {
        double share = 0.5
                + (Math.pow(frame.distance(from, near), 2) - Math.pow(frame.distance(to, near), 2))
                        / (2 * Math.pow(frame.distance(from, to), 2));
        return Frame.between(from, to, share > 0 ? Math.min(1, share) : 0);
    }

    public int event() {
        return event;
    }

    public Point tail() {
        return tail;
    }

    public Point tip() {
        return new Point(after(plane.x(), tail.x()), after(plane.y(), tail.y()));
    }

    private double after(int axis, double before) {
        EventRule rule = plane.system().events().get(event);
        return rule.rows().contains(axis)
                ? slice.evaluate(rule.values().get(rule.rows().indexOf(axis)), tail)
                : before;
    }

    public Grip grip() {
        return new Grip(
                Grip.Kind.RESET,
                event,
                tip(),
                "the reset of " + plane.system().events().get(event).name(),
                this::at);
    }

    /** The text in which the tail jumps to a point. Time does not jump. */
    String at(String text, Point tip, Snap snap) {
        return along(along(text, plane.x(), tail.x(), tip.x(), snap.x()), plane.y(), tail.y(), tip.y(), snap.y());
    }

    /** A formula keeps its form: a parameter of its own moves, or else the number that it ends in. */
    private String along(String text, int axis, double before, double wanted, double tolerance) {
        double shift = wanted - after(axis, before);
        if (axis == plane.time() || !Double.isFinite(shift)) {
            return text;
        }
        String state = plane.names().get(axis);
        KeyPath key = KeyPath.of("events", event, "set", state);
        Formula given = plane.system().model().events().get(event).set().get(state);
        String formula = given == null ? state : given.text().strip();
        boolean moved = Math.abs(shift) > tolerance;
        for (Parameter parameter :
                given == null ? List.<Parameter>of() : plane.system().model().parameters()) {
            double slope = slope(text, axis, parameter, key);
            if (Math.abs(slope) > 0) {
                double value = parameter.value().value();
                return TomlEditor.set(
                        text,
                        KeyPath.of("parameters", parameter.name(), "value"),
                        Snap.written(
                                moved
                                        ? Math.max(
                                                parameter.min(),
                                                Math.min(
                                                        parameter.max(),
                                                        Snap.round(value + shift / slope, tolerance / Math.abs(slope))))
                                        : value));
            }
        }
        String changed = moved ? shifted(formula, shift, tolerance) : formula;
        return changed.equals(state) ? TomlEditor.remove(text, key) : TomlEditor.setFormula(text, key, changed);
    }

    /** How a new value grows with a parameter that is a number, that it alone uses, and in which it is linear; else 0. */
    private double slope(String text, int axis, Parameter parameter, KeyPath key) {
        EventRule rule = plane.system().events().get(event);
        Expr value = rule.values().get(rule.rows().indexOf(axis));
        Expr symbol = Expr.symbol(parameter.name());
        if (!value.isSmooth()
                || !Graph.dependsOn(value, List.of(symbol))
                || !(TomlEditor.get(text, KeyPath.of("parameters", parameter.name(), "value")) instanceof Number)
                || !TomlEditor.uses(text, parameter.name()).equals(List.of(key))) {
            return 0;
        }
        Expr slope = Derivatives.derivative(value, symbol);
        return Graph.dependsOn(slope, List.of(symbol)) ? 0 : slice.evaluate(slope, tail);
    }

    /** A formula with a number added, which joins the one that it ends in. */
    static String shifted(String formula, double shift, double tolerance) {
        List<Lexer.Token> tokens = Lexer.tokens(formula);
        int last = tokens.size() - 2;
        boolean signed = last > 0
                && (tokens.get(last - 1).is("+") || tokens.get(last - 1).is("-"));
        boolean term = tokens.get(last).kind() == Lexer.Kind.NUMBER
                && (last == 0
                        || (signed && (last == 1 || !tokens.get(last - 2).text().matches("[-+*/^]"))));
        String rest = term
                ? formula.substring(0, tokens.get(Math.max(0, last - 1)).start())
                        .strip()
                : formula;
        double old = term
                ? Double.parseDouble(tokens.get(last).text())
                        * (signed && tokens.get(last - 1).is("-") ? -1 : 1)
                : 0;
        double number = Snap.round(old + shift, tolerance);
        if (rest.isEmpty()) {
            return Notation.number(number, 15);
        }
        return number == 0 ? rest : rest + (number > 0 ? " + " : " - ") + Notation.number(Math.abs(number), 15);
    }
}
