/** The one search for an optimum, over the finders that propose answers. Start at {@link org.switchbench.control.search.Search}. */
@NullMarked
package org.switchbench.control.search;

import org.jspecify.annotations.NullMarked;
