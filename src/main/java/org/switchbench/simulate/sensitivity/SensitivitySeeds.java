package org.switchbench.simulate.sensitivity;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Parameter;
import org.switchbench.model.Quantity;
import org.switchbench.result.Sensitivity;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.ModeEquations;
import org.switchbench.simulate.journal.Notes;

/**
 * The variations of the kernels' inputs for which sensitivities are wanted: one for each initial state and one for each
 * parameter. Moving a parameter also moves the parameters and initial states that are written in terms of it.
 */
@API(status = INTERNAL)
public final class SensitivitySeeds {
    /** With a control law, the input that is a delay of the time at which a step starts. */
    public static final String DELAY = "delay#";

    /** By name; the run carries each along, in place. */
    public final Map<String, double[]> variations = new LinkedHashMap<>();

    /** At the chosen times, as far as the run has come. */
    public final List<Sensitivity> samples = new ArrayList<>();

    /** With a control law, those at the end of each step from one of its times to the next, but for the last. */
    public final List<Sensitivity> steps = new ArrayList<>();

    final double[] times;
    private final double[] stepEnds;
    private final List<double[]> origins;
    private final List<String> rows;
    private final SwitchedSystem system;
    private final KernelLayout layout;
    private final Map<String, Double> values = new HashMap<>();

    public SensitivitySeeds(ModeEquations equations, Request request, Notes notes) {
        system = equations.system;
        layout = equations.layout;
        List<Expr> parameters = system.parameters();
        List<String> wanted = request.options().inputs();
        times = request.options().times();
        for (int i = 0; i < request.state().length; i++) {
            addUnit(system.stateNames().get(i), i);
        }
        for (int j = 0; j < parameters.size(); j++) {
            values.put(parameters.get(j).name(), request.parameters()[j]);
        }
        boolean modelStart = request.options().ownStart() && Arrays.equals(request.state(), system.initialState());
        Set<Expr> opaque = system.opaqueParameters();
        for (int j = 0; j < parameters.size(); j++) {
            if (wanted != null && !wanted.contains(parameters.get(j).name())) {
                continue;
            }
            double[] variation = ofParameter(j, modelStart);
            if (opaque.stream().allMatch(other -> variation[layout.parameters + parameters.indexOf(other)] == 0)) {
                variations.put(parameters.get(j).name(), variation);
            } else {
                notes.add("There is no sensitivity to '" + parameters.get(j).name()
                        + "': it places the times of a signal, or makes two surfaces coincide.");
            }
        }
        if (wanted != null) {
            for (int j = 0; j < system.controls().size(); j++) {
                addUnit(system.controls().get(j).name(), layout.controls + j);
            }
            variations.keySet().retainAll(wanted);
        }
        ControlLaw law = request.options().law();
        stepEnds = law == null
                ? new double[0]
                : Arrays.stream(law.times())
                        .filter(time -> time > request.startTime())
                        .toArray();
        if (law != null) {
            variations.put(DELAY, new double[layout.inputs]);
        }
        origins = variations.values().stream().map(double[]::clone).toList();
        rows = Lists.tabulate(law == null ? system.states().size() : layout.states, equations::stateName);
    }

    /** If a step of the control law ends at a point, keeps its sensitivities and starts those of the next. */
    void endStep(KernelPoint end, double instant) {
        if (steps.size() == stepEnds.length || stepEnds[steps.size()] > end.time + 2 * instant) {
            return;
        }
        steps.add(result());
        List<double[]> columns = List.copyOf(variations.values());
        for (int j = 0; j < columns.size(); j++) {
            System.arraycopy(origins.get(j), 0, columns.get(j), 0, layout.inputs);
        }
        double[] delay = columns.get(columns.size() - 1);
        System.arraycopy(end.out, layout.flow, delay, 0, layout.states);
        delay[layout.time] = 1;
    }

    private void addUnit(String name, int input) {
        double[] unit = new double[layout.inputs];
        unit[input] = 1;
        variations.put(name, unit);
    }

    /** The change of an expression of the parameters along a variation. */
    double slope(Expr expression, double[] variation) {
        List<Expr> direction = Arrays.stream(variation, layout.parameters, layout.controls)
                .mapToObj(Expr::constant)
                .toList();
        return Evaluator.evaluate(
                Derivatives.directional(List.of(expression), system.parameters(), direction)
                        .get(0),
                values);
    }

    private double[] ofParameter(int moved, boolean modelStart) {
        double[] variation = new double[layout.inputs];
        variation[layout.parameters + moved] = 1;
        List<Parameter> parameters = system.model().parameters();
        // Parameters may be defined in any order, so this repeats until the longest chain has been followed.
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int j = 0; j < parameters.size(); j++) {
                double slope = j == moved ? 1 : slope(parameters.get(j).value(), variation);
                changed |= Double.compare(slope, variation[layout.parameters + j]) != 0;
                variation[layout.parameters + j] = slope;
            }
        }
        for (int i = 0; modelStart && i < system.states().size(); i++) {
            variation[i] = slope(system.model().states().get(i).initial(), variation);
        }
        return variation;
    }

    private double slope(Quantity quantity, double[] variation) {
        return slope(system.resolve(quantity), variation);
    }

    public Sensitivity result() {
        return of(List.copyOf(variations.values()));
    }

    Sensitivity of(List<double[]> columns) {
        double[][] matrix = new double[rows.size()][];
        Arrays.setAll(
                matrix, i -> columns.stream().mapToDouble(column -> column[i]).toArray());
        return new Sensitivity(rows, List.copyOf(variations.keySet()), matrix);
    }
}
