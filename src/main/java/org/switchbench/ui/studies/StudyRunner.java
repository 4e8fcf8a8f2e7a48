package org.switchbench.ui.studies;

import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.store.Work;
import org.switchbench.model.ModelException;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.result.Monitor;
import org.switchbench.study.Study;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Job;
import org.switchbench.ui.state.Jobs;
import org.switchbench.ui.state.Shelf;
import org.switchbench.ui.state.Workbench;

/** Runs one study at a time in the background, and puts what it found on the shelf, or holds why it was refused. */
final class StudyRunner {
    final ObjectProperty<Work.@Nullable KeptStudy> study = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Job> job = new SimpleObjectProperty<>();
    final StringProperty refusal = new SimpleStringProperty("");

    private record Outcome(@Nullable Study study, String refusal) {}

    private final Jobs jobs;

    private final Shelf shelf;

    StudyRunner(Workbench workbench) {
        jobs = workbench.jobs();
        shelf = workbench.solves().shelf();
    }

    void start(String title, Function<Project, Function<Monitor, Study>> plan, Project project) {
        cancel();
        refusal.set("");
        Function<Monitor, Study> work;
        try {
            work = plan.apply(project);
        } catch (ModelException mistake) {
            refusal.set(Failures.describe(mistake));
            return;
        }
        Job started = jobs.start(title, monitor -> attempt(work, monitor), outcome -> {
            refusal.set(outcome.refusal());
            if (outcome.study() != null) {
                study.set(new Work.KeptStudy(project, outcome.study()));
                shelf.studies().add(study.get());
            }
        });
        job.set(started);
        // However the job ends, it leaves the list.
        jobs.running().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable list) {
                if (!jobs.running().contains(started)) {
                    list.removeListener(this);
                    job.set(null);
                }
            }
        });
    }

    private static Outcome attempt(Function<Monitor, Study> work, Monitor monitor) {
        try {
            return new Outcome(work.apply(monitor), "");
        } catch (ModelException | ProjectException mistake) {
            return new Outcome(null, Failures.describe(mistake));
        }
    }

    void cancel() {
        Job running = job.get();
        if (running != null) {
            running.cancel();
        }
    }
}
