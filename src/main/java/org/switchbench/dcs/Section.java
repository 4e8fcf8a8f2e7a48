package org.switchbench.dcs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.LatexPage;
import org.switchbench.expr.Lists;
import org.switchbench.model.Keyword;

/** A titled list of equations, for reading. The note, which may be empty, explains them or their absence. */
public record Section(Topic topic, List<Line> lines, String note) {

    public enum Topic implements Keyword {
        SWITCHING_FUNCTIONS("Switching functions"),
        THETA("Region multipliers"),
        LIFTED("Lifted multipliers"),
        FIELDS("Vector fields"),
        MECHANICS("Equations of motion"),
        ALGEBRAIC("Algebraic equations"),
        EVENTS("Events"),
        OPTIMAL_CONTROL("Optimal control"),
        FIT("Fit"),
        ORBIT("Periodic orbit"),
        HEAVISIDE("Heaviside DCS"),
        STEWART("Stewart DCS");

        private final String title;

        Topic(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * One equation.
     *
     * @param label the user's name for it, or empty
     * @param value its left side in terms of state, time, controls, parameters and α, if that is a number
     * @param region the index of the region that it belongs to, or −1
     */
    public record Line(
            String plain,
            String latex,
            String label,
            @Nullable Expr value,
            int region) {}

    /** The lines as amsmath displays. */
    public String latex() {
        return LatexPage.aligned(Lists.map(lines, Line::latex), Lists.map(lines, Line::label));
    }
}
