/** The window. Each feature has a package of its own; views only bind to the view models of {@code ui.state}. */
@NullMarked
package org.switchbench.ui;

import org.jspecify.annotations.NullMarked;
