/** Judges a finished trajectory by the model alone. */
@NullMarked
package org.switchbench.simulate.verify;

import org.jspecify.annotations.NullMarked;
