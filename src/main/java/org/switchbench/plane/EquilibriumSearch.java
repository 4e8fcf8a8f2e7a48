package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchbench.model.View.Point;

/** Looks for states of rest in the whole state space, from starts in each cell, along each curve and at each corner. */
final class EquilibriumSearch {
    /** The search is dense algebra from many starts, and has to keep up with the mouse. */
    private static final int MOST_STATES = 24;

    private static final int GRID = 7;
    private static final int STARTS_PER_STRETCH = 7;

    /** This many singular roots in one mode are taken for a continuum. */
    private static final int CONTINUUM = 3;

    /** Against time, an equilibrium is marked at this share of the frame. */
    private static final double NEAR_THE_END = 0.97;

    private final Portrait portrait;
    private final Slice slice;
    private final Plane plane;
    private final Frame frame;
    private final Sampler sampler;
    private final Verdicts verdicts;
    private final double[] scales;
    private final Map<List<Integer>, Rest> modes = new HashMap<>();
    private final List<Found> found = new ArrayList<>();

    private record Found(double[] root, Cell mode, List<Integer> surfaces, Verdicts.Verdict verdict) {}

    EquilibriumSearch(Portrait portrait) {
        this.portrait = portrait;
        slice = portrait.slice();
        plane = slice.plane();
        frame = portrait.frame();
        sampler = slice.sampler();
        verdicts = new Verdicts(plane);
        double least = Math.min(
                plane.x() == plane.time() ? frame.height() : frame.width(),
                plane.y() == plane.time() ? frame.width() : frame.height());
        scales = new double[plane.time()];
        Arrays.setAll(
                scales,
                i -> i == plane.x()
                        ? frame.width()
                        : i == plane.y() ? frame.height() : Math.max(least, Math.abs(slice.value(i))));
    }

    Equilibria run() {
        if (!plane.equations().autonomous) {
            return new Equilibria(List.of(), "equilibria are not sought: the field depends on time");
        } else if (plane.time() > MOST_STATES) {
            return new Equilibria(List.of(), "equilibria are not sought beyond " + MOST_STATES + " states");
        }
        portrait.cells()
                .forEach((cell, polygons) ->
                        start(polygons.get(polygons.size() / 2).get(0), cell));
        for (int k = 0; k < GRID * GRID; k++) {
            Point at = frame.at((k % GRID + 0.45) / GRID, (Math.floorDiv(k, GRID) + 0.55) / GRID);
            start(at, sampler.cell(sampler.levels(at)));
        }
        for (Stretch stretch : portrait.stretches()) {
            for (int k = 0; k < STARTS_PER_STRETCH && stretch.border(); k++) {
                Point at = stretch.points().get((int)
                        ((k + 0.5) / STARTS_PER_STRETCH * stretch.points().size()));
                start(at, sampler.cell(sampler.levels(at)).with(stretch.function(), 0));
            }
        }
        portrait.junctions().forEach(at -> start(at, corner(at)));
        return collect();
    }

    /** The cell at a junction, with 0 for each function that changes sign there. */
    private Cell corner(Point at) {
        Cell corner = sampler.cell(sampler.levels(at));
        for (int k = 0; k < 4; k++) {
            double dx = Verdicts.DOUBT * frame.width() * (k == 0 ? 1 : k == 1 ? -1 : 0);
            double dy = Verdicts.DOUBT * frame.height() * (k == 2 ? 1 : k == 3 ? -1 : 0);
            List<Integer> signs = sampler.cell(sampler.levels(new Point(at.x() + dx, at.y() + dy)))
                    .signs();
            for (int j = 0; j < signs.size(); j++) {
                corner = signs.get(j).equals(corner.signs().get(j)) ? corner : corner.with(j, 0);
            }
        }
        return corner;
    }

    private void start(Point at, Cell mode) {
        if (mode.kind() != Cell.Kind.OPEN) {
            return;
        }
        List<Integer> surfaces = IntStream.range(0, mode.signs().size())
                .filter(j -> mode.signs().get(j) == 0)
                .boxed()
                .toList();
        if (surfaces.stream().anyMatch(j -> plane.system().surface(j).remembers())) {
            return;
        }
        Rest rest = modes.computeIfAbsent(surfaces, key -> new Rest(plane, key, scales));
        double[] root = sampler.inputs(at, mode.alphas());
        if (rest.solve(root)
                && frame.contains(place(root))
                && found.stream().noneMatch(known -> same(known.root, root))
                && singular(mode) < CONTINUUM) {
            verdicts.judge(rest, root).ifPresent(verdict -> found.add(new Found(root, mode, surfaces, verdict)));
        }
    }

    private Point place(double[] root) {
        Point end = frame.at(NEAR_THE_END, NEAR_THE_END);
        return plane.project(root, plane.x() == plane.time() ? end.x() : end.y());
    }

    private boolean same(double[] some, double[] other) {
        return IntStream.range(0, scales.length)
                .allMatch(i -> Math.abs(some[i] - other[i]) <= Verdicts.DOUBT * scales[i]);
    }

    private long singular(Cell mode) {
        return found.stream()
                .filter(known -> known.verdict.singular() && known.mode.equals(mode))
                .count();
    }

    private Equilibria collect() {
        List<Equilibrium> points = found.stream()
                .filter(known -> !known.verdict.singular() || singular(known.mode) < CONTINUUM)
                .map(known -> new Equilibrium(
                        place(known.root),
                        Arrays.stream(known.root, 0, scales.length).boxed().toList(),
                        known.surfaces,
                        plane.hidden().stream()
                                .allMatch(i -> Math.abs(known.root[i] - slice.value(i)) <= Verdicts.DOUBT * scales[i]),
                        known.verdict.stability(),
                        known.verdict.type()))
                .toList();
        return new Equilibria(
                points, points.size() < found.size() ? "equilibria that fill a line or an area are not marked" : "");
    }
}
