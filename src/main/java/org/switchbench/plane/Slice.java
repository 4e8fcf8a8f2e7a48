package org.switchbench.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.model.View.Point;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Result;

/** A plane with a value for everything that is on neither axis. Any thread may use it. */
public final class Slice {
    private final Plane plane;
    private final double time;
    private final double[] point;
    private final List<Integer> lying;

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

        double[] levels = new Sampler(plane, point, List.of()).levels(new Point(point[plane.x()], point[plane.y()]));
        lying = IntStream.range(0, plane.system().switches().size())
                .filter(j -> {
                    List<Integer> uses = plane.equations().dependence.get(j);
                    boolean atCursor = uses.stream().allMatch(i -> point[i] == cursor[i]);
                    return !uses.contains(plane.x())
                            && !uses.contains(plane.y())
                            && (levels[j] == 0 || (atCursor && slides(j)));
                })
                .boxed()
                .toList();
    }

    private boolean slides(int function) {
        Result result = plane.result();
        if (result == null || result.trajectory().elements() == 0) {
            return false;
        }
        List<Mode.Side> sides =
                result.trajectory().mode(result.trajectory().elementAt(time)).sides();
        return sides.size() == plane.system().switches().size() && sides.get(function) == Mode.Side.SLIDING;
    }

    public Plane plane() {
        return plane;
    }

    /** The value of a coordinate, by its place in {@link Plane#names}. */
    public double value(int coordinate) {
        return point[coordinate];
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
        double[] inputs = sampler.inputs(at, sampler.cell(sampler.levels(at)).alphas());
        return Evaluator.evaluate(
                expression, symbol -> inputs[plane.equations().inputs.indexOf(symbol)]);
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
                system.parameters(),
                Arrays.stream(system.parameterValues()).boxed().toList(),
                control,
                lying,
                plane.hidden().stream().map(i -> point[i]).toList());
    }

    Sampler sampler() {
        return new Sampler(plane, point, lying);
    }
}
