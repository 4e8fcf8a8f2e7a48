/** The Studies dialog: plan a study of the open project, run it in the background, look at it and export it. */
@NullMarked
package org.switchbench.ui.studies;

import org.jspecify.annotations.NullMarked;
