package org.switchbench.ui.state;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run.Tag;
import org.switchbench.model.Analysis;
import org.switchbench.project.Project;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/** The last run of each analysis. A simulation is simply replaced; any other run goes to the shelf first. */
final class Latest {
    private final Map<Analysis, Run> runs = new EnumMap<>(Analysis.class);
    private final Shelf shelf;

    /** Of a run that came with a sample, a lesson or a file, and so is nobody's unsaved work. */
    private @Nullable Trajectory given;

    Latest(Shelf shelf) {
        this.shelf = shelf;
    }

    @Nullable
    Run of(Analysis analysis) {
        return runs.get(analysis);
    }

    boolean has(Analysis analysis) {
        return runs.containsKey(analysis);
    }

    /** Whether a run is the last of an analysis that is computed on request. */
    boolean holds(Run run) {
        Run last = of(run.analysis());
        return isRequested(run) && last != null && Lineup.same(last.drawable(), run.drawable());
    }

    private static boolean isRequested(Run run) {
        return run.analysis() != Analysis.SIMULATION && run.analysis() != Analysis.PLAYBACK;
    }

    void put(Run run) {
        runs.put(run.analysis(), run.pinned() ? run.tagged(Tag.NONE) : run);
    }

    void markGiven(Result result) {
        given = result.trajectory();
    }

    /** Shelves the last run of an analysis, and returns it unless it was there already or needs no keeping. */
    Optional<Run> retire(Analysis analysis) {
        return Optional.ofNullable(of(analysis)).filter(this::isOwn).flatMap(shelf::retire);
    }

    /** An orbit is saved with the project, but is found again too quickly to be missed. */
    private boolean isOwn(Run run) {
        return run.result().trajectory() != given && run.analysis() != Analysis.ORBIT;
    }

    /** Those that no edit computes again. */
    List<Run> requested(boolean ownOnly) {
        return runs.values().stream()
                .filter(run -> isRequested(run) && (!ownOnly || isOwn(run)))
                .toList();
    }

    void follow(Project project) {
        runs.replaceAll((analysis, last) -> last.following(project));
    }

    void remove(Analysis analysis) {
        runs.remove(analysis);
    }

    void clear() {
        runs.clear();
        given = null;
    }
}
