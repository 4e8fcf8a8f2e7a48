/** The charts of the studies. */
@NullMarked
package org.switchbench.figure.study;

import org.jspecify.annotations.NullMarked;
