/** Runge-Kutta tableaux and the equations of finite elements with switch detection, apart from any solver. */
@NullMarked
package org.switchbench.fesd;

import org.jspecify.annotations.NullMarked;
