package org.switchbench.simulate;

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

    private final Integration run;
    private final ErrorControl error;
    private final Element fine;
    private final Point point;

    GridCheck(Integration run) {
        this.run = run;
        error = new ErrorControl(run.collocation, run.here, TOLERANCE);
        fine = run.collocation.newElement();
        point = new Point(run.field.layout);
    }

    /** For the element that was solved last. */
    boolean isRough(Element element) {
        double limit = element.stages.length == 1 ? ROUGH_FOR_ONE_STAGE : ROUGH;
        boolean rough = error.roughness(element, limit) >= limit;
        run.grazing.add(element, error.estimate);
        return rough;
    }

    /** False if the solution ends inside the element. */
    boolean hasSolution(Element element) {
        point.set(element.start);
        double left = element.h;
        double step = left / 4;
        for (int steps = 0; steps < MOST_STEPS && left > 0; steps++) {
            double h = Math.min(step, left);
            double ratio = run.collocation.solve(fine, point, h, run.mode) ? error.ratio(fine, run.mode) : Double.NaN;
            step = Double.isNaN(ratio) ? h / 4 : h * error.factor(ratio);
            if (ratio <= 1) {
                point.set(fine.end);
                left -= h;
            } else if (step < run.field.instant(point.time)) {
                return false;
            }
        }
        element.measure(run.collocation.rounding, 2);
        for (int k = 0; k < run.field.layout.states; k++) {
            if (left > 0 || Math.abs(point.in[k] - element.end.in[k]) > COARSE * error.size(element, k)) {
                run.recorder.notes.add(
                        element.start.time,
                        "the grid is too coarse to follow the solution; take more steps, or steps = \"auto\"");
            }
        }
        return true;
    }

    void accept(Element element) {
        error.accept(element);
    }
}
