/**
 * Tables of numbers as other programs write them: where the rows begin, what the columns are called, and which is time.
 */
@NullMarked
package org.switchbench.project.csv;

import org.jspecify.annotations.NullMarked;
