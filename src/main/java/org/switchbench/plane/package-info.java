/**
 * The state plane without a screen: what a two-dimensional slice of a switched system looks like, and the edits of a
 * project's text that drawing on it makes.
 */
@NullMarked
package org.switchbench.plane;

import org.jspecify.annotations.NullMarked;
