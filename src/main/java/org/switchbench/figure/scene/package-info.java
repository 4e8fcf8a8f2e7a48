/** The animation that a project's {@code [[scene]]} describes: its shapes, camera, contact marks and captions. */
@NullMarked
package org.switchbench.figure.scene;

import org.jspecify.annotations.NullMarked;
