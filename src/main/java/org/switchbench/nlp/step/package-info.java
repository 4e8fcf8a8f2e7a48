/** One primal-dual step: the KKT system with its inertia, the Newton direction with its correctors, and the program that restores feasibility. */
@NullMarked
package org.switchbench.nlp.step;

import org.jspecify.annotations.NullMarked;
