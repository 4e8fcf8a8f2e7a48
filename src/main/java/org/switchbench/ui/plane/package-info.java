/** The Plane pane: drawing curves, painting regions, aiming fields and dragging starts, by mouse or by keyboard. */
@NullMarked
package org.switchbench.ui.plane;

import org.jspecify.annotations.NullMarked;
