/** Least-squares fits of parameters and initial values to measurements, on the simulator's sensitivities. */
@NullMarked
package org.switchbench.fit;

import org.jspecify.annotations.NullMarked;
