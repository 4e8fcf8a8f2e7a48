/** A problem on a grid: its first paths, its costs and constraints as a program, and a solved path as a candidate. Every finder on a grid shares these. Start at {@link org.switchbench.control.transcribe.Transcription}. */
@NullMarked
package org.switchbench.control.transcribe;

import org.jspecify.annotations.NullMarked;
