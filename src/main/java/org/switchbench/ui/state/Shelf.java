package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.store.Work;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.Run.Tag;
import org.switchbench.model.Analysis;
import org.switchbench.model.FigureStyle;
import org.switchbench.project.Project;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.FitQuality;
import org.switchbench.result.Result;
import org.switchbench.result.Status;

/** The runs and studies that the user keeps, and how the runs line up behind the one in front. */
@API(status = INTERNAL)
public final class Shelf {
    /** Optima whose costs differ by less than this share are one answer, found twice. */
    private static final double SAME_COST = 1e-6;

    /** The pinned runs, and a lesson's comparisons. */
    final ObservableList<Run> runs = FXCollections.observableArrayList();

    private final ObservableList<Work.KeptStudy> studies = FXCollections.observableArrayList();
    private final ObservableValue<@Nullable Run> front;
    private final ReadOnlyObjectWrapper<@Nullable Lineup> lineup = new ReadOnlyObjectWrapper<>();
    private final StringProperty trouble = new SimpleStringProperty("");

    Shelf(ObservableValue<@Nullable Run> front) {
        this.front = front;
        front.addListener((observable, old, now) -> lineUp());
        runs.subscribe(this::lineUp);
    }

    private void lineUp() {
        Run shown = front.getValue();
        lineup.set(shown == null ? null : Lineup.of(shown.drawable(), Lists.map(runs, Run::drawable)));
    }

    /** The run in front and all kept ones, by their names; null while there is none in front. */
    public ReadOnlyObjectProperty<@Nullable Lineup> lineupProperty() {
        return lineup.getReadOnlyProperty();
    }

    public @Nullable Lineup lineup() {
        return lineup.get();
    }

    /** The pinned run that is one with a run, if there is one. */
    public Optional<Run> twin(Run run) {
        return runs.stream()
                .filter(kept -> kept.pinned() && Lineup.same(kept.drawable(), run.drawable()))
                .findFirst();
    }

    /** A pinned simulation that makes simulating a project needless. */
    Optional<Run> simulationOf(Project project) {
        return runs.stream()
                .filter(kept -> kept.analysis() == Analysis.SIMULATION
                        && kept.result().status() == Status.SOLVED
                        && kept.answers(project))
                .findFirst();
    }

    /** Pins a run, unless it is pinned already, and changes its tag. */
    public void pin(Run run, UnaryOperator<Tag> change) {
        Optional<Run> twin = twin(run);
        if (twin.isPresent()) {
            runs.set(
                    runs.indexOf(twin.get()),
                    twin.get().tagged(change.apply(twin.get().drawable().tag())));
        } else {
            runs.add(run.tagged(
                    change.apply(new Tag(run.label(), Lineup.freeHue(Lists.map(runs, Run::drawable)), false))));
        }
    }

    void unpin(Run run) {
        twin(run).ifPresent(runs::remove);
    }

    /** Keeps, out of sight, a run that another is about to replace. Returns it if it was not kept before. */
    Optional<Run> retire(Run run) {
        if (twin(run).isPresent() || run.result().trajectory().elements() == 0) {
            return Optional.empty();
        }
        pin(run, tag -> new Tag(tag.name(), tag.hue(), true));
        return twin(run);
    }

    /** Drops a retired run again if its successor is the same answer, and the user has not touched it meanwhile. */
    void dropIfRepeated(Run retired, Run successor) {
        double old = objective(retired.result());
        if (successor.result().status() == Status.SOLVED
                && retired.answers(successor.project())
                && Math.abs(old - objective(successor.result())) <= SAME_COST * Math.abs(old)) {
            runs.remove(retired);
        }
    }

    private static double objective(Result result) {
        ControlSolution control = result.control();
        FitQuality fit = result.fit();
        return control != null ? control.objective() : fit != null ? fit.objective() : Double.NaN;
    }

    /** A simulation that was pinned before its error had been estimated gets the estimate too. */
    void complete(Run estimated) {
        twin(estimated)
                .filter(kept -> kept.result().estimate() == null)
                .ifPresent(kept -> runs.set(
                        runs.indexOf(kept), estimated.tagged(kept.drawable().tag())));
    }

    /** A name under which the author has styled a pinned run no longer changes with the other runs. */
    void fixStyledNames(FigureStyle style) {
        Lineup now = lineup.get();
        for (org.switchbench.figure.Run named : now == null ? List.<org.switchbench.figure.Run>of() : now.all()) {
            for (Run kept : style.lines().containsKey(named.label()) ? List.copyOf(runs) : List.<Run>of()) {
                if (kept.pinned() && kept.label().isEmpty() && Lineup.same(kept.drawable(), named)) {
                    pin(kept, tag -> tag.named(named.label()));
                }
            }
        }
    }

    public ObservableList<Work.KeptStudy> studies() {
        return studies;
    }

    /** What could not be read of the work that was saved with the project; empty if all could. */
    public StringProperty troubleProperty() {
        return trouble;
    }

    void clear() {
        runs.clear();
        studies.clear();
        trouble.set("");
    }
}
