package org.switchbench.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.switchbench.dcs.Guards;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.View.Point;

/** One switching function's curves in a frame, divided into stretches, with the points at which those end. */
final class Surface {
    /** Halvings of a grid square, which place the end of a stretch to about 1e-10 of the frame. */
    private static final int HALVINGS = 26;

    /** Enough for several ends inside one square. It stops the search where signs are noise. */
    private static final int MOST_PROBES = 8 * HALVINGS;

    /** A stretch shorter than this share of the frame is a point. */
    private static final double POINT = 1e-7;

    /** At a tangency ψ̇ passes through zero. If this share of its size nearby is left, it jumps instead. */
    private static final double JUMP = 1e-3;

    /** The share of two equal chords that the short cut has when they meet at 7°. */
    private static final double STRAIGHT = 0.998;

    final List<Stretch> stretches = new ArrayList<>();
    final List<Guard> guards = new ArrayList<>();
    final List<Point> tangencies = new ArrayList<>();

    /** Where another curve is met. */
    final List<Point> junctions = new ArrayList<>();

    private final SwitchedSystem system;
    private final Flanks flanks;
    private final Frame frame;
    private final int function;
    private final List<Piece> pieces = new ArrayList<>();
    private int probes;

    private record Piece(Flanks.Meeting meeting, List<Point> points) {}

    Surface(Slice slice, Frame frame, int function, List<List<Point>> lines) {
        this.flanks = new Flanks(slice, frame, function);
        this.system = slice.plane().system();
        this.frame = frame;
        this.function = function;
        lines.forEach(line -> follow(rounded(line)));
    }

    /** With a further point in each chord at whose end the line turns sharply enough to show a corner. */
    private List<Point> rounded(List<Point> line) {
        List<Point> rounded = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            if (turns(line, i - 1) || turns(line, i)) {
                rounded.add(midway(line.get(i - 1), line.get(i)));
            }
            rounded.add(line.get(i));
        }
        return rounded;
    }

    private boolean turns(List<Point> line, int i) {
        return i > 0
                && i + 1 < line.size()
                && frame.distance(line.get(i - 1), line.get(i + 1))
                        < STRAIGHT
                                * (frame.distance(line.get(i - 1), line.get(i))
                                        + frame.distance(line.get(i), line.get(i + 1)));
    }

    private void follow(List<Point> line) {
        pieces.clear();
        Flanks.Meeting last = flanks.at(line.get(0));
        pieces.add(new Piece(last, new ArrayList<>(List.of(line.get(0)))));
        for (int i = 1; i < line.size(); i++) {
            Flanks.Meeting next = flanks.at(line.get(i));
            probes = 0;
            bisect(line.get(i - 1), last, line.get(i), next, HALVINGS);
            pieces.get(pieces.size() - 1).points.add(line.get(i));
            last = next;
        }
        pieces.removeIf(piece -> piece.points.stream().allMatch(at -> frame.distance(at, piece.points.get(0)) < POINT));
        for (int i = 0; i < pieces.size(); i++) {
            stretches.add(stretch(pieces.get(i)));
            addGuards(pieces.get(i));
            if (i > 0) {
                mark(pieces.get(i - 1), pieces.get(i));
            }
        }
    }

    private void bisect(Point from, Flanks.Meeting before, Point to, Flanks.Meeting after, int halvings) {
        if (before.equals(after)) {
            return;
        }
        Point middle = midway(from, to);
        if (halvings == 0 || ++probes > MOST_PROBES) {
            pieces.get(pieces.size() - 1).points.add(middle);
            pieces.add(new Piece(after, new ArrayList<>(List.of(middle))));
        } else {
            Flanks.Meeting between = flanks.at(middle);
            bisect(from, before, middle, between, halvings - 1);
            bisect(middle, between, to, after, halvings - 1);
        }
    }

    /** The curve's point on the perpendicular through the middle of a chord. */
    private Point midway(Point from, Point to) {
        Point middle = Frame.between(from, to, 0.5);
        double dx = (to.y() - from.y()) / 2 * frame.width() / frame.height();
        double dy = (from.x() - to.x()) / 2 * frame.height() / frame.width();
        Point left = new Point(middle.x() + dx, middle.y() + dy);
        Point right = new Point(middle.x() - dx, middle.y() - dy);
        double atLeft = flanks.level(left);
        double atRight = flanks.level(right);
        return (atLeft < 0 && atRight > 0) || (atLeft > 0 && atRight < 0)
                ? Cut.root(flanks::level, left, atLeft, right, atRight)
                : middle;
    }

    private boolean jumps(Piece piece) {
        List<Point> points = piece.points;
        return Stream.of(0, points.size() / 2, points.size() - 1)
                .anyMatch(i -> flanks.jumps(points.get(i), piece.meeting.cell()));
    }

    private Stretch stretch(Piece piece) {
        Cell cell = piece.meeting.cell();
        Stretch.Kind kind = piece.meeting.kind();
        boolean slides = kind == Stretch.Kind.ATTRACTING || kind == Stretch.Kind.REPELLING;
        return new Stretch(
                function,
                kind,
                flanks.regionsDiffer(cell) || jumps(piece),
                List.copyOf(piece.points),
                slides
                        ? piece.points.stream()
                                .map(at -> flanks.sliding(at, cell))
                                .toList()
                        : List.of());
    }

    private void addGuards(Piece piece) {
        Flanks.Meeting meeting = piece.meeting;
        for (int event : Guards.of(system, function)) {
            Expr condition = Objects.requireNonNull(system.events().get(event).condition());
            double turn = flanks.turn(condition, piece.points.get(piece.points.size() / 2), meeting.cell());
            if (turn > 0 || turn < 0) {
                guards.add(new Guard(
                        event,
                        function,
                        turn > 0,
                        turn > 0 ? meeting.below() > 0 : meeting.above() < 0,
                        List.copyOf(piece.points)));
            }
        }
    }

    private void mark(Piece before, Piece after) {
        Point at = after.points.get(0);
        if (!before.meeting.cell().equals(after.meeting.cell())) {
            junctions.add(at);
        } else if ((jumps(before) || jumps(after)) && (touches(before, after, true) || touches(before, after, false))) {
            tangencies.add(at);
        }
    }

    /** Whether the field of one side turns from leaving the curve to meeting it, or back, by running along it. */
    private boolean touches(Piece before, Piece after, boolean above) {
        int turn =
                above ? before.meeting.above() * after.meeting.above() : before.meeting.below() * after.meeting.below();
        Cell cell = after.meeting.cell();
        double nearby = Stream.of(before.points, after.points)
                .mapToDouble(points -> Math.abs(flanks.rise(points.get(points.size() / 2), cell, above)))
                .max()
                .orElseThrow();
        return turn < 0 && Math.abs(flanks.rise(after.points.get(0), cell, above)) <= JUMP * nearby;
    }
}
