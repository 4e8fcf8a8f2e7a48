package org.switchbench.ui.plane;

import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Starts;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Workbench;

/** Simulates the further starts in the background. The newest project wins. */
final class FurtherRuns {
    /** Work that a newer project has overtaken gets this long to finish, so that a drag still shows something. */
    private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(300);

    final ObjectProperty<List<Result>> results = new SimpleObjectProperty<>(List.of());

    private final Newest simulations;
    private volatile @Nullable Project wanted;
    private volatile Starts known = Starts.NONE;

    FurtherRuns(Workbench workbench) {
        simulations = new Newest(workbench.threads());
        workbench.document().openedProperty().addListener((observable, old, now) -> request(null));
    }

    /** Null asks for none. */
    void request(@Nullable Project project) {
        if (project == wanted) {
            return;
        }
        wanted = project;
        if (project == null || project.model().view().starts().isEmpty()) {
            simulations.discard();
            results.set(List.of());
            return;
        }
        simulations.submit(() -> simulate(project), starts -> {
            known = starts;
            results.set(starts.results());
        });
    }

    private Starts simulate(Project project) {
        long start = System.nanoTime();
        return known.update(Plane.of(project.system(), null), new Monitor() {
            @Override
            public boolean cancelled() {
                return wanted != project && System.nanoTime() - start > GRACE;
            }
        });
    }
}
