package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code [[events]]}. It has one trigger: a condition, a clock, or a list of times.
 *
 * @param first the clock's first time
 * @param set new values, by state
 */
@API(status = INTERNAL)
public record Event(
        String name,
        @Nullable Formula when,
        @Nullable Quantity every,
        Quantity first,
        List<Quantity> at,
        Map<String, Formula> set,
        boolean stop) {}
