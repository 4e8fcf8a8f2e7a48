/** An immutable expression graph with shared subexpressions: parse, differentiate, print and compile. */
@NullMarked
package org.switchbench.expr;

import org.jspecify.annotations.NullMarked;
