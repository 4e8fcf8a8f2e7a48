package org.switchbench.simulate.sensitivity;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.StageSystem;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SparseKernel;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;
import org.switchbench.simulate.journal.Notes;
import org.switchbench.simulate.numerics.MethodAccuracy;
import org.switchbench.simulate.numerics.StageWeights;

/** Carries the {@link SensitivitySeeds} along a run: through elements by their linearised equations, through switches by {@link Saltation}. */
@API(status = INTERNAL)
public final class Variations {
    /** Shares of the horizon: the first step, before anything is known, and the least that sensitivities may ask for. */
    private static final double FIRST_STEP = 1e-3;

    private static final double SHORTEST_STEP = 1e-4;

    /** The step maps of a control law only steer a solver, so they ask for less. */
    private static final double STEP_MAP_TOLERANCE = 1e-4;

    private static final double FIRST_STEP_OF_MAPS = 0.05;

    private final VectorField field;
    private final KernelLayout layout;
    private final StageWeights method;
    private final double[][] columns;
    private final double[] peaks;
    private final StageSystem system;
    private final Saltation saltation;
    private final SensitivitySeeds seeds;
    private final Map<Expr, double[]> timings = new HashMap<>();
    private final double stride;

    /** So many columns set the pace. In a step map only the states' do: a control's is mere rounding while a body sticks. */
    private final int pacing;

    private boolean switched = true;
    private double longestStep;

    public Variations(ElementSolver elementSolver, SensitivitySeeds seeds, Notes notes) {
        field = elementSolver.field;
        layout = field.layout;
        method = elementSolver.method();
        columns = seeds.variations.values().toArray(double[][]::new);
        this.seeds = seeds;
        peaks = new double[columns.length];
        system = new StageSystem(field, method);
        saltation = new Saltation(elementSolver, columns, notes);
        boolean stepwise = seeds.variations.containsKey(SensitivitySeeds.DELAY);
        pacing = stepwise
                ? Math.min(columns.length, field.equations.system.states().size())
                : columns.length;
        stride = elementSolver.accuracy().stride(Math.max(field.tolerance, stepwise ? STEP_MAP_TOLERANCE : 0));
        longestStep = (stepwise ? FIRST_STEP_OF_MAPS : FIRST_STEP) * field.horizon;
    }

    /** A mode ends. Of the modes tried at one point, only the one that led there counts. */
    public void arrive(KernelPoint here, ActiveSet ended, @Nullable Guard fired) {
        if (!switched) {
            saltation.arrive(here, ended, fired);
        }
        switched = true;
    }

    /** An event fires at the time first + count × every, which moves with the parameters. */
    public void tick(KernelPoint here, Expr first, long count, Expr every) {
        double[] ofFirst = timing(first);
        double[] ofEvery = timing(every);
        saltation.delayTo(
                here,
                IntStream.range(0, columns.length)
                        .mapToDouble(j -> ofFirst[j] + count * ofEvery[j])
                        .toArray());
    }

    private double[] timing(Expr time) {
        return time.isConstant()
                ? new double[columns.length]
                : timings.computeIfAbsent(
                        time,
                        unused -> Arrays.stream(columns)
                                .mapToDouble(column -> seeds.slope(time, column))
                                .toArray());
    }

    /** Some states are about to get new values, whose derivatives at a point these are. */
    public void reset(KernelPoint before, ActiveSet mode, List<Integer> rows, SparseKernel derivatives) {
        saltation.reset(before, mode, rows, derivatives);
    }

    public void advance(FiniteElement element, ActiveSet mode) {
        if (switched) {
            saltation.depart(element.start, mode);
            switched = false;
            system.clear();
            for (int k = 0; k < method.count * mode.basis.rank(); k++) {
                int row = k / method.count;
                system.constrain(
                        k % method.count,
                        layout.rate + mode.basis.rows()[row],
                        mode.basis.columns()[row]);
            }
        }
        if (!system.factor(element, new double[0])) {
            throw Halt.failure(
                    element.start.time, "the sensitivities do not exist, as the linearised equations are singular");
        }
        double bend = 0;
        double[] fractions = fractions(element);
        double[][][] samples = new double[fractions.length][columns.length][];
        for (int j = 0; j < columns.length; j++) {
            system.propagate(columns[j]);
            bend = j < pacing ? Math.max(bend, bend(j)) : bend;
            for (int s = 0; s < fractions.length; s++) {
                samples[s][j] = interpolate(columns[j], fractions[s]);
            }
        }
        for (double[][] sample : samples) {
            seeds.samples.add(seeds.of(List.of(sample)));
        }
        if (!mode.frozen && element.end.time < field.endTime) {
            seeds.endStep(element.end, field.instant(element.end.time));
        }
        if (!mode.frozen && element.h > SHORTEST_STEP * field.horizon / 2) {
            // For y' = λy the highest coefficient of the polynomial is (hλ)^s / s!.
            double rate = Math.pow(bend * MethodAccuracy.factorial(method.count), 1.0 / method.count) / element.h;
            longestStep = Math.max(SHORTEST_STEP * field.horizon, Math.min(4 * longestStep, stride / rate));
        }
    }

    /** Where in an element the chosen times lie. One at its end is left to the next, which may start with a jump. */
    private double[] fractions(FiniteElement element) {
        double end = element.end.time + (element.end.time < field.endTime ? -2 : 2) * field.instant(element.end.time);
        int first = seeds.samples.size();
        int last = first;
        while (last < seeds.times.length && seeds.times[last] < end && element.end.time > element.start.time) {
            last++;
        }
        double[] fractions = new double[last - first];
        Arrays.setAll(fractions, s -> (seeds.times[first + s] - element.start.time) / element.h);
        return fractions;
    }

    /** The variation that has just been carried to the end of its element, at a fraction of that. */
    private double[] interpolate(double[] atEnd, double fraction) {
        double[] inside = Arrays.copyOf(atEnd, layout.states);
        for (int i = 0; i < method.count; i++) {
            double weight = method.weight(i, fraction) - method.end[i];
            for (int k = 0; k < inside.length; k++) {
                inside[k] += weight * system.change(i, k);
            }
        }
        return inside;
    }

    /** The highest coefficient of a variation's polynomial over its size. A state at rest says nothing of this. */
    private double bend(int column) {
        double highest = 0;
        for (int k = 0; k < layout.states; k++) {
            double sum = 0;
            for (int i = 0; i < method.count; i++) {
                sum += method.leading(i) * system.change(i, k);
            }
            highest = Math.max(highest, Math.abs(sum));
            peaks[column] = Math.max(peaks[column], Math.abs(columns[column][k]));
        }
        return highest > 0 && peaks[column] > 0 ? highest / peaks[column] : 0;
    }

    public double longestStep() {
        return longestStep;
    }
}
