/**
 * Builds nonlinear programs that repeat a few small pieces along a grid. A {@link org.switchbench.mpcc.program.Block}
 * is differentiated and compiled once, and a {@link org.switchbench.mpcc.program.Program} places it many times.
 */
@NullMarked
package org.switchbench.mpcc.program;

import org.jspecify.annotations.NullMarked;
