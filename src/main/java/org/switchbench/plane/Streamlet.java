package org.switchbench.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.View.Point;

/** A short piece of the flow inside one cell, from its tail to its tip. */
public record Streamlet(Cell cell, List<Point> points) {
    /** Steps on each side of the middle. */
    private static final int STEPS = 2;

    /** The shortest and the longest, as shares of the grid's spacing. */
    private static final double SHORTEST = 0.24;

    private static final double LONGEST = 0.6;

    /** Lengths reach their most at this quantile of the speeds, so that one pole does not shrink all the others. */
    private static final double FAST = 0.8;

    /** Walks along the flow at a steady pace, measured in the grid's spacings. */
    private record Walker(Sampler sampler, double across, double up) {
        double speed(Point velocity) {
            return Math.hypot(velocity.x() / across, velocity.y() / up);
        }

        Point advance(Point from, Point velocity, double length) {
            double time = length / speed(velocity);
            return new Point(from.x() + time * velocity.x(), from.y() + time * velocity.y());
        }

        /** The midpoint rule. It gives up where the flow leaves the cell, stops or turns back. */
        boolean walk(Point start, Cell cell, double length, Consumer<Point> next) {
            double[] alphas = cell.alphas();
            Point at = start;
            Point first = sampler.velocity(at, alphas);
            for (int step = 0; step < STEPS; step++) {
                Point velocity = sampler.velocity(advance(at, sampler.velocity(at, alphas), length / 2), alphas);
                at = advance(at, velocity, length);
                double ahead = first.x() / across * (velocity.x() / across) + first.y() / up * (velocity.y() / up);
                if (!(ahead > 0) || !sampler.cell(sampler.levels(at)).equals(cell)) {
                    return false;
                }
                next.accept(at);
            }
            return true;
        }
    }

    private record Seed(Point at, Cell cell, double speed) {}

    static List<Streamlet> over(Slice slice, Frame frame, double columns, double rows, boolean sparse) {
        Walker walker = new Walker(slice.sampler(), frame.width() / columns, frame.height() / rows);
        List<Seed> seeds = seeds(walker, slice.plane().system(), frame, sparse);
        double[] speeds = seeds.stream().mapToDouble(Seed::speed).sorted().toArray();
        List<Streamlet> streamlets = new ArrayList<>();
        for (Seed seed : seeds) {
            double pace = Math.sqrt(Math.min(1, seed.speed / speeds[(int) (FAST * speeds.length)]));
            double step = (SHORTEST + pace * (LONGEST - SHORTEST)) / (2 * STEPS);
            List<Point> points = new ArrayList<>(List.of(seed.at));
            if (walker.walk(seed.at, seed.cell, -step, at -> points.add(0, at))
                    && walker.walk(seed.at, seed.cell, step, points::add)) {
                streamlets.add(new Streamlet(seed.cell, points));
            }
        }
        return streamlets;
    }

    /** The grid is staggered, and fixed to the plane so that it moves along when the frame is panned. */
    private static List<Seed> seeds(Walker walker, SwitchedSystem system, Frame frame, boolean sparse) {
        Map<Cell, Boolean> moving = new HashMap<>();
        List<Seed> seeds = new ArrayList<>();
        double left = Math.floor(frame.x().min() / walker.across);
        double bottom = Math.floor(frame.y().min() / walker.up);
        for (int row = 0; row <= frame.height() / walker.up + 1; row++) {
            boolean even = (bottom + row) % 2 == 0;
            if (sparse && !even) {
                continue;
            }
            double stagger = even ? 0.25 : 0.75;
            for (int column = 0; column <= frame.width() / walker.across + 1; column++) {
                Point at = new Point((left + column + stagger) * walker.across, (bottom + row + 0.5) * walker.up);
                Cell cell = walker.sampler.cell(walker.sampler.levels(at));
                double speed = walker.speed(walker.sampler.velocity(at, cell.alphas()));
                if (speed > 0 && Double.isFinite(speed) && moving.computeIfAbsent(cell, key -> key.moves(system))) {
                    seeds.add(new Seed(at, cell, speed));
                }
            }
        }
        return seeds;
    }
}
