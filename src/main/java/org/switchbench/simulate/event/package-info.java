/** Finds the first switch inside a solved element, and cuts the element back to it. */
@NullMarked
package org.switchbench.simulate.event;

import org.jspecify.annotations.NullMarked;
