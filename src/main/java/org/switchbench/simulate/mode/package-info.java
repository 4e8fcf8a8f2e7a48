/** Chooses the mode that starts at a switch, also at the limit of infinitely many. */
@NullMarked
package org.switchbench.simulate.mode;

import org.jspecify.annotations.NullMarked;
