/** Linear systems of equations. */
@NullMarked
package org.switchbench.linear;

import org.jspecify.annotations.NullMarked;
