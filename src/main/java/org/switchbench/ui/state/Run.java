package org.switchbench.ui.state;

import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Analysis;
import org.switchbench.model.Model;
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
        SAVED
    }

    private final Project project;
    private final Result result;
    private final Kind kind;
    private final org.switchbench.figure.Run drawable;

    public Run(Project project, Result result, Kind kind, String label) {
        this.project = project;
        this.result = result;
        this.kind = kind;
        this.drawable = new org.switchbench.figure.Run(project.system(), result, label);
    }

    public Project project() {
        return project;
    }

    public SwitchedSystem system() {
        return project.system();
    }

    public Result result() {
        return result;
    }

    public Readout readout() {
        return drawable.readout();
    }

    public Kind kind() {
        return kind;
    }

    public String label() {
        return drawable.label();
    }

    /** The same run as figures take it. It caches what they compute. */
    public org.switchbench.figure.Run drawable() {
        return drawable;
    }

    /** Whether solving another project would give this result again: the two differ only in how they are shown. */
    boolean answers(Project other) {
        boolean optimal = result.control() != null || kind == Kind.OPTIMUM || kind == Kind.ITERATE;
        return question(project.model(), optimal).equals(question(other.model(), optimal));
    }

    /** Whether an optimisation may start from this. Whoever optimises a saved answer unchanged wants to see it computed. */
    boolean canStart(Project problem) {
        return result.control() != null
                && result.status() != Status.FAILED
                && result.status() != Status.INFEASIBLE
                && !(kind == Kind.SAVED && answers(problem));
    }

    /** This run under another project if it {@link #answers} that too; otherwise unchanged. */
    Run following(Project other) {
        return other != project && answers(other) ? new Run(other, result, kind, label()) : this;
    }

    static Question question(Model model, boolean optimal) {
        return Question.of(model, optimal ? Analysis.OPTIMUM : Analysis.SIMULATION);
    }
}
