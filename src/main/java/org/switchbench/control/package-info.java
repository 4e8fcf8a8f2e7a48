/**
 * Optimal control: costs and constraints on the FESD grid, the strategies that solve it, and the replay and refinement
 * that verify each answer. Start at {@link org.switchbench.control.Optimizer}.
 */
@NullMarked
package org.switchbench.control;

import org.jspecify.annotations.NullMarked;
