package org.switchbench.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mechanical system given by its energies.
 *
 * @param coordinates position name to velocity name, in file order
 * @param forces generalised forces by position name
 */
public record Mechanics(
        Map<String, String> coordinates,
        Formula kineticEnergy,
        Formula potentialEnergy,
        Map<String, Formula> forces,
        @Nullable Quantity impactRate,
        List<Contact> contacts) {

    /** A gap that stays non-negative. The name is empty when not given; without a tangent there is no friction. */
    public record Contact(
            String name,
            Formula gap,
            Quantity restitution,
            Quantity friction,
            @Nullable Formula tangent) {}
}
