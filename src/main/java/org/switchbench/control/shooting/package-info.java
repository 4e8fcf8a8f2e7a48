/** Controls as the only unknowns of a simulation: their cost and constraints, the exact slopes of those, and a descent along them. */
@NullMarked
package org.switchbench.control.shooting;

import org.jspecify.annotations.NullMarked;
