/** What the user describes, as immutable records. Nothing here parses or computes. */
@NullMarked
package org.switchbench.model;

import org.jspecify.annotations.NullMarked;
