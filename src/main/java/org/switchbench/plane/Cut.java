package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.switchbench.model.View.Point;

/**
 * Convex polygons cut where a function changes sign. An edge gives the same point, bit for bit, from whichever polygon
 * it is cut, so that the chords join into curves.
 */
final class Cut {
    /** At a pole the function changes sign without getting small; this share of its size at the ends tells which. */
    private static final double POLE = 1e-3;

    final List<List<Point>> above = new ArrayList<>();
    final List<List<Point>> below = new ArrayList<>();
    final List<List<Point>> chords = new ArrayList<>();

    private final ToDoubleFunction<Point> function;

    Cut(List<Point> polygon, ToDoubleFunction<Point> function) {
        this.function = function;
        cut(polygon);
    }

    private void cut(List<Point> polygon) {
        int size = polygon.size();
        double[] values = new double[size];
        Arrays.setAll(values, i -> function.applyAsDouble(polygon.get(i)));
        int crossings = 0;
        for (int i = 0; i < size; i++) {
            if (Double.isNaN(values[i])) {
                return;
            }
            crossings += (values[i] >= 0) != (values[(i + 1) % size] >= 0) ? 1 : 0;
        }
        if (crossings == 0) {
            (values[0] >= 0 ? above : below).add(polygon);
        } else if (crossings == 2) {
            split(polygon, values);
        } else {
            for (int i = 2; i < size; i++) {
                cut(List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i)));
            }
        }
    }

    private void split(List<Point> polygon, double[] values) {
        List<Point> positive = new ArrayList<>();
        List<Point> negative = new ArrayList<>();
        List<Point> chord = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int next = (i + 1) % values.length;
            (values[i] >= 0 ? positive : negative).add(polygon.get(i));
            if ((values[i] >= 0) != (values[next] >= 0)) {
                int high = values[i] >= 0 ? i : next;
                int low = high == i ? next : i;
                Point root = root(function, polygon.get(high), values[high], polygon.get(low), values[low]);
                positive.add(root);
                negative.add(root);
                if (Math.abs(function.applyAsDouble(root)) <= POLE * (values[high] - values[low])) {
                    chord.add(root);
                }
            }
        }
        above.add(positive);
        below.add(negative);
        if (chord.size() == 2 && !chord.get(0).equals(chord.get(1))) {
            chords.add(chord);
        }
    }

    static Point root(ToDoubleFunction<Point> function, Point from, double atFrom, Point to, double atTo) {
        return Frame.between(
                from, to, Roots.share(share -> function.applyAsDouble(Frame.between(from, to, share)), atFrom, atTo));
    }

    /** Joins chords that share an end into lines. A closed line ends with its first point. */
    static List<List<Point>> join(List<List<Point>> chords) {
        Map<Point, List<Point>> neighbours = new LinkedHashMap<>();
        for (List<Point> chord : chords) {
            for (int end = 0; end < 2; end++) {
                neighbours
                        .computeIfAbsent(chord.get(end), unused -> new ArrayList<>())
                        .add(chord.get(1 - end));
            }
        }
        List<List<Point>> lines = new ArrayList<>();
        for (int degree = 1; degree <= 2; degree++) {
            for (Map.Entry<Point, List<Point>> start : neighbours.entrySet()) {
                while (degree == 1
                        ? start.getValue().size() % 2 == 1
                        : !start.getValue().isEmpty()) {
                    lines.add(walk(start.getKey(), neighbours));
                }
            }
        }
        return lines;
    }

    private static List<Point> walk(Point start, Map<Point, List<Point>> neighbours) {
        List<Point> line = new ArrayList<>(List.of(start));
        Point at = start;
        List<Point> onward = Objects.requireNonNull(neighbours.get(at));
        while (!onward.isEmpty()) {
            Point next = onward.remove(0);
            onward = Objects.requireNonNull(neighbours.get(next));
            onward.remove(at);
            line.add(next);
            at = next;
        }
        return line;
    }
}
