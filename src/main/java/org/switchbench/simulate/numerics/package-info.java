/** Numerical tools that know nothing of models: small LU factors, the weights of a tableau, interpolation, zeros. */
@NullMarked
package org.switchbench.simulate.numerics;

import org.jspecify.annotations.NullMarked;
