package org.switchbench.ui.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.View;

/**
 * How the Plots pane shows a run.
 *
 * @param stacks the quantities of each plot; empty for the project's own choice
 * @param range the part of the time axis that is shown; null for all of it
 */
public record PlotChoice(
        List<List<String>> stacks, View.@Nullable Range range, boolean elements, boolean numericalTime) {
    public static final PlotChoice DEFAULT = new PlotChoice(List.of(), null, false, false);

    public PlotChoice withRange(View.@Nullable Range next) {
        return new PlotChoice(stacks, next, elements, numericalTime);
    }

    public PlotChoice withStacks(List<List<String>> next) {
        return new PlotChoice(next, range, elements, numericalTime);
    }

    public PlotChoice withElements(boolean shown) {
        return new PlotChoice(stacks, range, shown, numericalTime);
    }

    /** The two time axes differ, so a change drops the zoom. */
    public PlotChoice withNumericalTime(boolean numerical) {
        return numerical == numericalTime ? this : new PlotChoice(stacks, null, elements, numerical);
    }
}
