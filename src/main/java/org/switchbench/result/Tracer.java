package org.switchbench.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Touch;

/** Joins solved paths into a trajectory. */
public final class Tracer {
    private final int functions;
    private final Trajectory.Builder builder;
    private final BitSet spanEnds = new BitSet();

    private final Map<List<Object>, Mode> modes = new HashMap<>();
    private final Tableau tableau;
    private final double impactRate;
    private double time;

    /** The numerical time that impacts have taken so far. */
    private double frozen;

    /** The paths may have further switching functions after the system's, which are left out. */
    public Tracer(SwitchedSystem system, Tableau tableau, double time, double[] state) {
        this.tableau = tableau;
        this.time = time;
        impactRate = system.impactRate();
        functions = system.switches().size();
        builder = Trajectory.startingAt(system.stateNames(), tableau.nodes(), time, state);
    }

    public static Tracer of(SwitchedSystem system, Path path) {
        Element first = path.spans().get(0).elements().get(0);
        Tracer tracer = new Tracer(system, path.tableau(), path.origin(), first.first());
        tracer.add(path, path.origin() + path.horizon());
        return tracer;
    }

    /** Appends a path that ends at the given time, but for rounding. */
    public void add(Path path, double endTime) {
        for (Span span : path.spans()) {
            for (Element element : span.elements()) {
                if (element.touch().impact()) {
                    addImpact(element);
                } else if (element.length() > 0) {
                    time = element.end() == path.horizon() ? endTime : path.origin() + element.end();
                    add(
                            element,
                            element.stages(),
                            i -> element.alphas()[i],
                            i -> element.touch().grips().isEmpty()
                                    ? new double[0]
                                    : element.touch().forces()[i]);
                }
            }
            spanEnds.set(trajectory().elements());
        }
    }

    /** Appends a copy of a trajectory without contacts, each element of which counts as a span. */
    public void add(Trajectory other) {
        int width = other.stateNames().size();
        double[] states = new double[other.stages() * width];
        double[] alphas = new double[other.stages() * functions];
        for (int e = 0; e < other.elements(); e++) {
            int element = e;
            Arrays.setAll(states, k -> other.stageState(element, k / width, k % width));
            Arrays.setAll(alphas, k -> other.stageAlpha(element, k / functions, k % functions));
            builder.add(other.time(e + 1), other.time(e + 1), other.mode(e), states, other.state(e + 1), alphas);
            spanEnds.set(trajectory().elements());
        }
    }

    /** Whether a boundary is one of the grid's own, at which the step size may change without a switch. */
    public boolean endsSpan(int boundary) {
        return spanEnds.get(boundary);
    }

    /** While the clock stands still, the velocities change evenly under forces whose normal ones add up to a_n. */
    private void addImpact(Element phase) {
        double[] impulses = phase.touch().forces()[0];
        double duration = Touch.normalSum(impulses) / impactRate;
        double[] forces =
                Arrays.stream(impulses).map(impulse -> impulse / duration).toArray();
        frozen += duration;
        add(
                phase,
                Arrays.stream(tableau.nodes()).mapToObj(phase::state).toArray(double[][]::new),
                i -> phase.alphas()[0],
                i -> forces);
    }

    private void add(Element element, double[][] stages, IntFunction<double[]> alphas, IntFunction<double[]> forces) {
        int width = element.first().length;
        int pushes = 2 * element.touch().grips().size();
        double[] states = new double[stages.length * width];
        double[] algebraics = new double[stages.length * (functions + pushes)];
        for (int i = 0; i < stages.length; i++) {
            System.arraycopy(stages[i], 0, states, i * width, width);
            System.arraycopy(alphas.apply(i), 0, algebraics, i * (functions + pushes), functions);
            System.arraycopy(forces.apply(i), 0, algebraics, i * (functions + pushes) + functions, pushes);
        }
        builder.add(time, time + frozen, mode(element), states, element.last(), algebraics);
    }

    /** A function counts as sliding unless it is on one side at every stage point. */
    private Mode mode(Element element) {
        List<Mode.Side> sides = new ArrayList<>();
        for (int j = 0; j < functions; j++) {
            int sum = 0;
            for (List<Integer> stage : element.sides()) {
                sum += stage.get(j);
            }
            sides.add(Mode.Side.of(sum / element.sides().size()));
        }
        List<Mode.Contact> grips = element.touch().grips();
        return modes.computeIfAbsent(List.of(sides, grips), key -> new Mode(sides, grips));
    }

    public Trajectory trajectory() {
        return builder.build();
    }
}
