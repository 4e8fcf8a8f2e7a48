/** The command line: options, progress, and results and errors as text. It computes nothing of its own. */
@NullMarked
package org.switchbench.cli;

import org.jspecify.annotations.NullMarked;
