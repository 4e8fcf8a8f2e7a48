/** The Source pane: the project's text, highlighted, with its mistakes underlined. */
@NullMarked
package org.switchbench.ui.source;

import org.jspecify.annotations.NullMarked;
