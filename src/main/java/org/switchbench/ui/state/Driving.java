package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.verify.Player;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Analysis;
import org.switchbench.model.Event;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Question;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/** Whether and how the last optimum drives the document's model: with feedback or without, and with which pushes. */
@API(status = INTERNAL)
public final class Driving {
    /** In place of the index of another optimum. */
    public static final int BEST = -1;

    private static final int DIGITS = 4;

    private final Jobs jobs;
    private final Latest latest;
    private final Consumer<Boolean> show;
    private final BooleanProperty on = new SimpleBooleanProperty();
    private final BooleanProperty feedback = new SimpleBooleanProperty(true);
    private final ReadOnlyBooleanWrapper possible = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper(BEST);

    /** For each project with pushes, the document's project that it was made from. */
    private final Map<Project, Project> sources = Collections.synchronizedMap(new WeakHashMap<>());

    private List<Push> pushes = List.of();
    private List<?> asked = List.of();
    private boolean shown;

    /** The motion for which feedback was last sought, so that a search that fails is not repeated. */
    private @Nullable Trajectory designedFor;

    private @Nullable Job design;

    /** What is added to some states at an instant. */
    private record Push(double time, Map<String, Double> changes) {}

    /** {@code show} hears whether the playback is wanted, whenever that or the playback changes. */
    Driving(Jobs jobs, Latest latest, Consumer<Boolean> show) {
        this.jobs = jobs;
        this.latest = latest;
        this.show = show;
        on.addListener((observable, old, now) -> {
            if (now != shown) {
                show.accept(now);
            }
        });
        feedback.addListener((observable, old, now) -> {
            designedFor = null;
            replay();
        });
        jobs.running().subscribe(() -> {
            if (design != null && !jobs.running().contains(design)) {
                boolean cancelled = design.cancelled();
                design = null;
                feedback.set(feedback.get() && !cancelled);
            }
        });
    }

    private void replay() {
        if (shown) {
            show.accept(true);
        }
    }

    /** Adds to some states at a time of the playback, and shows it. */
    public void push(double time, Map<String, Double> changes) {
        pushes = Lists.join(pushes, List.of(new Push(time, changes)));
        show.accept(true);
    }

    public int pushes() {
        return pushes.size();
    }

    public void removePushes() {
        pushes = List.of();
        replay();
    }

    /** Plays one of the other optima that the search has listed. */
    public void open(int other) {
        pushes = List.of();
        chosen.set(other);
        show.accept(true);
    }

    boolean canDrive(@Nullable Project project) {
        Run optimum = latest.of(Analysis.OPTIMUM);
        return project != null
                && project.model().optimalControl() != null
                && optimum != null
                && optimum.kind() != Run.Kind.ITERATE
                && Player.plays(optimum.result());
    }

    /** Takes note of what the window shows. Pushes end with their playback. */
    void publish(boolean driving, boolean mayDrive) {
        shown = driving;
        if (!driving) {
            pushes = List.of();
            asked = List.of();
            latest.remove(Analysis.PLAYBACK);
            chosen.set(BEST);
        }
        on.set(driving);
        possible.set(mayDrive);
    }

    /** Whether a run is of a project with only pushes added. */
    boolean pushed(Run run, Project project) {
        return sources.get(run.project()) == project;
    }

    /** The playback that a project needs now; null if it has been asked for, or must wait for its feedback. */
    @Nullable
    Function<Monitor, Outcome> next(Project project) {
        boolean steered = feedback.get() && chosen.get() == BEST;
        if (steered) {
            designFeedback();
        }
        Run optimum = latest.of(Analysis.OPTIMUM);
        if (optimum == null || (steered && design != null)) {
            return null;
        }
        int other = chosen.get();
        List<Push> given = pushes;
        // A run with pushes cannot follow a change of the view as others do.
        List<?> question = List.of(
                given.isEmpty() ? Question.of(project.model(), Analysis.PLAYBACK) : project,
                optimum.result(),
                steered,
                other,
                given);
        if (question.equals(asked)) {
            return null;
        }
        asked = question;
        return monitor -> {
            Project played;
            try {
                played = withPushes(project, given);
            } catch (ProjectException refused) {
                return new Outcome(null, "This model cannot take the push: " + Failures.describe(refused));
            }
            Result plan = Player.adapted(optimum.result(), optimum.project().model(), project.model());
            return Outcome.of(
                    played,
                    Run.Kind.PLAYBACK,
                    () -> other == BEST
                            ? Player.play(played.system(), plan, steered, monitor)
                            : Player.other(played.system(), plan, other, monitor));
        };
    }

    private void designFeedback() {
        Run optimum = latest.of(Analysis.OPTIMUM);
        ControlSolution solution = optimum == null ? null : optimum.result().control();
        if (optimum == null
                || solution == null
                || solution.feedback() != null
                || solution.controlNames().isEmpty()
                || optimum.result().trajectory() == designedFor) {
            return;
        }
        designedFor = optimum.result().trajectory();
        Job job = jobs.start(
                "Designing feedback",
                monitor -> Player.withFeedback(optimum.project().system(), optimum.result(), monitor),
                steered -> {
                    Run now = latest.of(Analysis.OPTIMUM);
                    if (now != null && now.result().trajectory() == steered.trajectory()) {
                        latest.put(now.with(steered));
                    }
                    replay();
                });
        design = jobs.running().contains(job) ? job : null;
    }

    /** Each push is an event, so that it is a jump of the trajectory, and is saved and exported with the run. */
    private Project withPushes(Project project, List<Push> given) {
        if (given.isEmpty()) {
            return project;
        }
        String text = project.text();
        List<String> taken = new ArrayList<>(Lists.map(project.model().events(), Event::name));
        for (Push push : given) {
            Map<String, Object> set = new LinkedHashMap<>();
            push.changes.forEach((state, change) ->
                    set.put(state, state + (change < 0 ? " - " : " + ") + Notation.number(Math.abs(change), DIGITS)));
            set.keySet().retainAll(project.system().stateNames());
            String name = Stream.iterate(1, n -> n + 1)
                    .map(n -> n == 1 ? "push" : "push " + n)
                    .filter(free -> !taken.contains(free))
                    .findFirst()
                    .orElseThrow();
            taken.add(name);
            if (!set.isEmpty()) {
                Map<String, Object> event = new LinkedHashMap<>(Map.of("name", name));
                event.put("at", List.of(push.time));
                event.put("set", set);
                text = TomlEditor.append(text, KeyPath.of("events"), event);
            }
        }
        Project pushed = Project.read(text, project.folder());
        sources.put(pushed, project);
        return pushed;
    }

    public BooleanProperty onProperty() {
        return on;
    }

    public BooleanProperty feedbackProperty() {
        return feedback;
    }

    /** Whether there is an optimum that plays. */
    public ReadOnlyBooleanProperty possibleProperty() {
        return possible.getReadOnlyProperty();
    }

    /** The index of the other optimum that drives, or {@link #BEST}. */
    public ReadOnlyIntegerProperty chosenProperty() {
        return chosen.getReadOnlyProperty();
    }
}
