/** A project or its lesson for those who do not run the program: an HTML handout and PDF slides. */
@NullMarked
package org.switchbench.export.lesson;

import org.jspecify.annotations.NullMarked;
