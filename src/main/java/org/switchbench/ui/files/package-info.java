/** Opening and saving, and all that keeps work from being lost: recovery, and notice of changes made outside. */
@NullMarked
package org.switchbench.ui.files;

import org.jspecify.annotations.NullMarked;
