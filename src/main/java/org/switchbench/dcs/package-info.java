/** From a model to its complementarity system: sign matrix, θ, lifting, Stewart, Lagrange's equations, time-freezing. */
@NullMarked
package org.switchbench.dcs;

import org.jspecify.annotations.NullMarked;
