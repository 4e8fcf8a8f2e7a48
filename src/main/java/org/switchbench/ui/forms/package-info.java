/** The Model pane: forms for every table of a project, generated from its schema. Each edit changes one value of the text. */
@NullMarked
package org.switchbench.ui.forms;

import org.jspecify.annotations.NullMarked;
