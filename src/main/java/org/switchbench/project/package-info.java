/**
 * Project files: decoding, reading into a model with every mistake placed in the text, and editing that text in place.
 * tomlj parses the TOML; the ranges of keys and values, which it does not give, are found here afterwards.
 */
@NullMarked
package org.switchbench.project;

import org.jspecify.annotations.NullMarked;
