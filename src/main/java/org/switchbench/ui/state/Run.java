package org.switchbench.ui.state;

import java.util.Arrays;
import java.util.List;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Model;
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

    /** All of a model that a solver reads. Maps become lists where their order matters. */
    static List<?> question(Model model, boolean optimal) {
        return Arrays.asList(
                model.parameters().stream()
                        .map(parameter -> List.of(parameter.name(), parameter.value()))
                        .toList(),
                model.states().stream()
                        .map(state -> List.of(state.name(), state.initial(), state.min(), state.max()))
                        .toList(),
                model.controls().stream()
                        .map(control -> List.of(control.name(), control.value(), control.min(), control.max()))
                        .toList(),
                model.regions().stream()
                        .map(region -> List.of(region.group(), region.where(), region.dynamics()))
                        .toList(),
                List.copyOf(model.switches().entrySet()),
                List.copyOf(model.dynamics().entrySet()),
                List.copyOf(model.definitions().entrySet()),
                model.signals(),
                model.mechanics(),
                optimal ? model.optimalControl() : model.simulation());
    }
}
