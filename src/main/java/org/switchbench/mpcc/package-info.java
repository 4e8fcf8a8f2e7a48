/**
 * The FESD equations over a grid as a program with complementarity constraints, its homotopies, and the last solve on a
 * fixed active set. What is minimised comes from outside, as a {@link org.switchbench.mpcc.Task}. Start at {@link
 * org.switchbench.mpcc.Homotopy}.
 */
@NullMarked
package org.switchbench.mpcc;

import org.jspecify.annotations.NullMarked;
