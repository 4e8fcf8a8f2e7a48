package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** The {@code [fit]} table. */
@API(status = INTERNAL)
public record Fit(List<FreeValue> unknowns, List<Measurement> data) {
    public static final KeyPath KEY = KeyPath.of("fit");

    /**
     * A signal that holds measured values of a quantity.
     *
     * @param quantity an expression, or the name of a plotted quantity; it is written as a key
     * @param weight multiplies each squared residual
     */
    public record Measurement(Formula quantity, String signal, double weight) {}
}
