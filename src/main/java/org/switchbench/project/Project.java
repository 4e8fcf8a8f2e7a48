package org.switchbench.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Milestones;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.project.schema.Findings;
import org.switchbench.project.schema.ModelReader;
import org.switchbench.project.schema.SignalReader;
import org.switchbench.project.schema.ViewCheck;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlWriter;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** A project's text with what it means. Reading is cheap enough to follow a drag. */
public final class Project {
    private final String text;
    private final @Nullable Path folder;
    private final SwitchedSystem system;
    private final List<Diagnostic> warnings;
    private final Map<String, List<String>> headings;

    private Project(
            String text,
            @Nullable Path folder,
            SwitchedSystem system,
            List<Diagnostic> warnings,
            Map<String, List<String>> headings) {
        this.headings = headings;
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
        return read(text, folder, Monitor.NONE);
    }

    /**
     * The same, with each stage reported.
     *
     * @throws CancellationException once the monitor is cancelled
     */
    @API(status = INTERNAL)
    public static Project read(String text, @Nullable Path folder, Monitor monitor) {
        Milestones milestones = (stage, fraction) -> {
            if (monitor.cancelled()) {
                throw new CancellationException();
            }
            monitor.report(Progress.of(stage, fraction));
        };
        milestones.reached("text", Double.NaN);
        TomlDocument document = TomlDocument.of(text);
        milestones.reached("tables", Double.NaN);
        Findings findings = new Findings(document);
        SignalReader signals = new SignalReader(folder);
        Model model = ModelReader.read(document, signals, findings);
        SwitchedSystem system = findings.lostTable() ? null : equations(model, findings, milestones);
        if (system == null || findings.failed()) {
            throw findings.exception();
        }
        return new Project(text, folder, system, findings.warnings(), signals.headings());
    }

    /** Reads the tables but does not check names and formulas, so that an editor can show a model that needs mending. */
    public static Model readModel(String text, @Nullable Path folder) {
        TomlDocument document = TomlDocument.of(text);
        Findings findings = new Findings(document);
        Model model = ModelReader.read(document, new SignalReader(folder), findings);
        if (findings.failed()) {
            throw findings.exception();
        }
        return model;
    }

    /** Adds the mistakes in names and formulas, but not at a key whose value is only a stand-in. */
    private static @Nullable SwitchedSystem equations(Model model, Findings findings, Milestones milestones) {
        try {
            SwitchedSystem system = SwitchedSystem.of(model, milestones);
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

    /** The text with the points of each signal's file written into it. */
    public String selfContainedText() {
        // The lists are made empty and filled all at once, since every edit parses the whole text.
        Map<KeyPath, List<Quantity>> lists = new LinkedHashMap<>();
        String bare = text;
        for (Signal signal : model().signals()) {
            KeyPath key = KeyPath.of("signals", signal.name());
            if (TomlEditor.has(text, key.child("file"))) {
                if (!TomlEditor.has(text, key.child("sample_period"))) {
                    lists.put(key.child("times"), signal.times());
                }
                lists.put(key.child("values"), signal.values());
                for (String named : List.of("file", "column", "time")) {
                    bare = TomlEditor.remove(bare, key.child(named));
                }
            }
        }
        for (KeyPath list : lists.keySet()) {
            bare = TomlEditor.set(bare, list, List.of());
        }
        Map<KeyPath, Object> points = new HashMap<>();
        lists.forEach((key, list) -> points.put(key, TomlWriter.plain(Lists.map(list, Quantity::value))));
        return TomlDocument.of(bare).textWith(points);
    }

    /** The headings in a signal's file; none if it has no file. */
    @API(status = INTERNAL)
    public List<String> headings(String signal) {
        return headings.getOrDefault(signal, List.of());
    }

    /** Whether another text differs from this one only in comments, layout, words for people, and how it is shown. */
    public boolean posesSameProblem(String other) {
        return problem(text).equals(problem(other));
    }

    /** Another project's text with this one's problem in place of its own, and all else as it was. */
    @API(status = INTERNAL)
    public String posedIn(String other) {
        String changed = other;
        for (String table : Schema.ROOT.keys()) {
            KeyPath key = KeyPath.of(table);
            Object own = TomlEditor.get(text, key);
            if (!Schema.DISPLAY_KEYS.contains(table)
                    && !String.valueOf(own).equals(String.valueOf(TomlEditor.get(changed, key)))) {
                changed = own == null ? TomlEditor.remove(changed, key) : TomlEditor.set(changed, key, own);
            }
        }
        return changed;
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
