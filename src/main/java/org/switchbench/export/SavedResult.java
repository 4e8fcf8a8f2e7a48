package org.switchbench.export;

import org.switchbench.project.Project;
import org.switchbench.result.Result;

/** A result read from a file, with the project that it was solved for. */
public record SavedResult(Project project, Result result) {}
