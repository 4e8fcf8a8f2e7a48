package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.figure.Ticks.Tick;
import org.switchbench.model.View.Range;

/** The grid, frame, ticks and titles around a viewport. */
public record Axes(Theme theme, Viewport viewport, String xTitle, String yTitle) {
    private static final double TITLE_LINE = 13;

    /** Axes that fill a figure. The margins do not depend on the ranges, so nothing jumps while the user pans. */
    public static Axes filling(
            Theme theme, double width, double height, Range x, Range y, String xTitle, String yTitle) {
        return new Axes(
                theme,
                new Viewport(x, y, frameIn(theme, new Rectangle2D.Double(0, 0, width, height), yTitle)),
                xTitle,
                yTitle);
    }

    /** The frame of axes that fill a rectangle at the figure's left edge. */
    @API(status = INTERNAL)
    public static Rectangle2D frameIn(Theme theme, Rectangle2D whole, String yTitle) {
        double tall = Math.max(1, whole.getHeight() - theme.px(48));
        double left = theme.px(43) + Math.max(theme.px(15), titleRoom(theme, yTitle, tall));
        return new Rectangle2D.Double(
                left, whole.getMinY() + theme.px(10), Math.max(1, whole.getWidth() - left - theme.px(14)), tall);
    }

    /** The width of a vertical title, which takes a second or third line beside a frame that is too low for it. */
    @API(status = INTERNAL)
    public static double titleRoom(Theme theme, String title, double frameHeight) {
        return title.isBlank()
                ? 0
                : theme.px(
                        2 + TITLE_LINE * titleLines(theme, title, frameHeight).size());
    }

    private static List<String> titleLines(Theme theme, String title, double frameHeight) {
        return Text.wrap(theme.font(), title, frameHeight + theme.px(4), 3);
    }

    /** The width of the longest label. */
    @API(status = INTERNAL)
    public static double labelWidth(Theme theme, List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> Text.width(theme.smallFont(), tick.label()))
                .max()
                .orElse(0);
    }

    public List<Tick> xTicks() {
        return Ticks.linear(
                viewport.x().min(), viewport.x().max(), viewport.area().getWidth() / theme.px(60));
    }

    public List<Tick> yTicks() {
        return Ticks.linear(
                viewport.y().min(), viewport.y().max(), viewport.area().getHeight() / theme.px(32));
    }

    /** Translucent lines at the ticks, which can lie over shading. */
    public void drawGrid(Graphics2D graphics) {
        drawGrid(graphics, xTicks(), yTicks());
    }

    public void drawGrid(Graphics2D graphics, List<Tick> xTicks, List<Tick> yTicks) {
        Rectangle2D area = viewport.area();
        graphics.setColor(Theme.fade(theme.text(), 0.07));
        graphics.setStroke(theme.dashed(1));
        for (Tick tick : xTicks) {
            double x = viewport.pixelX(tick.value());
            graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
        }
        for (Tick tick : yTicks) {
            double y = viewport.pixelY(tick.value());
            graphics.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
        }
    }

    public void drawFrame(Graphics2D graphics) {
        drawFrame(graphics, xTicks(), yTicks());
    }

    /** The vertical title stands at the figure's left edge. */
    public void drawFrame(Graphics2D graphics, List<Tick> xTicks, List<Tick> yTicks) {
        Rectangle2D area = viewport.area();
        graphics.setColor(theme.axis());
        graphics.setStroke(theme.dashed(theme.style() == Theme.Style.PRINT ? 0.7 : 1));
        // Java2D draws single lines much faster than a path around a large area.
        double half = theme.px(0.35);
        for (double y : new double[] {area.getMinY(), area.getMaxY()}) {
            graphics.draw(new Line2D.Double(area.getMinX() - half, y, area.getMaxX() + half, y));
        }
        for (double x : new double[] {area.getMinX(), area.getMaxX()}) {
            graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
        }
        for (Tick tick : xTicks) {
            double x = viewport.pixelX(tick.value());
            graphics.draw(new Line2D.Double(x, area.getMaxY(), x, area.getMaxY() + theme.px(3)));
        }
        for (Tick tick : yTicks) {
            double y = viewport.pixelY(tick.value());
            graphics.draw(new Line2D.Double(area.getMinX() - theme.px(3), y, area.getMinX(), y));
        }
        graphics.setFont(theme.smallFont());
        graphics.setColor(theme.muted());
        for (Tick tick : xTicks) {
            Text.draw(graphics, tick.label(), viewport.pixelX(tick.value()), area.getMaxY() + theme.px(6), 0.5, 0);
        }
        for (Tick tick : yTicks) {
            // A label stays beside its own frame, clear of those of a plot stacked above or below.
            double y = Math.max(
                    area.getMinY() + theme.px(2),
                    Math.min(area.getMaxY() - theme.px(2), viewport.pixelY(tick.value())));
            Text.draw(graphics, tick.label(), area.getMinX() - theme.px(5), y, 1, 0.5);
        }
        graphics.setFont(theme.font());
        graphics.setColor(theme.text());
        String across = Text.fit(theme.font(), xTitle, area.getWidth());
        Text.draw(graphics, across, area.getCenterX(), area.getMaxY() + theme.px(22), 0.5, 0);
        List<String> upwards = titleLines(theme, yTitle, area.getHeight());
        for (int line = 0; line < upwards.size(); line++) {
            Text.drawUpright(graphics, upwards.get(line), theme.px(9 + line * TITLE_LINE), area.getCenterY());
        }
    }
}
