package org.switchbench.ui.runs;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Lineup;
import org.switchbench.project.Project;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Solves;
import org.switchbench.ui.state.Workbench;

/**
 * A run as the list has it.
 *
 * @param named the same run under the name and hue that the figures give it
 * @param stale whether the model has changed since
 */
record Listed(Run run, org.switchbench.figure.Run named, Role role, boolean stale) {
    enum Role {
        /** What the panes show. */
        FRONT,
        PINNED,
        /** The last optimum or fit, while another run is in front. */
        ASIDE,
        /** A lesson's comparison, which ends with its step. */
        PASSING
    }

    static List<Listed> all(Workbench workbench) {
        Solves solves = workbench.solves();
        Lineup lineup = solves.shelf().lineup();
        Run front = solves.run();
        Project project = workbench.document().project();
        if (lineup == null || front == null) {
            return List.of();
        }
        List<Listed> rows = new ArrayList<>(List.of(new Listed(
                front,
                lineup.front(),
                Role.FRONT,
                solves.stale() && !workbench.document().dragging())));
        for (int i = 0; i < solves.overlays().size(); i++) {
            Run kept = solves.overlays().get(i);
            if (i != lineup.twin()) {
                boolean stale = kept.pinned() && project != null && !kept.answers(project);
                rows.add(new Listed(
                        kept, lineup.others().get(rows.size() - 1), kept.pinned() ? Role.PINNED : Role.PASSING, stale));
            }
        }
        for (Run last : solves.lastRunsProperty().get()) {
            if (last != front && solves.shelf().twin(last).isEmpty()) {
                rows.add(new Listed(
                        last,
                        Lineup.of(last.drawable(), List.of()).front(),
                        Role.ASIDE,
                        project != null && !last.answers(project)));
            }
        }
        return rows;
    }

    String name() {
        return named.label();
    }

    boolean visible() {
        return role != Role.ASIDE && !named.tag().hidden();
    }
}
