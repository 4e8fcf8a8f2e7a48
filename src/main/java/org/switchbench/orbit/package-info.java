/**
 * Periodic orbits by shooting with the simulator's exact sensitivities, and their branches by pseudo-arclength. {@link
 * org.switchbench.orbit.OrbitSearch} and {@link org.switchbench.orbit.Continuation} are the two doors.
 */
@NullMarked
package org.switchbench.orbit;

import org.jspecify.annotations.NullMarked;
