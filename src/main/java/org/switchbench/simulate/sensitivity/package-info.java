/** Derivatives of the final state, carried through elements and switches. */
@NullMarked
package org.switchbench.simulate.sensitivity;

import org.jspecify.annotations.NullMarked;
