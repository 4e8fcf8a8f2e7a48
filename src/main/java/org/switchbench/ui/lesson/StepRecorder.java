package org.switchbench.ui.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.figure.plot.Stacks;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Keyword;
import org.switchbench.model.LessonStep;
import org.switchbench.model.Model;
import org.switchbench.model.Quantity;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.PlotChoice;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** Writes what the window shows into the project, as the last step of its lesson. */
@API(status = INTERNAL)
public final class StepRecorder {
    private static final KeyPath LESSON = KeyPath.of("lesson");

    private StepRecorder() {}

    /** The project is the document's, with whatever lies over it. */
    public static void append(Workbench workbench, Project project, List<PaneId> panes) {
        Model model = project.model();
        Run run = workbench.solves().run();
        PlotChoice plots = workbench.plotChoice();
        Map<String, Object> step = new LinkedHashMap<>();
        step.put("title", "Step " + (model.lesson().size() + 1));
        step.put("text", "");
        step.put("set", settings(model, workbench.document().overrides()));
        LessonStep.Run kind = kind(workbench);
        if (kind != LessonStep.Run.SIMULATE) {
            step.put("run", kind.keyword());
        }
        step.put(
                "panes",
                Lists.map(panes, pane -> LessonStep.Pane.valueOf(pane.name()).keyword()));
        if (panes.contains(PaneId.STRUCTURE)) {
            step.put(
                    "sections",
                    workbench.unfolded().stream().map(Keyword::keyword).toList());
        }
        if (panes.contains(PaneId.PLOTS) && run != null) {
            List<List<String>> chosen = plots.stacks().isEmpty() ? model.view().plots() : plots.stacks();
            step.put("plots", chosen.isEmpty() ? Stacks.defaults(run.drawable()) : chosen);
            step.put("elements", plots.elements());
            step.put("numerical_time", plots.numericalTime());
        }
        if (!workbench.cursor().playing()) {
            step.put(
                    "time",
                    Double.parseDouble(Notation.number(workbench.cursor().time(), 12)));
        }
        step.values().removeIf(value -> value.equals(false) || value.equals(List.of()));
        workbench.document().edit("add a step", text -> TomlEditor.append(text, LESSON, step));
    }

    /** Every parameter and initial value is written, so that the step stays as it is when the next one is set up. */
    private static List<String> settings(Model model, List<String> overrides) {
        List<String> values = Lists.join(
                Lists.map(model.parameters(), one -> setting("parameters." + one.name(), one.value())),
                Lists.map(model.states(), one -> setting("states." + one.name(), one.initial())));
        return Stream.concat(
                        overrides.stream()
                                .filter(setting -> !setting.matches(
                                        "(?s)\\s*(parameters|states)\\.[^.=]*(\\.value|\\.initial)?\\s*=.*")),
                        values.stream())
                .toList();
    }

    private static String setting(String key, Quantity value) {
        String written = value.formula().text().strip().replaceAll("\\s+", " ");
        return key + "=" + (written.isEmpty() ? Notation.number(value.value(), 12) : written);
    }

    private static LessonStep.Run kind(Workbench workbench) {
        return switch (workbench.solves().shown()) {
            case OPTIMUM -> LessonStep.Run.OPTIMIZE;
            case ORBIT -> LessonStep.Run.ORBIT;
            case SIMULATION, FIT, PLAYBACK ->
                workbench.solves().sensitivitiesProperty().get() ? LessonStep.Run.SENSITIVITY : LessonStep.Run.SIMULATE;
        };
    }
}
