/** Files out: pictures, animations, data and equations. Each is written whole or not at all. */
@NullMarked
package org.switchbench.export;

import org.jspecify.annotations.NullMarked;
