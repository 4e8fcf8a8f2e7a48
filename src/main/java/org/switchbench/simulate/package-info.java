/**
 * Simulation: the FESD equations solved on a predicted active set, on a fixed grid or with error control, with
 * contacts, sensitivities and plain time-stepping. {@link org.switchbench.simulate.Simulator} is the way in.
 */
@NullMarked
package org.switchbench.simulate;

import org.jspecify.annotations.NullMarked;
