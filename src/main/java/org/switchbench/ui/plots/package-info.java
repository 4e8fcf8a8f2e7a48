/** The Plots pane: the stacked plots with the cursor, zoom and hints above them, and the choice of quantities. */
@NullMarked
package org.switchbench.ui.plots;

import org.jspecify.annotations.NullMarked;
