package org.switchbench.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Feature;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.model.View.Point;

/** What a slice looks like inside a frame: cells, curves, and how the flow meets them. Any thread may use it. */
public final class Portrait {
    private final Slice slice;
    private final Frame frame;
    private final Mesh mesh;
    private final Map<Cell, List<List<Point>>> cells;
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();
    private final List<Threshold> idle = new ArrayList<>();
    private @Nullable Equilibria equilibria;

    /** A line on which a contact's gap is zero. */
    public record Wall(String name, List<Point> points) {}

    /** A line on which a hysteresis, by its switching function, will turn back once it has turned. */
    @API(status = INTERNAL)
    public record Threshold(int function, List<Point> points) {}

    /** Looks at a grid of so many squares. A closed curve or a stretch smaller than one square may be missed. */
    public Portrait(Slice slice, Frame frame, int columns, int rows) {
        this.slice = slice;
        this.frame = frame;
        mesh = new Mesh(slice.sampler(), frame, columns, rows);
        cells = Collections.unmodifiableMap(mesh.cells());
        List<String> names = slice.plane().equations().levelNames;
        for (int j = 0; j < names.size(); j++) {
            String name = names.get(j);
            List<List<Point>> lines = mesh.lines(j);
            if (j >= slice.plane().system().switches().size()) {
                lines.forEach(line -> walls.add(new Wall(name, line)));
            } else if (!lines.isEmpty()) {
                surfaces.add(new Surface(slice, frame, j, lines));
            }
        }
        if (!Feature.among(slice.plane().system(), Feature.HYSTERESIS).isEmpty()) {
            Mesh opposite = new Mesh(slice.withOppositeMemory().sampler(), frame, columns, rows);
            IntStream.range(0, slice.plane().system().switches().size())
                    .filter(j -> slice.plane().system().surface(j).remembers())
                    .forEach(j -> opposite.lines(j).forEach(line -> idle.add(new Threshold(j, line))));
        }
    }

    public Slice slice() {
        return slice;
    }

    public Frame frame() {
        return frame;
    }

    /** Each cell as polygons that do not overlap. They reach a little beyond the frame. */
    public Map<Cell, List<List<Point>>> cells() {
        return cells;
    }

    public List<Stretch> stretches() {
        return surfaces.stream().flatMap(surface -> surface.stretches.stream()).toList();
    }

    /** The points at which the field of one side runs along a curve that it otherwise meets or leaves. */
    public List<Point> tangencies() {
        return surfaces.stream().flatMap(surface -> surface.tangencies.stream()).toList();
    }

    /** Filippov's velocity at a point on or just beside a stretch that attracts or repels. */
    public Point slidingAt(Stretch stretch, Point at) {
        Flanks flanks = new Flanks(slice, frame, stretch.function());
        return flanks.sliding(at, flanks.at(at).cell());
    }

    List<Point> junctions() {
        return surfaces.stream().flatMap(surface -> surface.junctions.stream()).toList();
    }

    @API(status = INTERNAL)
    public List<Guard> guards() {
        return surfaces.stream().flatMap(surface -> surface.guards.stream()).toList();
    }

    /** The thresholds that do not count just now. Those that do are among the stretches. */
    @API(status = INTERNAL)
    public List<Threshold> idleThresholds() {
        return List.copyOf(idle);
    }

    public List<Wall> walls() {
        return List.copyOf(walls);
    }

    /** The lines on which the rate of one axis changes sign within a cell. A jump at a curve is no nullcline. */
    public List<List<Point>> nullclines(boolean horizontal) {
        Sampler sampler = slice.sampler();
        int axis = horizontal ? slice.plane().x() : slice.plane().y();
        List<List<Point>> chords = new ArrayList<>();
        for (Cell cell : cells.keySet()) {
            if (axis != slice.plane().time() && cell.moves(slice.plane().system())) {
                double[] alphas = cell.alphas();
                ToDoubleFunction<Point> rate = at -> sampler.rates(at, alphas)[axis];
                mesh.squares(cell).forEach(square -> chords.addAll(new Cut(square, rate).chords));
            }
        }
        return Cut.join(chords);
    }

    public synchronized Equilibria equilibria() {
        if (equilibria == null) {
            equilibria = new EquilibriumSearch(this).run();
        }
        return equilibria;
    }

    /** Short pieces of the flow on a grid of so many, each inside one cell and longer where the flow is fast. */
    public List<Streamlet> streamlets(double columns, double rows) {
        return streamlets(columns, rows, false);
    }

    /** The same; if {@code sparse}, on every other row only. */
    public List<Streamlet> streamlets(double columns, double rows, boolean sparse) {
        return Streamlet.over(slice, frame, columns, rows, sparse);
    }

    /** By region index, the place in each visible region of a group that is furthest from its edges. */
    public Map<Integer, Clearing> clearings(FilippovSystem group) {
        return Clearing.of(mesh, group);
    }
}
