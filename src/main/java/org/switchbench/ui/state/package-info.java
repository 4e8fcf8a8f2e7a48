/** The view models that all panes share. They are used on one thread, take their executors, and need no window. */
@NullMarked
package org.switchbench.ui.state;

import org.jspecify.annotations.NullMarked;
