/** The equations of every mode as expressions and as compiled kernels, and the points at which a run evaluates them. */
@NullMarked
package org.switchbench.simulate.equations;

import org.jspecify.annotations.NullMarked;
