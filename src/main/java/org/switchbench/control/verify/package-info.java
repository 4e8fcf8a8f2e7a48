/** What makes a candidate an answer: its replay, its playback, the polish or feedback that lets it play, and the one place that makes a result. */
@NullMarked
package org.switchbench.control.verify;

import org.jspecify.annotations.NullMarked;
