package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Run.Tag;
import org.switchbench.fit.FitEdits;
import org.switchbench.model.Analysis;
import org.switchbench.model.Question;
import org.switchbench.project.Project;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** A result with the project that it answers. A result must always be drawn with its own run's system. */
public final class Run {
    public enum Kind {
        SIMULATION,
        /** Where the optimiser stands, or stood when it was stopped. */
        ITERATE,
        OPTIMUM,
        /** Read from a file, not computed now. */
        SAVED,
        FIT,
        /** A periodic orbit, or the simulation in which none was found. */
        ORBIT,
        /** The model as it stands, driven by an optimum. */
        PLAYBACK
    }

    private final Project project;
    private final Kind kind;
    private final org.switchbench.figure.Run drawable;

    /** The run as it was computed, before it came to follow another project. */
    private final org.switchbench.figure.Run origin;

    public Run(Project project, Result result, Kind kind, String label) {
        this(
                project,
                kind,
                new org.switchbench.figure.Run(
                        project.system(), result, analysis(result, kind), Tag.NONE.named(label)));
    }

    Run(Project project, Kind kind, org.switchbench.figure.Run drawable) {
        this(project, kind, drawable, drawable);
    }

    private Run(Project project, Kind kind, org.switchbench.figure.Run drawable, org.switchbench.figure.Run origin) {
        this.origin = origin;
        this.project = project;
        this.kind = kind;
        this.drawable = drawable;
    }

    private static Analysis analysis(Result result, Kind kind) {
        return switch (kind) {
            case SIMULATION -> Analysis.SIMULATION;
            case OPTIMUM -> Analysis.OPTIMUM;
            case FIT -> Analysis.FIT;
            case ORBIT -> Analysis.ORBIT;
            case PLAYBACK -> Analysis.PLAYBACK;
            case ITERATE -> result.fit() == null ? Analysis.OPTIMUM : Analysis.FIT;
            case SAVED -> result.analysis();
        };
    }

    public Project project() {
        return project;
    }

    public SwitchedSystem system() {
        return drawable.system();
    }

    public Result result() {
        return drawable.result();
    }

    public Readout readout() {
        return drawable.readout();
    }

    public Kind kind() {
        return kind;
    }

    @API(status = INTERNAL)
    public Analysis analysis() {
        return drawable.analysis();
    }

    /** The name that it was given; empty for one that is named after how it differs from the others. */
    public String label() {
        return drawable.label();
    }

    /** The same run as figures take it. It caches what they compute. */
    public org.switchbench.figure.Run drawable() {
        return drawable;
    }

    /** Pinning gives a run a hue of its own, which a lesson's comparison never gets. */
    @API(status = INTERNAL)
    public boolean pinned() {
        return drawable.tag().hue() > 0;
    }

    /** The same motion with more known about it. */
    Run with(Result more) {
        return new Run(
                project,
                kind,
                new org.switchbench.figure.Run(project.system(), more, analysis(), drawable.tag()),
                origin);
    }

    Run tagged(Tag tag) {
        return new Run(project, kind, drawable.tagged(tag), origin);
    }

    /** Whether solving another project would give this result again: the two differ only in how they are shown. */
    @API(status = INTERNAL)
    public boolean answers(Project other) {
        if (other == project) {
            return true;
        }
        Question asked = Question.of(other.model(), analysis());
        return asked.equals(origin.question())
                || (analysis() != Analysis.PLAYBACK
                        && !origin.result().unknowns().isEmpty()
                        && asked.equals(applied()));
    }

    /** A fit or an optimum also answers the project into which its values have been written. */
    private Question applied() {
        return origin.remember(
                FitEdits.class,
                Question.class,
                () -> Question.of(
                        origin.system()
                                .at(FitEdits.rounded(project.model(), result()))
                                .model(),
                        analysis()));
    }

    /** Whether an optimisation may start from this. Whoever optimises a saved answer unchanged wants to see it computed. */
    boolean canStart(Project problem) {
        return result().control() != null
                && result().status() != Status.FAILED
                && result().status() != Status.INFEASIBLE
                && !(kind == Kind.SAVED && answers(problem));
    }

    /** This run under another project if it {@link #answers} that too; otherwise unchanged. */
    Run following(Project other) {
        return other != project && answers(other)
                ? new Run(
                        other,
                        kind,
                        new org.switchbench.figure.Run(other.system(), result(), analysis(), drawable.tag()),
                        origin)
                : this;
    }
}
