package org.switchbench.ui.state;

import org.jspecify.annotations.Nullable;
import org.switchbench.figure.plane.Framing;

/**
 * How the Plane pane shows a run.
 *
 * @param framing the part of the plane; null for the project's own
 * @param group the place among the groups of the one whose regions are shaded
 */
public record PlaneChoice(@Nullable Framing framing, int group) {
    public static final PlaneChoice DEFAULT = new PlaneChoice(null, 0);
}
