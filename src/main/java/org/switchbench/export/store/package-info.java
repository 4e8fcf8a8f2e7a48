/** The folder beside a project that keeps its runs and studies. */
@NullMarked
package org.switchbench.export.store;

import org.jspecify.annotations.NullMarked;
