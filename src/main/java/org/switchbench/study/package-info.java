/** Many solves of one project, compared: orders of convergence, the two reformulations, and parameter sweeps. */
@NullMarked
package org.switchbench.study;

import org.jspecify.annotations.NullMarked;
