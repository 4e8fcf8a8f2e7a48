package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * One entry of a list of {@code unknowns}: a parameter, or a state whose initial value is free. Its value in the model
 * is the guess.
 *
 * @param min that of the parameter or state, as is {@code max}; infinite when not given
 */
@API(status = INTERNAL)
public record FreeValue(
        String name, double min, double max, @ReadBy({}) KeyPath key) {}
