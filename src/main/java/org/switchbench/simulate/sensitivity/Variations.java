package org.switchbench.simulate.sensitivity;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.element.StageSystem;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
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

    private final VectorField field;
    private final KernelLayout layout;
    private final StageWeights method;
    private final double[][] columns;
    private final double[] peaks;
    private final StageSystem system;
    private final Saltation saltation;
    private final double stride;
    private boolean switched = true;
    private double longestStep;

    public Variations(ElementSolver elementSolver, SensitivitySeeds seeds, Notes notes) {
        field = elementSolver.field;
        layout = field.layout;
        method = elementSolver.method();
        columns = seeds.variations.values().toArray(double[][]::new);
        peaks = new double[columns.length];
        system = new StageSystem(field, method);
        saltation = new Saltation(elementSolver, columns, notes);
        stride = elementSolver.accuracy().stride(field.tolerance);
        longestStep = FIRST_STEP * field.horizon;
    }

    /** A mode ends. Of the modes tried at one point, only the one that led there counts. */
    public void arrive(KernelPoint here, ActiveSet ended, @Nullable Guard fired) {
        if (!switched) {
            saltation.arrive(here, ended, fired);
        }
        switched = true;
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
        for (int j = 0; j < columns.length; j++) {
            system.propagate(columns[j]);
            bend = Math.max(bend, bend(j));
        }
        if (!mode.frozen && element.h > SHORTEST_STEP * field.horizon / 2) {
            // For y' = λy the highest coefficient of the polynomial is (hλ)^s / s!.
            double rate = Math.pow(bend * MethodAccuracy.factorial(method.count), 1.0 / method.count) / element.h;
            longestStep = Math.max(SHORTEST_STEP * field.horizon, Math.min(4 * longestStep, stride / rate));
        }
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
