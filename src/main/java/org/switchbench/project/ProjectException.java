package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;

/** A project that cannot be used, with everything that was found wrong with it, in the order of the text. */
public final class ProjectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String text;
    private final transient List<Diagnostic> diagnostics;

    @API(status = INTERNAL)
    public ProjectException(String text, List<Diagnostic> diagnostics) {
        super(String.join("\n", diagnostics.stream().map(Diagnostic::toString).toList()));
        this.text = text;
        this.diagnostics = List.copyOf(diagnostics);
    }

    @API(status = INTERNAL)
    public ProjectException(String text, Span span, String message) {
        this(text, List.of(Diagnostic.of(text, span, Problem.error(KeyPath.ROOT, message))));
    }

    /** The text that the diagnostics point into. */
    public String text() {
        return text;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
