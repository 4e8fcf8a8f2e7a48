/** Simulation by the published route, one complementarity program for each step. */
@NullMarked
package org.switchbench.simulate.homotopy;

import org.jspecify.annotations.NullMarked;
