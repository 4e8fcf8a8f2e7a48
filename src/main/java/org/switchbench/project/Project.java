package org.switchbench.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;

/** A project's text with what it means. Reading is cheap enough to follow a drag. */
public final class Project {
    private final String text;
    private final @Nullable Path folder;
    private final Model model;
    private final List<Diagnostic> warnings;

    private Project(String text, @Nullable Path folder, Model model, List<Diagnostic> warnings) {
        this.text = text;
        this.folder = folder;
        this.model = model;
        this.warnings = warnings;
    }

    /**
     * Reads and checks a project.
     *
     * @param folder where the files of its signals are looked for; null for a project that is not on disk
     * @throws ProjectException with every mistake that was found
     */
    public static Project read(String text, @Nullable Path folder) {
        TomlDocument document = TomlDocument.of(text);
        Findings findings = new Findings(document);
        Model model = ModelReader.read(document, folder, findings);
        if (findings.failed()) {
            throw findings.exception();
        }
        return new Project(text, folder, model, findings.warnings());
    }

    /** Places in a project's text the problems that a solver found with its model. */
    public static List<Diagnostic> locate(String text, ModelException refusal) {
        return refusal.problems().stream().map(TomlDocument.of(text)::locate).toList();
    }

    /** This project with {@link Overrides}. */
    public Project with(List<String> overrides) {
        return overrides.isEmpty() ? this : read(Overrides.apply(text, overrides), folder);
    }

    public String text() {
        return text;
    }

    public @Nullable Path folder() {
        return folder;
    }

    public Model model() {
        return model;
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }
}
