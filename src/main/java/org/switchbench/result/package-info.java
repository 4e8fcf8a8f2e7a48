/** What a solve gives back: the trajectory with dense output, its switches and its status. */
@NullMarked
package org.switchbench.result;

import org.jspecify.annotations.NullMarked;
