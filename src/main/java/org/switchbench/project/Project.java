package org.switchbench.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.project.schema.Findings;
import org.switchbench.project.schema.ModelReader;
import org.switchbench.project.schema.ViewCheck;
import org.switchbench.project.toml.TomlDocument;

/** A project's text with what it means. Reading is cheap enough to follow a drag. */
public final class Project {
    private final String text;
    private final @Nullable Path folder;
    private final SwitchedSystem system;
    private final List<Diagnostic> warnings;

    private Project(String text, @Nullable Path folder, SwitchedSystem system, List<Diagnostic> warnings) {
        this.text = text;
        this.folder = folder;
        this.system = system;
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
        SwitchedSystem system = findings.lostTable() ? null : equations(model, findings);
        if (system == null || findings.failed()) {
            throw findings.exception();
        }
        return new Project(text, folder, system, findings.warnings());
    }

    /** Reads the tables but does not check names and formulas, so that an editor can show a model that needs mending. */
    public static Model readModel(String text, @Nullable Path folder) {
        TomlDocument document = TomlDocument.of(text);
        Findings findings = new Findings(document);
        Model model = ModelReader.read(document, folder, findings);
        if (findings.failed()) {
            throw findings.exception();
        }
        return model;
    }

    /** Adds the mistakes in names and formulas, but not at a key whose value is only a stand-in. */
    private static @Nullable SwitchedSystem equations(Model model, Findings findings) {
        try {
            SwitchedSystem system = SwitchedSystem.of(model);
            system.warnings().forEach(findings::add);
            ViewCheck.run(system, findings);
            return system;
        } catch (ModelException refusal) {
            List<Problem> fresh = refusal.problems().stream()
                    .filter(problem -> !findings.touches(problem.key()))
                    .toList();
            fresh.forEach(findings::add);
            return null;
        }
    }

    /** Places in a project's text the problems that a solver found with its model. */
    public static List<Diagnostic> locate(String text, ModelException refusal) {
        return refusal.problems().stream().map(TomlDocument.of(text)::locate).toList();
    }

    /** This project with {@link Overrides}. */
    public Project with(List<String> overrides) {
        return overrides.isEmpty() ? this : read(Overrides.apply(text, overrides), folder);
    }

    /** The text with the points of each signal's file written into it, unless it would then be too long to read. */
    public String selfContainedText() {
        String whole = text;
        for (Signal signal : model().signals()) {
            KeyPath key = KeyPath.of("signals", signal.name());
            if (TomlEditor.has(whole, key.child("file"))) {
                whole = TomlEditor.remove(TomlEditor.remove(whole, key.child("file")), key.child("column"));
                for (boolean times : List.of(true, false)) {
                    List<Quantity> points = times ? signal.times() : signal.values();
                    whole = TomlEditor.set(
                            whole,
                            key.child(times ? "times" : "values"),
                            points.stream().map(Quantity::value).toList());
                    if (whole.length() > Limits.PROJECT_BYTES) {
                        return text;
                    }
                }
            }
        }
        return whole;
    }

    /** Whether another text differs from this one only in comments, layout, words for people, and how it is shown. */
    public boolean posesSameProblem(String other) {
        return problem(text).equals(problem(other));
    }

    /** As text, because the order of states and of switching functions matters and maps ignore it. */
    private static List<String> problem(String text) {
        return Schema.ROOT.keys().stream()
                .filter(key -> !Schema.DISPLAY_KEYS.contains(key))
                .map(key -> String.valueOf(TomlEditor.get(text, KeyPath.of(key))))
                .toList();
    }

    /** The lifting depth to show: that of optimal control, or if that has none, that of the simulation. */
    public int lifting() {
        OptimalControl control = model().optimalControl();
        int depth = control == null ? 0 : control.discretization().lifting();
        return depth > 0 ? depth : model().simulation().discretization().lifting();
    }

    public String text() {
        return text;
    }

    public @Nullable Path folder() {
        return folder;
    }

    public Model model() {
        return system.model();
    }

    public SwitchedSystem system() {
        return system;
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }
}
