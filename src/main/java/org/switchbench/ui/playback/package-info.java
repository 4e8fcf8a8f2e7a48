/** The timeline that moves the one cursor, and the Scene pane that follows it. */
@NullMarked
package org.switchbench.ui.playback;

import org.jspecify.annotations.NullMarked;
