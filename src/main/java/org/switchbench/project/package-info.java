/**
 * Project files: decoding, reading into a model with every mistake placed in the text, and editing that text in place.
 *
 * <p>The TOML parser is our own because editing and underlining need the exact range of every key and value, and
 * because names such as {@code θ} should need no quotes. The tests compare it with tomlj.
 */
@NullMarked
package org.switchbench.project;

import org.jspecify.annotations.NullMarked;
