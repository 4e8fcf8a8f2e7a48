/** The first page: New, recent files, and the samples with pictures computed from them. */
@NullMarked
package org.switchbench.ui.gallery;

import org.jspecify.annotations.NullMarked;
