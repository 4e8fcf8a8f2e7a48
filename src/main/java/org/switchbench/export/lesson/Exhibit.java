package org.switchbench.export.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.scene.Scene;
import org.switchbench.model.LessonStep;
import org.switchbench.model.LessonStep.Pane;
import org.switchbench.model.Measure;
import org.switchbench.project.Project;
import org.switchbench.result.Result;
import org.switchbench.result.Rounding;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Status;

/** A step with its runs computed: what its panes show. The project has the step's settings. */
record Exhibit(LessonStep step, Project project, Lineup runs) {
    /** More numbers than this belong in a data file. */
    private static final int MOST_FINDINGS = 12;

    private static final int DIGITS = 7;

    Run run() {
        return runs.front();
    }

    /** Those of the scene, the plane and the plots that the step shows. As in the window, the plane stands in for a missing scene. */
    List<Pane> pictures() {
        return step.shown(project.model()).stream()
                .map(pane -> pane == Pane.SCENE && project.model().scene().isEmpty() ? Pane.PLANE : pane)
                .filter(Set.of(Pane.SCENE, Pane.PLANE, Pane.PLOTS)::contains)
                .distinct()
                .sorted()
                .toList();
    }

    /** The instant at which the step stands. */
    double time() {
        return Math.max(run().startTime(), Math.min(run().endTime(), Objects.requireNonNullElse(step.time(), 0.0)));
    }

    Plots plots(Theme theme) {
        return Plots.of(run(), theme)
                .stacks(step.plots())
                .pinned(runs.overlaid())
                .elements(step.elements())
                .numericalTime(step.numericalTime());
    }

    PlaneFigure plane(Theme theme) {
        return PlaneFigure.of(run(), theme).among(runs);
    }

    Scene scene(Theme theme) {
        return Scene.of(run(), theme);
    }

    List<Board.Block> equations() {
        if (!step.shown(project.model()).contains(Pane.STRUCTURE)) {
            return List.of();
        }
        return Board.blocks(project, step.sections().isEmpty() ? Board.USUAL : step.sections());
    }

    /** Why the pictures are not those of a solution, or nothing. */
    String caution() {
        Result result = run().result();
        return result.status() == Status.SOLVED
                ? ""
                : "This run is not a verified solution (" + result.status().keyword() + "). " + result.message();
    }

    /** The numbers that the window gives beside the pictures. */
    List<String> findings() {
        Result result = run().result();
        List<String> lines = new ArrayList<>();
        BiConsumer<String, Double> add = (name, value) -> {
            if (Double.isFinite(value)) {
                lines.add(name + " = " + Ticks.format(value, DIGITS));
            }
        };
        if (project.model().optimalControl() != null && result.control() == null) {
            lines.add("This is a simulation, not an optimum.");
        }
        if (result.cycle() != null) {
            add.accept("period", result.cycle().period());
            lines.add(
                    "multipliers: " + String.join(", ", Lists.map(result.cycle().multipliers(), Object::toString)));
        }
        if (result.control() != null && step.shown(project.model()).contains(Pane.SOLVER)) {
            add.accept("cost", result.control().objective());
            add.accept("replay error", result.control().replayError());
        }
        result.unknowns().forEach(add);
        List<Measure> measures = project.model().measures();
        for (int i = 0; i < measures.size(); i++) {
            add.accept(measures.get(i).name(), run().measured(measures).get(i).value());
        }
        Sensitivity sensitivity = step.run() == LessonStep.Run.SENSITIVITY ? result.sensitivity() : null;
        double[][] values = Rounding.sensitivities(project.model(), result);
        for (int i = 0; sensitivity != null && i < values.length; i++) {
            for (int j = 0; j < sensitivity.inputs().size(); j++) {
                String input =
                        sensitivity.inputs().get(j) + (j < sensitivity.states().size() ? "(0)" : "");
                add.accept("∂" + sensitivity.states().get(i) + "(T) / ∂" + input, values[i][j]);
            }
        }
        return lines.stream().limit(MOST_FINDINGS).toList();
    }
}
