/**
 * The keys of a project file, and the readers that turn their values into a model.
 */
@NullMarked
package org.switchbench.project.schema;

import org.jspecify.annotations.NullMarked;
