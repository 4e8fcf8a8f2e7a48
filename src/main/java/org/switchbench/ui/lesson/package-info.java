/** The Lesson pane, which steps through a project's lesson and sets up each step's runs and view. */
@NullMarked
package org.switchbench.ui.lesson;

import org.jspecify.annotations.NullMarked;
