/** Advances a run element by element: with error control, on a grid, through impacts, or by plain time-stepping. */
@NullMarked
package org.switchbench.simulate.march;

import org.jspecify.annotations.NullMarked;
