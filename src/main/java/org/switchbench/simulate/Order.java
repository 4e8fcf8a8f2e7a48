package org.switchbench.simulate;

import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.model.SimulationSettings;
import org.switchbench.simulate.verify.LastCheck;

/**
 * The method of one run.
 *
 * @param tolerance what error control is given
 */
record Order(Tableau tableau, double tolerance) {
    /** Between so many breakpoints of signals the elements are short whatever their order. */
    private static final int CROWDED = 10_000;

    /**
     * Inside an element the error goes as tolerance^(4/6) with three stages and as tolerance^(6/10) with five. Five are
     * ahead here, and below it they get tolerance^(10/9), so that the choice costs the dense output nothing.
     */
    private static final double EQUAL_INSIDE = 1e-3;

    /** The stages that the settings name, or else the usual three. */
    static Order stated(SimulationSettings settings) {
        return new Order(Tableau.of(settings.discretization()), settings.tolerance());
    }

    /** Five stages where error control may choose and sets the lengths: they take about a sixth of the elements of three. */
    static Order chosen(Request request, double[] breakpoints) {
        SimulationSettings settings = request.settings();
        int stops = 0;
        for (double time : breakpoints) {
            stops += time > request.startTime() && time < request.endTime() ? 1 : 0;
        }
        if (settings.discretization().stages() != Discretization.AUTO
                || !LastCheck.isControlled(settings)
                || stops > CROWDED) {
            return stated(settings);
        }
        return new Order(
                Tableau.of(settings.discretization().scheme(), Tableau.MAX_STAGES),
                settings.tolerance() * Math.min(1, Math.pow(settings.tolerance() / EQUAL_INSIDE, 1.0 / 9)));
    }
}
