package org.switchbench.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.View;
import org.switchbench.model.View.Point;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Result;

/** A system seen on two axes, each a state or the time, as its {@code [view]} chooses them. Any thread may use it. */
public final class Plane {
    private final SwitchedSystem system;
    private final @Nullable Result result;
    private final List<Expr> coordinates;
    private final int x;
    private final int y;
    private @Nullable Equations equations;

    private Plane(SwitchedSystem system, @Nullable Result result) {
        this.system = system;
        this.result = result;
        this.coordinates = Stream.concat(system.states().stream(), Stream.of(system.time()))
                .toList();
        View view = system.model().view();
        int across = names().indexOf(view.x());
        int up = names().indexOf(view.y());
        List<Integer> spare = new ArrayList<>(time() == 1 ? List.of(1, 0) : List.of(0, 1));
        spare.removeIf(index -> index == across || index == up);
        this.x = across >= 0 ? across : spare.remove(0);
        this.y = up >= 0 && up != x ? up : spare.get(0);
    }

    /**
     * A result supplies the states that are on neither axis and, if it is an optimum, the controls. Otherwise the
     * controls follow their values. A result with other states is ignored.
     */
    public static Plane of(SwitchedSystem system, @Nullable Result result) {
        Result own = result != null && result.trajectory().stateNames().equals(system.stateNames()) ? result : null;
        ControlSolution control = own == null ? null : own.control();
        boolean steered = control != null
                && control.controlNames()
                        .equals(system.controls().stream().map(Expr::name).toList());
        return new Plane(steered ? system : system.driven(), own);
    }

    public SwitchedSystem system() {
        return system;
    }

    /** The result that it follows. */
    public @Nullable Result result() {
        return result;
    }

    /** What can be an axis: the states, then {@code t}. */
    public List<String> names() {
        return coordinates.stream().map(Expr::name).toList();
    }

    public String xName() {
        return coordinates.get(x).name();
    }

    public String yName() {
        return coordinates.get(y).name();
    }

    /** The horizontal axis's place in {@link #names}. */
    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    /** The place of {@code t} in {@link #names}. */
    public int time() {
        return coordinates.size() - 1;
    }

    public Point project(double[] state, double time) {
        return new Point(x == time() ? time : state[x], y == time() ? time : state[y]);
    }

    /** The places in {@link #names} of what is on neither axis and still changes the picture. */
    public List<Integer> hidden() {
        return equations().hidden;
    }

    /** The slice through the trajectory's point at a time, except where {@code [view.slice]} fixes a value. */
    public Slice slice(double time) {
        return new Slice(this, time);
    }

    List<Expr> coordinates() {
        return coordinates;
    }

    @Nullable
    ControlSolution control() {
        return result == null || system.controls().isEmpty() ? null : result.control();
    }

    synchronized Equations equations() {
        if (equations == null) {
            equations = new Equations(this);
        }
        return equations;
    }
}
