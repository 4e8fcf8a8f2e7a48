/** The panes that list a solve: its switches, its figures and its convergence. */
@NullMarked
package org.switchbench.ui.results;

import org.jspecify.annotations.NullMarked;
