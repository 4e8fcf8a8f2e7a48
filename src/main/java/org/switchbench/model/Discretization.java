package org.switchbench.model;

/**
 * How one step or control interval becomes equations.
 *
 * @param stages {@link #AUTO} leaves them to the simulator
 * @param fesd false gives plain time-stepping on equal elements
 * @param equilibration false leaves the step sizes between switches undetermined, which only a lesson wants
 * @param lifting the paper's n_d; 0 is off
 */
public record Discretization(
        Scheme scheme,
        int stages,
        int elements,
        boolean fesd,
        boolean equilibration,
        Reformulation reformulation,
        int lifting,
        CrossComplementarity crossComplementarity) {

    public static final int AUTO = 0;

    public static final Discretization DEFAULT = new Discretization(
            Scheme.RADAU_IIA, 3, 2, true, true, Reformulation.HEAVISIDE, 0, CrossComplementarity.AGGREGATED);

    public enum Scheme implements Keyword {
        RADAU_IIA,
        GAUSS_LEGENDRE
    }

    public enum Reformulation implements Keyword {
        HEAVISIDE,
        STEWART
    }

    /** One product for each pair of stage points, or one for each element. */
    public enum CrossComplementarity implements Keyword {
        SPARSE,
        AGGREGATED
    }

    public Discretization withMethod(Scheme scheme, int stages) {
        return new Discretization(
                scheme, stages, elements, fesd, equilibration, reformulation, lifting, crossComplementarity);
    }

    public Discretization withElements(int elements) {
        return new Discretization(
                scheme, stages, elements, fesd, equilibration, reformulation, lifting, crossComplementarity);
    }

    public Discretization withFesd(boolean fesd) {
        return new Discretization(
                scheme, stages, elements, fesd, equilibration, reformulation, lifting, crossComplementarity);
    }
}
