package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Limits;
import org.switchbench.project.ProjectException;
import org.switchbench.project.toml.KeyPaths;
import org.switchbench.project.toml.TomlDocument;

/** The errors and warnings of one reading. */
@API(status = INTERNAL)
public final class Findings {
    private final TomlDocument document;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    public Findings(TomlDocument document) {
        this.document = document;
    }

    public void add(Problem problem) {
        List<Diagnostic> list = problem.severity() == Problem.Severity.ERROR ? errors : warnings;
        if (list.size() < Limits.DIAGNOSTICS) {
            list.add(document.locate(problem));
        }
    }

    void error(KeyPath key, String message) {
        add(Problem.error(key, message));
    }

    /** An error in a key's name rather than in its value. */
    void keyError(KeyPath key, String message) {
        if (errors.size() < Limits.DIAGNOSTICS) {
            errors.add(document.locateKey(Problem.error(key, message)));
        }
    }

    public boolean failed() {
        return !errors.isEmpty();
    }

    /** Whether an error was found at a key, inside it or around it. */
    public boolean touches(KeyPath key) {
        return errors.stream()
                .anyMatch(error -> KeyPaths.within(key, error.key()) || KeyPaths.within(error.key(), key));
    }

    /** Whether a whole table is wrong or missing, so that every use of its names would be an error too. */
    public boolean lostTable() {
        return errors.stream().anyMatch(error -> KeyPaths.depth(error.key()) <= 1);
    }

    public List<Diagnostic> warnings() {
        return inOrder(warnings);
    }

    public ProjectException exception() {
        return new ProjectException(document.text(), inOrder(errors));
    }

    private static List<Diagnostic> inOrder(List<Diagnostic> found) {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Diagnostic::start))
                .toList();
    }
}
