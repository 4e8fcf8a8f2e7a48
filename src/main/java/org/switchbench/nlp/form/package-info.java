/** A program in the standard form that the method works on: its free variables and live rows, its bounds and its scaling. */
@NullMarked
package org.switchbench.nlp.form;

import org.jspecify.annotations.NullMarked;
