package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code [measures]}: a number that is read off a run.
 *
 * @param target null for the final value
 * @param band the half-width of the settling band, as a share of the step
 */
@API(status = INTERNAL)
public record Measure(
        String name,
        Kind kind,
        Formula of,
        @Nullable Quantity from,
        @Nullable Quantity to,
        @Nullable Quantity target,
        Quantity band) {
    public enum Kind implements Keyword {
        MIN,
        MAX,
        FINAL,
        MEAN,
        RMS,
        INTEGRAL,
        OVERSHOOT,
        RISE,
        SETTLING,
        FIRST,
        PERIOD;

        public boolean hasTarget() {
            return switch (this) {
                case OVERSHOOT, RISE, SETTLING, FIRST -> true;
                case MIN, MAX, FINAL, MEAN, RMS, INTEGRAL, PERIOD -> false;
            };
        }
    }
}
