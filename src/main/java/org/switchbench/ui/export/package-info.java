/** The Export menu and its dialogs: each shows a live preview, and writes its file in the background. */
@NullMarked
package org.switchbench.ui.export;

import org.jspecify.annotations.NullMarked;
