package org.switchbench.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;

/** Joins solved paths into a trajectory. */
public final class Tracer {
    private final int functions;
    private final Trajectory.Builder builder;
    private final BitSet spanEnds = new BitSet();

    private final Map<List<Mode.Side>, Mode> modes = new HashMap<>();

    /** The paths may have further switching functions after the system's, which are left out. */
    public Tracer(SwitchedSystem system, Tableau tableau, double time, double[] state) {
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
                if (element.length() > 0) {
                    add(element, element.end() == path.horizon() ? endTime : path.origin() + element.end());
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

    private void add(Element element, double end) {
        int stages = element.stages().length;
        int width = element.first().length;
        double[] states = new double[stages * width];
        double[] alphas = new double[stages * functions];
        for (int i = 0; i < stages; i++) {
            System.arraycopy(element.stages()[i], 0, states, i * width, width);
            System.arraycopy(element.alphas()[i], 0, alphas, i * functions, functions);
        }
        builder.add(end, end, mode(element), states, element.last(), alphas);
    }

    /** A function counts as sliding unless it is on one side at every stage point. */
    private Mode mode(Element element) {
        List<Mode.Side> sides = new ArrayList<>();
        for (int j = 0; j < functions; j++) {
            int sum = 0;
            for (List<Integer> stage : element.sides()) {
                sum += stage.get(j);
            }
            sides.add(side(sum / element.sides().size()));
        }
        return modes.computeIfAbsent(sides, key -> new Mode(List.copyOf(key), List.of()));
    }

    private static Mode.Side side(int sign) {
        return sign > 0 ? Mode.Side.POSITIVE : sign < 0 ? Mode.Side.NEGATIVE : Mode.Side.SLIDING;
    }

    public Trajectory trajectory() {
        return builder.build();
    }
}
