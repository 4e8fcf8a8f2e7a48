/**
 * Project files: reading one into a model with every mistake placed in the text, editing that text in place, and saving
 * it safely. These are the doors; the work is done in {@code toml}, {@code schema} and {@code csv}.
 */
@NullMarked
package org.switchbench.project;

import org.jspecify.annotations.NullMarked;
