package org.switchbench.plane.edit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Region;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Slice;
import org.switchbench.project.TomlEditor;

/**
 * Gives a region a constant field by an arrow: the motion at its tail in a round unit of time, or against time its
 * slope. What the rest of the model adds at the tail is allowed for, so the arrow is what the picture then shows there.
 */
public final class Aim {
    /** An arrow is the motion in the largest power of ten that the horizon holds this many times. */
    private static final double PER_HORIZON = 5;

    private final Slice slice;
    private final Plane plane;
    private final FilippovSystem.Part region;
    private final Point tail;
    private final double duration;

    public Aim(Slice slice, FilippovSystem.Part region, Point tail) {
        this.slice = slice;
        this.region = region;
        this.tail = tail;
        plane = slice.plane();
        duration = Math.pow(
                10, Math.floor(Math.log10(plane.system().model().simulation().horizon() / PER_HORIZON)));
    }

    public Point tail() {
        return tail;
    }

    /** Where the arrow of the present field ends. */
    public Point tip() {
        Point velocity = slice.velocityAt(tail);
        return new Point(tail.x() + duration * velocity.x(), tail.y() + duration * velocity.y());
    }

    /** Whether the region's own field on the axes is numbers, so that an arrow replaces no formula. */
    public boolean constant() {
        return axes().allMatch(axis -> region.field().get(axis).isConstant());
    }

    /**
     * The axes that an arrow sets. Where the group has a field for only one, and the other has its derivative from
     * elsewhere, as a position has from its velocity, that one is left alone. So are the coordinates of mechanics.
     */
    private IntStream axes() {
        SwitchedSystem system = plane.system();
        List<Region> regions = system.model().regions();
        MechanicalSystem mechanics = system.mechanics();
        int[] states = IntStream.of(plane.x(), plane.y())
                .filter(axis -> axis != plane.time()
                        && (mechanics == null || !mechanics.positions().contains(axis)))
                .toArray();
        IntPredicate named = axis -> regions.stream()
                .anyMatch(other ->
                        other.group().equals(regions.get(region.index()).group())
                                && other.dynamics().containsKey(plane.names().get(axis)));
        return Arrays.stream(states)
                .filter(axis -> named.test(axis)
                        || system.commonRates().get(axis).isZero()
                        || Arrays.stream(states).noneMatch(named));
    }

    /** The region's own rates, by state, for an arrow that ends at a point. None if it does not point forwards in time. */
    public Map<String, Double> rates(Point tip, Snap snap) {
        double time = plane.x() == plane.time()
                ? tip.x() - tail.x()
                : plane.y() == plane.time() ? tip.y() - tail.y() : duration;
        Point whole = slice.velocityAt(tail);
        Map<String, Double> rates = new LinkedHashMap<>();
        axes().filter(axis -> time > 0).forEach(axis -> {
            boolean across = axis == plane.x();
            double rest = (across ? whole.x() : whole.y())
                    - slice.evaluate(region.field().get(axis), tail);
            double wanted = (across ? tip.x() - tail.x() : tip.y() - tail.y()) / time;
            rates.put(
                    plane.names().get(axis),
                    Snap.round(wanted - (Double.isFinite(rest) ? rest : 0), (across ? snap.x() : snap.y()) / time));
        });
        return rates;
    }

    public String at(String text, Point tip, Snap snap) {
        Map<String, Object> field = new LinkedHashMap<>();
        KeyPath key = KeyPath.of("regions", region.index(), "dynamics");
        if (TomlEditor.get(text, key) instanceof Map<?, ?> old) {
            old.forEach((state, rate) -> field.put(String.valueOf(state), rate));
        }
        rates(tip, snap).forEach((state, rate) -> field.put(state, Snap.written(rate)));
        return field.isEmpty() ? text : TomlEditor.set(text, key, field);
    }
}
