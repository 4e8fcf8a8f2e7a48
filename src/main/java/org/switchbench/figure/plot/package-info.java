/** Results against time, the optimiser's convergence, and general x-y charts. */
@NullMarked
package org.switchbench.figure.plot;

import org.jspecify.annotations.NullMarked;
