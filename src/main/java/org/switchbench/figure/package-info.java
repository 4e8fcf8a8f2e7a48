/**
 * Plots, charts and scenes, drawn through Java2D so that the screen and an exported file show one drawing. Nothing
 * here knows of the window or of files.
 */
@NullMarked
package org.switchbench.figure;

import org.jspecify.annotations.NullMarked;
