package org.switchbench.figure.plane;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Polynomial;
import org.switchbench.figure.Run;
import org.switchbench.figure.Viewport;
import org.switchbench.model.State;
import org.switchbench.model.View;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.result.Result;
import org.switchbench.result.Trajectory;

/**
 * The part of the plane that a picture must show.
 *
 * @param round whether one range is widened until both axes have one scale, so that circles look round
 */
public record Framing(Frame frame, boolean round) {
    private static final double MARGIN = 0.14;

    /** Frames between these shapes lose little by being widened to a screen's. */
    private static final double TALLEST = 0.7;

    private static final double WIDEST = 2.2;

    /** The ranges of the project's {@code [view]}. One that is missing is fitted to the results. */
    public static Framing of(Plane plane, List<Result> further) {
        View view = plane.system().model().view();
        Frame fitted = fitted(plane, further).frame;
        return within(
                plane,
                new Frame(
                        Objects.requireNonNullElse(view.xRange(), fitted.x()),
                        Objects.requireNonNullElse(view.yRange(), fitted.y())),
                (view.xRange() != null && view.yRange() != null) || curved(plane));
    }

    /** The same, with room for the runs that it is compared with. */
    @API(status = INTERNAL)
    public static Framing around(Plane plane, List<Result> further, List<Run> compared) {
        List<Result> alike = Lists.filter(
                Lists.map(compared, Run::result),
                result -> result.trajectory().stateNames().equals(plane.system().stateNames()));
        return of(plane, Lists.join(further, alike));
    }

    /** Around the plane's own result and further ones. */
    public static Framing fitted(Plane plane, List<Result> further) {
        List<Trajectory> trajectories = Stream.concat(Stream.ofNullable(plane.result()), further.stream())
                .map(Result::trajectory)
                .toList();
        return within(
                plane,
                new Frame(span(plane, plane.x(), trajectories), span(plane, plane.y(), trajectories)),
                curved(plane));
    }

    private static boolean curved(Plane plane) {
        SwitchedSystem system = plane.system();
        return !system.psis().stream()
                .allMatch(psi -> Polynomial.of(system.valued(psi)).isAffine());
    }

    private static Framing within(Plane plane, Frame frame, boolean wanted) {
        List<State> states = plane.system().model().states();
        double shape = frame.width() / frame.height();
        return new Framing(
                frame,
                wanted
                        && Math.max(plane.x(), plane.y()) < plane.time()
                        && states.get(plane.x())
                                .unit()
                                .equals(states.get(plane.y()).unit())
                        && shape >= TALLEST
                        && shape <= WIDEST);
    }

    /** A range around the values that a coordinate takes in the plane's result. */
    public static Range span(Plane plane, int coordinate) {
        return span(
                plane,
                coordinate,
                Stream.ofNullable(plane.result()).map(Result::trajectory).toList());
    }

    private static Range span(Plane plane, int axis, List<Trajectory> trajectories) {
        if (axis == plane.time()) {
            double end =
                    trajectories.stream().mapToDouble(Trajectory::endTime).max().orElse(0);
            return Viewport.around(
                    0, end > 0 ? end : plane.system().model().simulation().horizon(), MARGIN / 4);
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        values.accept(plane.system().initialState()[axis]);
        for (Trajectory trajectory : trajectories) {
            for (int element = 0; element < trajectory.elements(); element++) {
                for (int stage = 0; stage <= trajectory.stages(); stage++) {
                    double value = stage == 0
                            ? trajectory.state(element, axis)
                            : trajectory.stageState(element, stage - 1, axis);
                    if (Double.isFinite(value)) {
                        values.accept(value);
                    }
                }
            }
        }
        return Viewport.around(values.getMin(), values.getMax(), MARGIN);
    }

    /** What an area of this shape shows. */
    public Frame in(Rectangle2D area) {
        Viewport viewport = new Viewport(frame.x(), frame.y(), area);
        return round ? new Frame(viewport.isotropic().x(), viewport.isotropic().y()) : frame;
    }
}
