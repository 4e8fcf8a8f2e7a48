package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;

/** A part of a figure that can be clicked, with the keys of the project that decide how it looks. */
@API(status = INTERNAL)
public record Hotspot(Rectangle2D area, String title, List<KeyPath> keys) {
    /** The first of some hotspots that holds a point. */
    public static Optional<Hotspot> at(List<Hotspot> hotspots, double x, double y) {
        return hotspots.stream().filter(spot -> spot.area.contains(x, y)).findFirst();
    }
}
