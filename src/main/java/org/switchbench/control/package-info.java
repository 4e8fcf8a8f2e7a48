/** Optimal control. Start at {@link org.switchbench.control.Optimizer}. */
@NullMarked
package org.switchbench.control;

import org.jspecify.annotations.NullMarked;
