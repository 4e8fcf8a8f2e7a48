package org.switchbench.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Surface;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.View.Point;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/** A plane with a value for everything that is on neither axis. Any thread may use it. */
public final class Slice {
    /** How near sin(π e) is to zero when e is a whole number, up to a million. */
    private static final double WHOLE = 1e-9;

    private final Plane plane;
    private final double time;
    private final double[] point;
    private final double[] held;
    private final List<Integer> lying;

    /** The same, but each hysteresis remembers the opposite. */
    private Slice(Slice other) {
        plane = other.plane;
        time = other.time;
        point = other.point;
        lying = other.lying;
        held = other.held.clone();
        for (int j = 0; j < plane.system().switches().size(); j++) {
            if (plane.system().surface(j).remembers()) {
                held[j] = 1 - held[j];
            }
        }
    }

    Slice(Plane plane, double time) {
        this.plane = plane;
        this.time = time;
        Result result = plane.result();
        double[] state = result == null
                ? plane.system().initialState()
                : result.trajectory().stateAt(time);
        point = Arrays.copyOf(state, plane.time() + 1);
        point[plane.time()] = time;
        double[] cursor = point.clone();
        Map<String, Double> fixed = plane.system().model().view().slice();
        List<String> names = plane.names();
        Arrays.setAll(point, i -> fixed.getOrDefault(names.get(i), cursor[i]));

        held = held();
        double[] levels =
                new Sampler(plane, point, held, List.of()).levels(new Point(point[plane.x()], point[plane.y()]));
        lying = IntStream.range(0, plane.system().switches().size())
                .filter(j -> {
                    List<Integer> uses = plane.equations().dependence.get(j);
                    boolean atCursor = uses.stream().allMatch(i -> point[i] == cursor[i]);
                    Surface surface = plane.system().surface(j);
                    boolean onIt = Math.abs(levels[j]) <= (surface.kind() == Surface.Kind.PLAIN ? 0 : WHOLE)
                            || (atCursor && (side(j) == Mode.Side.SLIDING || side(j) == Mode.Side.TIED));
                    return !uses.contains(plane.x()) && !uses.contains(plane.y()) && !surface.remembers() && onIt;
                })
                .boxed()
                .toList();
    }

    /** What each hysteresis remembers at the cursor, and the unknowns there. */
    private double[] held() {
        SwitchedSystem system = plane.system();
        int flags = system.flags().size();
        double[] values = new double[flags + system.unknowns().size()];
        for (int j = 0; j < flags; j++) {
            boolean on = side(j) == null
                    ? system.surface(j).kind() == Surface.Kind.HYSTERESIS_ON
                    : side(j) == Mode.Side.POSITIVE;
            values[j] = system.surface(j).remembers() && on ? 1 : 0;
        }
        Trajectory trajectory = plane.result() == null ? null : plane.result().trajectory();
        for (int i = 0; i < system.unknowns().size(); i++) {
            values[flags + i] = system.model().unknowns().get(i).guess().value();
            if (trajectory != null
                    && trajectory.elements() > 0
                    && trajectory.unknowns() == system.unknowns().size()) {
                int element = trajectory.elementAt(time);
                values[flags + i] = trajectory.unknown(element, trajectory.fraction(element, time), i);
            }
        }
        return values;
    }

    /** At the cursor; null if no result tells. */
    private Mode.@Nullable Side side(int function) {
        Result result = plane.result();
        if (result == null || result.trajectory().elements() == 0) {
            return null;
        }
        List<Mode.Side> sides =
                result.trajectory().mode(result.trajectory().elementAt(time)).sides();
        return sides.size() == plane.system().switches().size() ? sides.get(function) : null;
    }

    public Plane plane() {
        return plane;
    }

    /** The value of a coordinate, by its place in {@link Plane#names}. */
    public double value(int coordinate) {
        return point[coordinate];
    }

    /** Whether a hysteresis, by its switching function, was 1 until now. */
    @API(status = INTERNAL)
    public boolean isOn(int function) {
        return held[function] == 1;
    }

    Slice withOppositeMemory() {
        return new Slice(this);
    }

    /** The switching functions whose surface holds the whole slice. Their α is what keeps the state there, if any is. */
    List<Integer> lying() {
        return lying;
    }

    public Cell cellAt(Point at) {
        Sampler sampler = sampler();
        return sampler.cell(sampler.levels(at));
    }

    /** The rates of the two axes at a point. */
    public Point velocityAt(Point at) {
        Sampler sampler = sampler();
        return sampler.velocity(at, sampler.cell(sampler.levels(at)).alphas());
    }

    /** An expression of the system at a point. */
    public double evaluate(Expr expression, Point at) {
        Sampler sampler = sampler();
        return sampler.evaluate(expression, at, sampler.cell(sampler.levels(at)).alphas());
    }

    /** The same slice of an edited system. */
    public Slice in(SwitchedSystem edited) {
        return Plane.of(edited, plane.result()).slice(time);
    }

    /** A value that two slices share only if their portraits are the same. The initial state is not part of it. */
    public Object appearance() {
        SwitchedSystem system = plane.system();
        ControlSolution control = plane.control();
        return Arrays.asList(
                plane.names(),
                plane.x(),
                plane.y(),
                plane.equations().levels,
                plane.equations().levelNames,
                system.rates(),
                system.groups(),
                system.events(),
                system.equations(),
                Arrays.stream(held, 0, system.flags().size()).boxed().toList(),
                Lists.map(system.model().unknowns(), unknown -> unknown.guess().value()),
                system.parameters(),
                Arrays.stream(system.parameterValues()).boxed().toList(),
                control,
                lying,
                plane.hidden().stream().map(i -> point[i]).toList());
    }

    Sampler sampler() {
        return new Sampler(plane, point, held, lying);
    }
}
