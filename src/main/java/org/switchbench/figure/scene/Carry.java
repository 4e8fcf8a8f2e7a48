package org.switchbench.figure.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.Viewport;
import org.switchbench.model.KeyPath;
import org.switchbench.plane.edit.Snap;
import org.switchbench.project.TomlEditor;

/**
 * A shape, or one end of it, that a drag moves. It moves along an axis only if it is placed there by plain numbers.
 *
 * @param places the keys of the points that move together
 * @param camera the view in which it was taken hold of
 */
@API(status = INTERNAL)
public record Carry(List<KeyPath> places, Viewport camera) {
    /** A point moves by up to this many pixels to get a round number. */
    private static final double SNAP = 3;

    private static final int DIGITS = 12;

    public boolean movable(String text) {
        return !numbers(text, 0).isEmpty() || !numbers(text, 1).isEmpty();
    }

    /** The text after a drag by so many pixels. */
    public String moved(String text, double right, double down) {
        return along(along(text, 0, right, camera.scaleX()), 1, -down, camera.scaleY());
    }

    private String along(String text, int axis, double pixels, double scale) {
        List<Double> numbers = numbers(text, axis);
        if (numbers.isEmpty() || Math.abs(pixels) <= SNAP) {
            return text;
        }
        double shift = Snap.round(numbers.get(0) + pixels / scale, SNAP / scale) - numbers.get(0);
        String moved = text;
        for (int i = 0; i < places.size(); i++) {
            KeyPath place = places.get(i);
            double value = Snap.round(numbers.get(i) + shift, 1e-9 * Math.abs(shift));
            moved = TomlEditor.setFormula(
                    TomlEditor.has(moved, place) ? moved : TomlEditor.set(moved, place, List.of(0, 0)),
                    place.child(axis),
                    Notation.number(value, DIGITS));
        }
        return moved;
    }

    /** One coordinate of each place, or none if any is a formula. A place that is left out is the origin. */
    private List<Double> numbers(String text, int axis) {
        List<Double> numbers = Lists.map(
                places,
                place -> !TomlEditor.has(text, place)
                        ? 0.0
                        : TomlEditor.get(text, place.child(axis)) instanceof Number number
                                ? number.doubleValue()
                                : Double.NaN);
        return numbers.contains(Double.NaN) ? List.of() : numbers;
    }
}
