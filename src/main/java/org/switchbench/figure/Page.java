package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.model.FigureStyle;

/**
 * A figure's rectangle with its title and its legend outside the frame, where they can cover nothing.
 *
 * @param place not automatic
 * @param legendRoom the height, or on the right the width, that is set aside for the legend
 */
@API(status = INTERNAL)
public record Page(Theme theme, String title, FigureStyle.Place place, double legendRoom, double width, double height) {
    private static final double TITLE_LINE = 16;

    /** Rows start where frames usually do, unless that costs a row. */
    private static final double INDENT = 52;

    private static final double EDGE = 4;

    /** The same page with the room that a legend needs, up to a third of it. */
    public Page suiting(Legend legend) {
        int mostRows = (int) Math.max(1, height / 3 / legend.rowHeight());
        double room = switch (place) {
            case AUTO, TOP, BOTTOM -> legend.height(width - theme.px(2 * EDGE), mostRows);
            case RIGHT -> Math.ceil(legend.width(height - titleHeight() - theme.px(10), width / 2.5));
            case TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT, NONE -> 0;
        };
        return withLegendRoom(room);
    }

    public Page withLegendRoom(double room) {
        return new Page(theme, title, place, room, width, height);
    }

    private List<String> titleLines() {
        return Text.wrap(theme.font(), title, width - theme.px(2 * EDGE), 3);
    }

    private double titleHeight() {
        return title.isBlank() ? 0 : Math.rint(theme.px(titleLines().size() * TITLE_LINE + 2));
    }

    /** What is left for the frames and their axes, on whole pixels. */
    public Rectangle2D inner() {
        double room =
                legendRoom > 0 ? Math.rint(legendRoom + theme.px(place == FigureStyle.Place.RIGHT ? EDGE : 2)) : 0;
        double top = titleHeight() + (place == FigureStyle.Place.TOP ? room : 0);
        return new Rectangle2D.Double(
                0,
                top,
                width - (place == FigureStyle.Place.RIGHT ? room : 0),
                height - top - (place == FigureStyle.Place.BOTTOM ? room : 0));
    }

    /** Where a legend lies; one in a corner lies inside the frame. */
    public Rectangle2D legendArea(Legend legend, Rectangle2D frame) {
        if (place.inside()) {
            return legend.corner(place, frame);
        } else if (place == FigureStyle.Place.RIGHT) {
            return new Rectangle2D.Double(
                    inner().getMaxX(), frame.getMinY(), legendRoom + 0.5, height - frame.getMinY());
        }
        boolean roomy =
                legend.height(width - theme.px(INDENT + EDGE), legend.entries().size()) <= legendRoom
                        && legend.width(height, width) <= width - theme.px(INDENT + EDGE);
        double left = theme.px(roomy ? INDENT : EDGE);
        double top = place == FigureStyle.Place.BOTTOM ? inner().getMaxY() : titleHeight() + theme.px(2);
        double wide = legend.balancedWidth(
                legend.height(width - left - theme.px(EDGE), legend.entries().size()), width - left - theme.px(EDGE));
        return new Rectangle2D.Double(
                left,
                top,
                wide + 0.01,
                Math.min(legendRoom, legend.height(wide + 0.01, legend.entries().size())));
    }

    /** Draws the title, over the middle of the frame if it has room there, and the legend. */
    public void draw(Graphics2D graphics, Legend legend, Rectangle2D frame) {
        graphics.setFont(theme.font());
        graphics.setColor(theme.text());
        double y = theme.px(2 + TITLE_LINE / 2);
        for (String line : titleLines()) {
            double furthest = width - theme.px(EDGE) - Text.width(theme.font(), line) / 2;
            Text.draw(graphics, line, Math.min(frame.getCenterX(), furthest), y, 0.5, 0.5);
            y += theme.px(TITLE_LINE);
        }
        if (place.inside()) {
            legend.drawOpaque(graphics, legendArea(legend, frame));
        } else {
            legend.draw(graphics, legendArea(legend, frame));
        }
    }
}
