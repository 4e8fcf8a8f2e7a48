/**
 * What every route to an optimal control shares: the problem as expressions, the replay that verifies an answer, and
 * the supervision of strategies that run side by side.
 */
@NullMarked
package org.switchbench.control.problem;

import org.jspecify.annotations.NullMarked;
