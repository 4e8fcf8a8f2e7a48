package org.switchbench.ui.plane;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Formula;
import org.switchbench.model.View.Overlay;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Equilibrium;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Stretch;
import org.switchbench.plane.edit.Grip;
import org.switchbench.plane.edit.Snap;

/** What is under the pointer, in words. */
final class Readings {
    private static final int DIGITS = 4;

    private Readings() {}

    /** Empty where there is nothing special. */
    static String at(Shown shown, Point at, Optional<Grip> grip, Optional<Shown.OnCurve> curve) {
        Portrait portrait = shown.layout().portrait();
        List<Equilibrium> equilibria = shown.project().model().view().show().contains(Overlay.EQUILIBRIA)
                ? portrait.equilibria().points()
                : List.of();
        return grip.map(held -> grip(shown, held))
                .or(() -> equilibria.stream()
                        .filter(rest -> shown.near(rest.at(), at))
                        .findFirst()
                        .map(rest -> equilibrium(shown, rest)))
                .or(() -> portrait.tangencies().stream()
                        .filter(point -> shown.near(point, at))
                        .findFirst()
                        .map(point -> "tangency at " + place(shown, point)))
                .or(() -> curve.map(hit -> curve(shown, hit)))
                .orElse("");
    }

    /** The grip's value in this picture, which is a later one than the grip's own during a drag. */
    static String grip(Shown shown, Grip grip) {
        SwitchedSystem system = shown.plane().system();
        Optional<Grip> now = shown.handles().stream()
                .filter(other -> other.kind() == grip.kind() && other.index() == grip.index())
                .findFirst();
        return switch (grip.kind()) {
            case INITIAL_POINT, FURTHER_START ->
                now.map(start -> "start at " + place(shown, start.at())).orElse("");
            case ARROW ->
                now.map(arrow -> velocity(
                                shown,
                                shown.slice()
                                        .velocityAt(Objects.requireNonNull(shown.aim())
                                                .tail())))
                        .orElse("");
            case RESET -> now.map(tip -> "jumps to " + place(shown, tip.at())).orElse("");
            case HANDLE ->
                system.model().parameters().stream()
                        .filter(parameter -> parameter.name().equals(grip.name()))
                        .map(parameter -> parameter.name() + " = "
                                + Ticks.format(parameter.value().value(), 2 * DIGITS))
                        .findFirst()
                        .orElseGet(() -> grip.index() < system.switches().size() ? formula(system, grip.index()) : "");
        };
    }

    private static String formula(SwitchedSystem system, int function) {
        String name = system.switches().get(function).name();
        Formula formula = system.model().switches().get(name);
        return formula == null ? name : name + " = " + formula.text();
    }

    private static String equilibrium(Shown shown, Equilibrium rest) {
        List<String> names = shown.plane().names();
        double size = rest.state().stream().mapToDouble(Math::abs).max().orElse(0);
        return rest.describe()
                + IntStream.range(0, rest.state().size())
                        .mapToObj(
                                i -> names.get(i) + " = " + number(rest.state().get(i), side(shown, i, size)))
                        .collect(Collectors.joining(", ", "\n", ""));
    }

    private static double side(Shown shown, int coordinate, double otherwise) {
        return coordinate == shown.plane().x()
                ? shown.frame().width()
                : coordinate == shown.plane().y() ? shown.frame().height() : otherwise;
    }

    private static String curve(Shown shown, Shown.OnCurve hit) {
        Stretch stretch = hit.stretch();
        String formula = formula(shown.plane().system(), stretch.function());
        SwitchedSystem system = shown.plane().system();
        String events = shown.layout().portrait().guards().stream()
                .filter(guard -> guard.points().equals(stretch.points()))
                .map(guard -> system.events().get(guard.event()).name()
                        + (guard.fires() ? " fires here" : " does not fire here, where the flow goes the other way"))
                .collect(Collectors.joining("\n"));
        if (!events.isEmpty()) {
            return formula + "\n" + events;
        }
        Supplier<String> sliding =
                () -> velocity(shown, shown.layout().portrait().slidingAt(stretch, hit.of(stretch.points())));
        return formula
                + switch (stretch.kind()) {
                    case CROSSING -> stretch.border() ? "\ncrossed here" : "\nthe same field on both sides here";
                    case ATTRACTING -> "\nattracts here; sliding with " + sliding.get();
                    case REPELLING -> "\nrepels here; sliding with " + sliding.get();
                    case UNDECIDED -> "";
                };
    }

    private static String place(Shown shown, Point at) {
        return shown.plane().xName() + " = " + number(at.x(), shown.frame().width()) + ", "
                + shown.plane().yName() + " = " + number(at.y(), shown.frame().height());
    }

    private static String velocity(Shown shown, Point velocity) {
        Frame frame = shown.frame();
        double rate = Math.hypot(velocity.x() / frame.width(), velocity.y() / frame.height());
        Map<String, Double> rates = new LinkedHashMap<>();
        rates.put(shown.plane().xName(), Snap.round(velocity.x(), 1e-5 * rate * frame.width()));
        rates.put(shown.plane().yName(), Snap.round(velocity.y(), 1e-5 * rate * frame.height()));
        rates.remove("t");
        return rates(rates);
    }

    static String rates(Map<String, Double> rates) {
        return rates.entrySet().stream()
                .map(rate -> rate.getKey() + "′ = " + Ticks.format(rate.getValue(), DIGITS))
                .collect(Collectors.joining(", "));
    }

    /** With the digits that matter on an axis of this length. */
    private static String number(double value, double side) {
        return Ticks.format(Snap.round(value, side * Math.pow(10, -DIGITS - 1)), 3 * DIGITS);
    }
}
