package org.switchbench.control.relaxation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;

/** Makes a grid finer where its verification asks for it. The control intervals never change. */
final class Refinement {
    /** Intervals within this share of their tolerance are refined too, since the optimum moves. */
    private static final double NEAR = 0.5;

    /** Up to here one more stage gains more than twice the elements do, and costs less. */
    private static final int USEFUL_STAGES = 3;

    /** The excess that a rise to those stages is trusted to cure by itself. */
    private static final double CURED_BY_STAGES = 10;

    private static final int MOST_ELEMENTS = 128;

    private Refinement() {}

    /** The finer path, or null if none is needed or allowed. */
    static @Nullable Path of(Path path, double[] excess, Discretization given) {
        if (Arrays.stream(excess).allMatch(value -> value <= 1)) {
            return null;
        }
        long near = Arrays.stream(excess).filter(value -> value > NEAR).count();
        boolean raise = given.fesd() && path.tableau().stages() < USEFUL_STAGES && 4 * near > excess.length;
        Tableau tableau = raise ? Tableau.of(given.scheme(), USEFUL_STAGES) : path.tableau();
        Path finer = path.map(span -> {
            double own = excess[span.interval()];
            int factor = raise ? (own > CURED_BY_STAGES ? 2 : 1) : own > CURED_BY_STAGES ? 4 : own > NEAR ? 2 : 1;
            int count = factor == 1
                    ? span.planned()
                    : Math.max(
                            span.elements().size(),
                            Math.min(MOST_ELEMENTS, factor * span.elements().size()));
            List<Phase> phases = given.fesd()
                    ? span.phases()
                    : List.of(new Phase(span.elements().get(0).mode(), 1));
            return span.relaid(tableau, phases, count);
        });
        return raise || finer.elements().size() > path.elements().size() ? finer : null;
    }

    /** Equal elements whose modes are open again, {@code factor} times as many as before. */
    static Path even(Path path, int factor) {
        return path.map(span -> span.relaid(
                path.tableau(),
                List.of(Phase.undecided(span.elements().get(0).mode().size(), 1)),
                factor * span.planned()));
    }

    /** Tells the user if the grid is not the one that they gave. */
    static List<String> notes(Path path, Discretization given) {
        int elements = path.elements().size();
        int planned = path.spans().size() * given.elements();
        int stages = path.tableau().stages();
        if (elements == planned && stages == given.stages()) {
            return List.of();
        }
        return List.of(
                "The grid was refined from " + size(planned, given.stages()) + " to " + size(elements, stages) + ".");
    }

    private static String size(int elements, int stages) {
        return elements
                + (elements == 1 ? " element of " : " elements of ")
                + stages
                + (stages == 1 ? " stage" : " stages");
    }
}
