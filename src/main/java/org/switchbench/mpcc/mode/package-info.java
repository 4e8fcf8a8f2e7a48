/** A given sequence of modes: reading it off a relaxed solution, its conditions, and the moves that change it. */
@NullMarked
package org.switchbench.mpcc.mode;

import org.jspecify.annotations.NullMarked;
