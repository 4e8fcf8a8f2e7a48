package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** One entry of {@code [algebraic]}: a variable that is given by equations, not by a derivative. */
@API(status = INTERNAL)
public record Unknown(
        String name,
        Formula equation,
        Quantity guess,
        @ReadBy({}) String unit,
        @ReadBy({}) String label) {}
