/** The FESD equations with their complementarity relaxed by σ, and their solutions as σ falls. */
@NullMarked
package org.switchbench.mpcc.relaxed;

import org.jspecify.annotations.NullMarked;
