/** The program's entry point, which joins the command line to the window. Everything else is in the packages below. */
@NullMarked
package org.switchbench;

import org.jspecify.annotations.NullMarked;
