/** The Structure pane: the editable sign matrix, and the typeset equations with their values at the time cursor. */
@NullMarked
package org.switchbench.ui.structure;

import org.jspecify.annotations.NullMarked;
