package org.switchbench.mpcc;

/**
 * One way to lead a homotopy. σ is relative: ψ is scaled to 1, and the cost as {@link Task#pose} says.
 *
 * @param penalty whether the products are a cost with the weight 1/σ; otherwise σ bounds each (Scholtes)
 * @param firstSigma where it starts
 * @param reduction the factor from one σ to the next
 * @param warm whether the guess is an earlier solution, which the first solve should stay near
 */
public record Strategy(boolean penalty, double firstSigma, double reduction, boolean warm) {
    /** The same from the next σ on, for a guess that solves the first. */
    public Strategy continued() {
        return new Strategy(penalty, firstSigma * reduction, reduction, true);
    }
}
