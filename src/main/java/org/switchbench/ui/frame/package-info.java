/** What surrounds the panes: menus, toolbar, layout, status bar and the system's dialogs. */
@NullMarked
package org.switchbench.ui.frame;

import org.jspecify.annotations.NullMarked;
