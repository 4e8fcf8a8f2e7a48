/**
 * A sparse primal-dual interior-point solver for smooth nonlinear programs, and the symmetric indefinite factorisation
 * under it. It knows nothing of dynamics. Start at {@link org.switchbench.nlp.InteriorPoint}.
 */
@NullMarked
package org.switchbench.nlp;

import org.jspecify.annotations.NullMarked;
