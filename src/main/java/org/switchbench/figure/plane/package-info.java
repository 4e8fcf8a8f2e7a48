/** The state plane as a picture: regions, the field, curves with their sliding segments, and trajectories. */
@NullMarked
package org.switchbench.figure.plane;

import org.jspecify.annotations.NullMarked;
