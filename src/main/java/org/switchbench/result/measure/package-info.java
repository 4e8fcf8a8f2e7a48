/** The project's measures, read off a run's polynomials. */
@NullMarked
package org.switchbench.result.measure;

import org.jspecify.annotations.NullMarked;
