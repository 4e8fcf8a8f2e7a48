package org.switchbench.ui.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchbench.figure.plot.Stacks;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.Series;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/**
 * Which quantities each plot shows. A change goes into the project's text, so it is saved and can be undone; only
 * while a lesson's step has its own plots does it stay out.
 */
final class PlotStacks {
    private static final KeyPath KEY = KeyPath.of("view", "plots");

    private final Workbench workbench;
    private List<List<String>> stacks;

    PlotStacks(Workbench workbench) {
        this.workbench = workbench;
        Project project = workbench.document().project();
        List<List<String>> chosen = workbench.plotChoice().stacks();
        stacks = !chosen.isEmpty() || project == null
                ? chosen
                : project.model().view().plots();
        if (stacks.isEmpty()) {
            stacks = automatic();
        }
    }

    List<List<String>> stacks() {
        return stacks;
    }

    /** Everything that the shown run has to plot, by kind. */
    Map<Series.Kind, List<Series>> offered() {
        Run run = workbench.solves().run();
        return run == null
                ? Map.of()
                : run.readout().series().stream()
                        .collect(Collectors.groupingBy(Series::kind, TreeMap::new, Collectors.toList()));
    }

    /** The index after the last plot makes a new one. */
    void add(int plot, List<String> names) {
        List<List<String>> next = new ArrayList<>(stacks);
        next.add(List.of());
        next.set(
                plot,
                Stream.concat(next.get(plot).stream(), names.stream())
                        .distinct()
                        .toList());
        store(next);
    }

    /** A plot goes with its last quantity. */
    void remove(int plot, String name) {
        List<List<String>> next = new ArrayList<>(stacks);
        next.set(
                plot,
                next.get(plot).stream().filter(other -> !other.equals(name)).toList());
        store(next);
    }

    private void store(List<List<String>> next) {
        stacks = next.stream().filter(stack -> !stack.isEmpty()).toList();
        if (workbench.plotChoice().stacks().isEmpty()) {
            workbench.document().edit("Choose the plots", text -> TomlEditor.set(text, KEY, stacks));
        } else {
            workbench.plotChoiceProperty().set(workbench.plotChoice().withStacks(stacks));
        }
    }

    private List<List<String>> automatic() {
        Run run = workbench.solves().run();
        return run == null ? List.of() : Stacks.defaults(run.drawable());
    }
}
