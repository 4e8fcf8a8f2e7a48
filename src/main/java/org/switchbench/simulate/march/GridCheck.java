package org.switchbench.simulate.march;

import org.switchbench.simulate.element.ErrorControl;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.equations.KernelPoint;

/**
 * Keeps a fixed grid from stepping over a blow-up. The stage equations can have a solution where the differential
 * equation has none, so an element with a large error estimate is integrated again with error control, only to see.
 */
final class GridCheck {
    /** An estimate above this share of a state's size asks for the second look. One stage always estimates more. */
    private static final double ROUGH = 0.005;

    private static final double ROUGH_FOR_ONE_STAGE = 0.05;

    private static final double TOLERANCE = 1e-4;

    /** A true error above this share of a state's size is worth a note. */
    private static final double COARSE = 0.1;

    private static final int MOST_STEPS = 2_000;

    private final RunState run;
    private final ErrorControl error;
    private final FiniteElement fine;
    private final KernelPoint point;

    GridCheck(RunState run) {
        this.run = run;
        error = new ErrorControl(run.elementSolver, run.here, TOLERANCE, false);
        fine = run.elementSolver.newElement();
        point = new KernelPoint(run.field.layout);
    }

    /** For the element that was solved last. */
    boolean isRough(FiniteElement element) {
        double limit = element.stages.length == 1 ? ROUGH_FOR_ONE_STAGE : ROUGH;
        boolean rough = error.isRough(element, run.mode, limit);
        run.grazing.add(element, error.estimate);
        return rough;
    }

    /** False if the solution ends inside the element. */
    boolean hasSolution(FiniteElement element) {
        point.set(element.start);
        double left = element.h;
        double step = left / 4;
        for (int steps = 0; steps < MOST_STEPS && left > 0; steps++) {
            double h = Math.min(step, left);
            double ratio = run.elementSolver.solve(fine, point, h, run.mode) ? error.ratio(fine, run.mode) : Double.NaN;
            step = Double.isNaN(ratio) ? h / 4 : h * error.factor(ratio);
            if (ratio <= 1) {
                point.set(fine.end);
                left -= h;
            } else if (step < run.field.instant(point.time)) {
                return false;
            }
        }
        run.elementSolver.measure(element);
        for (int k = 0; k < run.field.layout.states; k++) {
            if (left > 0 || Math.abs(point.in[k] - element.end.in[k]) > COARSE * error.size(element, k)) {
                run.recorder.notes.add(
                        element.start.time,
                        "the grid is too coarse to follow the solution; take more steps, or steps = \"auto\"");
            }
        }
        return true;
    }

    void accept(FiniteElement element) {
        error.accept(element);
    }
}
