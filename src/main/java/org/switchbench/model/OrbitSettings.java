package org.switchbench.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [orbit]} table.
 *
 * @param period of the orbit that is sought; null if it is unknown
 */
@API(status = INTERNAL)
public record OrbitSettings(@Nullable Quantity period) {
    public static final OrbitSettings DEFAULT = new OrbitSettings(null);
}
