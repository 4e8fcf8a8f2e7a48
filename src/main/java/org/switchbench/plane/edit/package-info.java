/**
 * What drawing on the plane does to a project: each gesture is a pure function from text to text, which leaves
 * comments, layout and unrelated values as they are.
 */
@NullMarked
package org.switchbench.plane.edit;

import org.jspecify.annotations.NullMarked;
