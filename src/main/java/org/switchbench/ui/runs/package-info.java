/** The list of runs and studies that are kept, with their measures and differences. */
@NullMarked
package org.switchbench.ui.runs;

import org.jspecify.annotations.NullMarked;
