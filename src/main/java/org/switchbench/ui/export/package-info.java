/** The dialogs that write files and that import data, each with its choices beside a preview. */
@NullMarked
package org.switchbench.ui.export;

import org.jspecify.annotations.NullMarked;
