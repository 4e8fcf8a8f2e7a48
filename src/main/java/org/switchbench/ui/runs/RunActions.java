package org.switchbench.ui.runs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.switchbench.export.store.Work;
import org.switchbench.figure.Run.Tag;
import org.switchbench.model.Analysis;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.Quantity;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/** What can be done with a listed run. Naming or overlaying one pins it, and deleting asks first. */
@API(status = INTERNAL)
public final class RunActions {
    private static final KeyPath LINES = KeyPath.of("view", "lines");

    private final Workbench workbench;
    private final Document document;
    private final Solves solves;

    public RunActions(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        solves = workbench.solves();
    }

    /** An empty name gives it back the one that says how it differs. Its colour and dash go with it. */
    void rename(Listed row, String name) {
        if (Listed.all(workbench).stream()
                .anyMatch(other -> other.run() != row.run() && other.name().equals(name))) {
            workbench.say("Another run is called “" + name + "”.");
            return;
        }
        KeyPath old = LINES.child(row.name());
        solves.shelf().pin(row.run(), tag -> tag.named(name));
        document.edit("rename a run", text -> {
            if (!TomlEditor.has(text, old)) {
                return text;
            }
            return name.isEmpty() || TomlEditor.has(text, LINES.child(name))
                    ? TomlEditor.remove(text, old)
                    : TomlEditor.renameKey(TomlEditor.remove(text, old.child("label")), old, name);
        });
    }

    void recolor(Listed row, String color) {
        KeyPath key = LINES.child(row.name()).child("color");
        document.edit(
                "change a run's colour",
                text -> color.isEmpty() ? TomlEditor.remove(text, key) : TomlEditor.set(text, key, color));
    }

    void setVisible(Listed row, boolean visible) {
        solves.shelf().pin(row.run(), tag -> new Tag(tag.name(), tag.hue(), !visible));
    }

    void delete(Listed row) {
        boolean staysShown = row.role() == Listed.Role.FRONT
                && (row.run().analysis() == Analysis.SIMULATION || row.run().analysis() == Analysis.PLAYBACK);
        if (staysShown || confirmed("Delete the run “" + row.name() + "”?")) {
            solves.discard(row.run());
        }
    }

    public void unpinAll() {
        List<Run> pinned = solves.overlays().stream().filter(Run::pinned).toList();
        if (!pinned.isEmpty()
                && confirmed("Delete " + Wording.count(pinned.size(), "pinned run", "pinned runs") + "?")) {
            solves.overlays().removeAll(pinned);
        }
    }

    void delete(Work.KeptStudy kept) {
        if (confirmed("Delete the study “" + kept.study().title() + "”?")) {
            solves.shelf().studies().remove(kept);
        }
    }

    private boolean confirmed(String question) {
        return workbench.dialogs().ask(question, "Undo cannot bring back what was computed.", "Delete", "Cancel") == 0;
    }

    /** Sets the parameters and initial values that the model still has to the run's. */
    void restoreValues(Listed row) {
        Model model = row.run().project().model();
        Map<KeyPath, Quantity> values = new LinkedHashMap<>();
        model.parameters().forEach(one -> values.put(KeyPath.of("parameters", one.name()), one.value()));
        model.states().forEach(one -> values.put(KeyPath.of("states", one.name()), one.initial()));
        restore(row, "restore the values of " + row.name(), text -> {
            String changed = text;
            for (Map.Entry<KeyPath, Quantity> value : values.entrySet()) {
                String written = value.getValue().formula().text();
                if (TomlEditor.has(changed, value.getKey())
                        && !isWritten(TomlEditor.raw(changed, value.getKey()), value.getValue())) {
                    changed = TomlEditor.setFormula(changed, value.getKey(), written);
                }
            }
            return changed;
        });
    }

    private static boolean isWritten(String raw, Quantity value) {
        return raw.equals(value.formula().text()) || (raw.isEmpty() && value.value() == 0);
    }

    /** Puts back every table that a solver reads. The view, the measures, the scene and the lesson stay. */
    void restoreModel(Listed row) {
        restore(row, "restore the model of " + row.name(), row.run().project()::posedIn);
    }

    private void restore(Listed row, String label, UnaryOperator<String> change) {
        document.edit(label, change);
        document.whenRead(project -> {
            if (row.run().answers(project)) {
                solves.bringForward(row.run());
            } else {
                workbench.say(
                        "The values are those of “" + row.name() + "”, but the model differs in more than its values.");
            }
        });
    }
}
