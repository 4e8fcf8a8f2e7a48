package org.switchbench.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.model.ModelException;
import org.switchbench.model.SimulationSettings;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The trajectories from the further starts of a project's {@code [view]}. */
public final class Starts {
    public static final Starts NONE = new Starts(List.of(), Map.of(), List.of());

    /** A further trajectory ends here rather than hold up the picture. */
    private static final int MOST_ELEMENTS = 100_000;

    private final List<?> question;
    private final Map<List<Double>, Result> answers;
    private final List<Result> results;

    private Starts(List<?> question, Map<List<Double>, Result> answers, List<Result> results) {
        this.question = question;
        this.answers = answers;
        this.results = results;
    }

    /** The states and the time of each start. What it does not name is as at the initial point. */
    public static List<double[]> points(Plane plane) {
        List<String> names = plane.names();
        double[] initial = Arrays.copyOf(plane.system().initialState(), names.size());
        return plane.system().model().view().starts().stream()
                .map(start -> IntStream.range(0, initial.length)
                        .mapToDouble(i -> start.getOrDefault(names.get(i), initial[i]))
                        .toArray())
                .toList();
    }

    /** One that fails holds its trajectory so far. One that the simulator refuses is left out. */
    public List<Result> results() {
        return results;
    }

    /**
     * The trajectories of a plane's starts, of which only those that have changed are simulated again. An optimum has
     * none, since its controls are not theirs.
     */
    public Starts update(Plane plane, Monitor monitor) {
        SwitchedSystem system = plane.system();
        SimulationSettings settings = system.model().simulation();
        List<?> asked = List.of(
                system.states(),
                system.rates(),
                system.psis(),
                system.groups(),
                system.contacts(),
                system.events(),
                system.equations(),
                Lists.map(system.model().unknowns(), unknown -> unknown.guess().value()),
                system.parameters(),
                boxed(system.parameterValues()),
                settings);
        Map<List<Double>, Result> known = new HashMap<>();
        List<Result> found = new ArrayList<>();
        Simulator simulator = null;
        for (double[] point : plane.control() == null ? points(plane) : List.<double[]>of()) {
            Result result = asked.equals(question) ? answers.get(boxed(point)) : null;
            try {
                if (result == null) {
                    simulator = simulator == null ? Simulator.of(system) : simulator;
                    result = simulator.run(request(plane, point), monitor);
                }
            } catch (ModelException refused) {
                continue;
            }
            found.add(result);
            if (result.status() != Status.CANCELLED) {
                known.put(boxed(point), result);
            }
        }
        return new Starts(asked, known, List.copyOf(found));
    }

    /** Against time, a trajectory ends where the model's own does; otherwise it lasts as long. */
    private static Request request(Plane plane, double[] point) {
        SimulationSettings settings = plane.system().model().simulation();
        double start = point[plane.time()];
        boolean timed = (plane.x() == plane.time() || plane.y() == plane.time()) && start < settings.horizon();
        return Request.of(plane.system())
                .withSettings(timed ? settings.withHorizon(settings.horizon() - start) : settings)
                .startingAt(start, Arrays.copyOf(point, plane.time()))
                .withElementLimit(MOST_ELEMENTS);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
