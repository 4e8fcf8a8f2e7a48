package org.switchbench.mpcc;

/**
 * One way to lead a homotopy. σ is relative: ψ is scaled to 1, and the cost as {@link Task#pose} says.
 *
 * @param penalty whether the products are a cost with the weight 1/σ; otherwise σ bounds each (Scholtes)
 * @param firstSigma where it starts
 * @param reduction the factor from one σ to the next
 * @param barrier each solve stops on the central path at μ = barrier × √σ. A high one smooths small local minima away
 *     and needs few iterations; a low one follows the cost more closely
 * @param warm whether the guess is an earlier solution, which the first solve should stay near
 */
public record Strategy(boolean penalty, double firstSigma, double reduction, double barrier, boolean warm) {
    /** The same from a tighter σ on, for a guess that has the shape of the solution. */
    public Strategy resumedAt(double sigma) {
        return new Strategy(penalty, sigma, reduction, barrier, true);
    }
}
