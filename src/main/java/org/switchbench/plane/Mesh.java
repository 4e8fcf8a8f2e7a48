package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.View.Point;

/** A grid over a frame, cut along every switching function and gap into pieces that each lie in one cell. */
final class Mesh {
    /** The grid starts this share of a square outside the frame, so that curves with round numbers miss its nodes. */
    private static final double OFFSET = 0.381966;

    final int columns;
    final int rows;

    /** The cell of each node, row by row from the bottom. Equal cells are one object. */
    final Cell[] nodes;

    private final Frame frame;
    private final Sampler sampler;
    private final Map<Cell, Cell> known = new HashMap<>();
    private final Map<Cell, List<List<Point>>> pieces = new LinkedHashMap<>();
    private final Map<Cell, List<List<Point>>> strips = new LinkedHashMap<>();
    private final Map<Integer, List<List<Point>>> chords = new HashMap<>();

    /** So many squares span the frame, and one more of each overhangs it. */
    Mesh(Sampler sampler, Frame frame, int across, int up) {
        this.sampler = sampler;
        this.frame = frame;
        columns = across + 1;
        rows = up + 1;
        nodes = new Cell[(columns + 1) * (rows + 1)];
        double[] previous = new double[0];
        for (int k = 0; k < nodes.length; k++) {
            double[] levels = sampler.levels(node(k % (columns + 1), k / (columns + 1)));
            if (k > 0 && sameSigns(levels, previous)) {
                nodes[k] = nodes[k - 1];
            } else {
                nodes[k] = cell(levels);
                previous = levels.clone();
            }
        }
        for (int row = 0; row < rows; row++) {
            divide(row);
        }
    }

    Point node(int column, int row) {
        return frame.at((column - OFFSET) / (columns - 1), (row - 1 + OFFSET) / (rows - 1));
    }

    private static boolean sameSigns(double[] some, double[] others) {
        for (int j = 0; j < some.length; j++) {
            if (Math.signum(some[j]) != Math.signum(others[j])) {
                return false;
            }
        }
        return true;
    }

    private Cell cell(double[] levels) {
        return known.computeIfAbsent(sampler.cell(levels), cell -> cell);
    }

    /** The cell that holds a whole square, if one does. */
    private @Nullable Cell whole(int column, int row) {
        int low = row * (columns + 1) + column;
        int high = low + columns + 1;
        Cell cell = nodes[low];
        return cell == nodes[low + 1] && cell == nodes[high] && cell == nodes[high + 1] ? cell : null;
    }

    private List<Point> box(int from, int to, int row) {
        return List.of(node(from, row), node(to, row), node(to, row + 1), node(from, row + 1));
    }

    private void divide(int row) {
        int column = 0;
        while (column < columns) {
            Cell cell = whole(column, row);
            int end = column + 1;
            if (cell == null) {
                cut(box(column, end, row));
            } else {
                while (end < columns && whole(end, row) == cell) {
                    end++;
                }
                strips.computeIfAbsent(cell, unused -> new ArrayList<>()).add(box(column, end, row));
            }
            column = end;
        }
    }

    private void cut(List<Point> square) {
        List<double[]> corners =
                square.stream().map(corner -> sampler.levels(corner).clone()).toList();
        double[] signs = corners.get(0);
        if (corners.stream().noneMatch(levels -> Arrays.stream(levels).anyMatch(Double::isNaN))) {
            List<Integer> changing = new ArrayList<>();
            for (int j = 0; j < signs.length; j++) {
                int level = j;
                if (corners.stream().anyMatch(levels -> (levels[level] >= 0) != (signs[level] >= 0))) {
                    changing.add(level);
                }
            }
            Cut first = cut(square, changing, signs);
            for (int level : changing) {
                Cut own = level == changing.get(0) ? first : new Cut(square, level(level));
                chords.computeIfAbsent(level, unused -> new ArrayList<>()).addAll(own.chords);
            }
        }
    }

    private Cut cut(List<Point> polygon, List<Integer> changing, double[] signs) {
        int level = changing.get(0);
        Cut cut = new Cut(polygon, level(level));
        for (int sign = -1; sign <= 1; sign += 2) {
            for (List<Point> piece : sign > 0 ? cut.above : cut.below) {
                signs[level] = sign;
                if (changing.size() > 1) {
                    cut(piece, changing.subList(1, changing.size()), signs);
                } else {
                    pieces.computeIfAbsent(cell(signs), unused -> new ArrayList<>())
                            .add(piece);
                }
            }
        }
        return cut;
    }

    ToDoubleFunction<Point> level(int index) {
        return point -> sampler.levels(point)[index];
    }

    /** The lines on which a level is zero. */
    List<List<Point>> lines(int level) {
        return Cut.join(chords.getOrDefault(level, List.of()));
    }

    /** Each cell as polygons that do not overlap. */
    Map<Cell, List<List<Point>>> cells() {
        Map<Cell, List<List<Point>>> cells = new LinkedHashMap<>();
        for (Map<Cell, List<List<Point>>> part : List.of(strips, pieces)) {
            part.forEach((cell, polygons) ->
                    cells.computeIfAbsent(cell, unused -> new ArrayList<>()).addAll(polygons));
        }
        return cells;
    }

    /** A cell as polygons of at most one square each. */
    List<List<Point>> squares(Cell cell) {
        Cell own = known.get(cell);
        List<List<Point>> squares = new ArrayList<>(pieces.getOrDefault(cell, List.of()));
        for (int k = 0; k < columns * rows; k++) {
            if (whole(k % columns, k / columns) == own) {
                squares.add(box(k % columns, k % columns + 1, k / columns));
            }
        }
        return squares;
    }
}
