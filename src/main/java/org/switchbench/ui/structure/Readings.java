package org.switchbench.ui.structure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.TimeFreezing;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Op;
import org.switchbench.result.Mode;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;
import org.switchbench.result.Rounding;
import org.switchbench.result.Trajectory;
import org.switchbench.ui.state.Run;

/** The values of a structure's equations along a run. It is made in the background and then read on one thread. */
final class Readings {
    /** A ψ that is this small beside the largest state, while the state is on its surface, is rounding. */
    private static final double ROUNDING = 1e-10;

    private final Readout readout;
    private final Map<Expr, Integer> index = new HashMap<>();
    private final Probe probe;
    private final Rounding rounding;
    private double[] values = new double[0];
    private int[] signs = new int[0];

    private Readings(Snapshot snapshot, Readout readout) {
        this.readout = readout;
        List<Expr> wanted = Stream.concat(
                        snapshot.sections().stream()
                                .flatMap(section -> section.lines().stream())
                                .map(Section.Line::value)
                                .filter(Objects::nonNull),
                        snapshot.structure().system().psis().stream())
                .distinct()
                .toList();
        wanted.forEach(expression -> index.put(expression, index.size()));
        List<Expr> controls = snapshot.system().controls();
        List<Expr> driven = controls.stream()
                .map(control -> readout.series(control.name()).orElseThrow().expression())
                .toList();
        probe = readout.probe(Graph.substitute(wanted, controls, driven));
        rounding = Rounding.along(readout.result().trajectory(), probe::at);
    }

    /** Null if the run is of other equations, whose values would mislead. */
    static @Nullable Readings of(Snapshot snapshot, @Nullable Run run) {
        if (run == null || run.result().trajectory().elements() == 0) {
            return null;
        }
        Readout readout = Readout.of(run.system(), run.result());
        SwitchedSystem shown = snapshot.structure().system();
        SwitchedSystem solved = run.system().timeFrozen();
        boolean same = shown.states().equals(solved.states())
                && shown.parameters().equals(solved.parameters())
                && shown.controls().equals(solved.controls())
                && shown.rates().equals(solved.rates())
                && shown.psis().equals(readout.system().timeFrozen().psis());
        return same ? new Readings(snapshot, readout) : null;
    }

    void moveTo(double time) {
        Trajectory trajectory = readout.result().trajectory();
        values = rounding.read(time, probe.at(time));
        Mode mode = trajectory.mode(trajectory.elementAt(time));
        signs = readout.signs(mode);
        SwitchedSystem frozen = readout.system().timeFrozen();
        dropRounding(
                frozen.psis(),
                Arrays.stream(trajectory.stateAt(time)).map(Math::abs).max().orElse(0));
        List<TimeFreezing.Columns> columns = TimeFreezing.columns(frozen);
        for (int c = 0; c < columns.size(); c++) {
            // A mode does not say which way an open contact's velocities point.
            for (int j : new int[] {columns.get(c).approach(), columns.get(c).slip()}) {
                if (j >= 0 && mode.contacts().get(c) == Mode.Contact.OPEN) {
                    signs[j] = (int) Math.signum(value(frozen.psis().get(j)));
                }
            }
        }
    }

    /** The ψ of a surface that holds the state, and its two λ, are zero. */
    private void dropRounding(List<Expr> psis, double size) {
        for (int j = 0; j < psis.size(); j++) {
            Expr psi = psis.get(j);
            if (signs[j] == 0 && Math.abs(value(psi)) <= ROUNDING * size) {
                Stream.of(psi, Expr.call(Op.MAX, psi, Expr.ZERO), Expr.call(Op.MAX, psi.negate(), Expr.ZERO))
                        .map(index::get)
                        .filter(Objects::nonNull)
                        .forEach(at -> values[at] = 0);
            }
        }
    }

    double value(Expr expression) {
        Integer at = index.get(expression);
        return at == null ? Double.NaN : values[at];
    }

    /** Each switching function's side: +1, −1, or 0 while sliding. */
    int[] signs() {
        return signs;
    }
}
