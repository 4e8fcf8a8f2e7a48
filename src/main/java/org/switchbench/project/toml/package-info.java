/**
 * TOML text with the place of every key and value, and edits that leave the rest of it as it was. tomlj parses; the
 * places, which it does not give, are found here afterwards.
 */
@NullMarked
package org.switchbench.project.toml;

import org.jspecify.annotations.NullMarked;
