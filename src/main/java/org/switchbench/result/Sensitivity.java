package org.switchbench.result;

import java.util.List;

/** {@code values[i][j]} is ∂(final state i)/∂(input j); the inputs are the initial states, then the parameters. */
public record Sensitivity(List<String> states, List<String> inputs, double[][] values) {}
