package org.switchbench.simulate.element;

import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.SteepFunctions;
import org.switchbench.simulate.equations.VectorField;

/**
 * Looks between the stage points of an element for what its {@link SteepFunctions} may hide. The element is divided
 * wherever they could, and at each new point the model's rates are compared with the polynomial's.
 */
final class FeatureScan {
    /** Off the centre, so that a symmetric feature is not met just where it vanishes. */
    private static final double SPLIT = 0.447;

    private static final int DEEPEST = 48;
    private static final int MOST_PIECES = 400;

    /** The answer for an element with too much in it to scan; it about halves the step. */
    private static final double TOO_LONG = 16;

    private final ElementSolver solver;
    private final VectorField field;
    private final SteepFunctions steep;
    private final KernelPoint point;
    private final double[] defect;

    /** The arguments at the two ends, then at the split of each depth. */
    private final double[][] samples;

    private final double zTolerance;
    private double[] limits = {};
    private int pieces;

    /** A free z may differ from its polynomial by {@code zTolerance} of its size. */
    FeatureScan(ElementSolver solver, double zTolerance) {
        this.solver = solver;
        this.zTolerance = zTolerance;
        field = solver.field;
        steep = field.kernels.steep;
        point = new KernelPoint(field.layout);
        defect = new double[field.layout.states];
        samples = new double[steep.size() == 0 ? 0 : DEEPEST + 3][steep.size()];
    }

    boolean isNeeded() {
        return samples.length > 0;
    }

    /** The largest error found in the element that was solved last, over its state's limit. */
    double ratio(FiniteElement element, ActiveSet mode, double[] stateLimits) {
        limits = stateLimits;
        pieces = 0;
        steep.arguments(element.start, samples[0]);
        steep.arguments(element.end, samples[1]);
        if (element.stages.length > 1) {
            // Nearly always a stage point shows that nothing is steep, which saves an interpolation.
            steep.arguments(element.stages[(element.stages.length - 1) / 2], samples[2]);
            if (steep.isGentle(samples[0], samples[2], samples[1])) {
                return 0;
            }
        }
        return piece(element, mode, 0, 1, samples[0], samples[1], 0);
    }

    private double piece(
            FiniteElement element, ActiveSet mode, double a, double b, double[] left, double[] right, int depth) {
        double split = a + SPLIT * (b - a);
        double[] middle = samples[depth + 2];
        element.interpolate(split, mode, point, field);
        steep.arguments(point, middle);
        if (!steep.canHide(left, middle, right, point, (b - a) * element.h, limits)) {
            return 0;
        }
        double worst = ++pieces > MOST_PIECES ? TOO_LONG : compare(element, mode, split, b - a);
        if (worst <= 1 && depth < DEEPEST) {
            worst = Math.max(worst, piece(element, mode, a, split, left, middle, depth + 1));
        }
        if (worst <= 1 && depth < DEEPEST) {
            worst = Math.max(worst, piece(element, mode, split, b, middle, right, depth + 1));
        }
        return worst;
    }

    /** A rate that is not a number at one point, as sin(x)/x is at zero, says nothing. */
    private double compare(FiniteElement element, ActiveSet mode, double fraction, double share) {
        KernelLayout layout = field.layout;
        solver.coupling.settle(point, mode.basis, true);
        for (int k = 0; k < defect.length; k++) {
            defect[k] = share * element.h * (point.out[layout.flow + k] - element.rate(k, fraction));
        }
        solver.filter(defect);
        double worst = 0;
        for (int k = 0; k < defect.length; k++) {
            double ratio = Math.abs(defect[k]) / limits[k];
            worst = ratio > worst ? ratio : worst;
        }
        for (int pair : mode.basis.columns()) {
            double ratio = Math.abs(point.in[layout.z + pair] - element.algebraic(pair, fraction))
                    / (zTolerance * solver.coupling.size(pair));
            worst = ratio > worst ? ratio : worst;
        }
        return worst;
    }
}
