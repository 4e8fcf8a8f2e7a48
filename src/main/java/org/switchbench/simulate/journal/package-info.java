/** What a run leaves behind: its trajectory, its notes, and why it stopped. */
@NullMarked
package org.switchbench.simulate.journal;

import org.jspecify.annotations.NullMarked;
