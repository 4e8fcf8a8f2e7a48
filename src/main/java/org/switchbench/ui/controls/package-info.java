/** Small nodes and helpers that several panes use. */
@NullMarked
package org.switchbench.ui.controls;

import org.jspecify.annotations.NullMarked;
