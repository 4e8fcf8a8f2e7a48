package org.switchbench.simulate;

import org.jspecify.annotations.Nullable;

/** Carries the {@link Seeds} along a run: through elements by their linearised equations, through switches by {@link Saltation}. */
final class Variations {
    /** Shares of the horizon: the first step, before anything is known, and the least that sensitivities may ask for. */
    private static final double FIRST_STEP = 1e-3;

    private static final double SHORTEST_STEP = 1e-4;

    private final Field field;
    private final Layout layout;
    private final Stages method;
    private final double[][] columns;
    private final double[] peaks;
    private final StageSystem system;
    private final Saltation saltation;
    private final double stride;
    private boolean switched = true;
    private double longestStep;

    Variations(Collocation collocation, Seeds seeds, Notes notes) {
        field = collocation.field;
        layout = field.layout;
        method = collocation.method;
        columns = seeds.variations.values().toArray(double[][]::new);
        peaks = new double[columns.length];
        system = new StageSystem(field, method);
        saltation = new Saltation(collocation, columns, notes);
        stride = collocation.accuracy.stride(field.tolerance);
        longestStep = FIRST_STEP * field.horizon;
    }

    /** A mode ends. Of the modes tried at one point, only the one that led there counts. */
    void arrive(Point here, ActiveSet ended, @Nullable Guard fired) {
        if (!switched) {
            saltation.arrive(here, ended, fired);
        }
        switched = true;
    }

    void advance(Element element, ActiveSet mode) {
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
            double rate = Math.pow(bend * Accuracy.factorial(method.count), 1.0 / method.count) / element.h;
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

    double longestStep() {
        return longestStep;
    }
}
