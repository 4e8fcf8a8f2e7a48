package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** {@code values[i][j]} is ∂(final state i)/∂(input j); the inputs are the initial states, then the parameters. */
public record Sensitivity(List<String> states, List<String> inputs, double[][] values) {
    /** The values, with 0 for each that is mere {@link Rounding} in both its row and its column. */
    @API(status = INTERNAL)
    public double[][] forReading() {
        double[] columns = new double[inputs.size()];
        Arrays.setAll(
                columns,
                j -> Rounding.floor(
                        Arrays.stream(values).mapToDouble(row -> row[j]).toArray()));
        double[][] read = new double[values.length][columns.length];
        for (int i = 0; i < values.length; i++) {
            double[] row = values[i];
            double floor = Rounding.floor(row);
            Arrays.setAll(read[i], j -> Rounding.drop(row[j], Math.min(floor, columns[j])));
        }
        return read;
    }
}
