/** Events: when they are due, whether their conditions hold, and whether they pile up. */
@NullMarked
package org.switchbench.simulate.jump;

import org.jspecify.annotations.NullMarked;
