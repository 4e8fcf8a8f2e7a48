package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a model may hold that not every method can solve. */
@API(status = INTERNAL)
public enum Feature {
    EVENTS("events"),
    ALGEBRAIC("algebraic unknowns"),
    HYSTERESIS("hysteresis()"),
    FLOOR("floor(), ceil(), round(), mod() or periodic signals"),
    TABLE("look-up tables");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** Those of some features that a system has, in words; empty if it has none of them. */
    public static String among(SwitchedSystem system, Feature... features) {
        return Stream.of(features)
                .filter(feature -> feature.isIn(system))
                .map(feature -> feature.words)
                .collect(Collectors.joining(", nor "));
    }

    private boolean isIn(SwitchedSystem system) {
        Stream<Surface> surfaces = IntStream.range(0, system.switches().size()).mapToObj(system::surface);
        return switch (this) {
            case EVENTS -> !system.events().isEmpty();
            case ALGEBRAIC -> !system.unknowns().isEmpty();
            case HYSTERESIS -> surfaces.anyMatch(Surface::remembers);
            case FLOOR -> surfaces.anyMatch(surface -> surface.kind() == Surface.Kind.FLOOR);
            case TABLE -> surfaces.anyMatch(surface -> surface.kind() == Surface.Kind.TABLE);
        };
    }
}
