/** Finds sequences of modes by a σ-homotopy on the FESD grid, and solves them there. Start at {@link org.switchbench.control.relaxation.HomotopyFinder}. */
@NullMarked
package org.switchbench.control.relaxation;

import org.jspecify.annotations.NullMarked;
