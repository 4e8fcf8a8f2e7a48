/** One finite element in a fixed mode: its Newton iteration, its rounding and its error. */
@NullMarked
package org.switchbench.simulate.element;

import org.jspecify.annotations.NullMarked;
