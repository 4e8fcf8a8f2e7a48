/** Sparse symmetric matrices, their orderings, and a multifrontal LDLᵀ that shows the inertia. */
@NullMarked
package org.switchbench.nlp.sparse;

import org.jspecify.annotations.NullMarked;
