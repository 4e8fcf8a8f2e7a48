package org.switchbench.figure.plane;

import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.switchbench.figure.Axes;
import org.switchbench.figure.Page;
import org.switchbench.figure.Styling;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.model.FigureStyle;
import org.switchbench.model.State;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;

/** The frame of a plane on its page, with the titles of its axes. */
final class PlaneAxes {
    private PlaneAxes() {}

    /** A compact frame fills the page. */
    static Axes of(Page page, Plane plane, Framing framing, FigureStyle style, boolean compact) {
        Theme theme = page.theme();
        Styling styling = new Styling(theme, style);
        String across = Styling.or(style.plane().xLabel(), title(plane, plane.x(), styling));
        String upwards = Styling.or(style.plane().yLabel(), title(plane, plane.y(), styling));
        Function<Rectangle2D, Axes> around = area -> {
            Frame frame = framing.in(area);
            return new Axes(theme, new Viewport(frame.x(), frame.y(), area), across, upwards);
        };
        Rectangle2D area = compact ? page.inner() : Axes.frameIn(theme, page.inner(), upwards);
        if (compact || theme.style() != Theme.Style.PRINT) {
            return around.apply(area);
        }
        // Nobody pans a print, so its margin need only hold the labels that it has.
        double labels = Axes.labelWidth(theme, around.apply(area).yTicks());
        double left = Math.rint(labels + theme.px(14) + Axes.titleRoom(theme, upwards, area.getHeight()));
        return around.apply(
                new Rectangle2D.Double(left, area.getY(), Math.max(1, area.getMaxX() - left), area.getHeight()));
    }

    private static String title(Plane plane, int axis, Styling styling) {
        if (axis == plane.time()) {
            FigureStyle.TimeAxis time = styling.style().time();
            return Text.withUnit("t", time.scale() == 1 ? time.unit() : "");
        }
        State state = plane.system().model().states().get(axis);
        return Text.withUnit(styling.label(state.name(), Styling.or(state.label(), state.name())), state.unit());
    }
}
