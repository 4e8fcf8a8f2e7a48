package org.switchbench.figure.scene;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Modes.Lane;
import org.switchbench.figure.Run;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** What a video needs in place of the window's time slider: the modes, the switches and the present instant. */
public record Timeline(Run run, Theme theme, double time) {
    private static final double HEIGHT = 44;
    private static final double MARGIN = 16;

    /** A figure with the timeline beneath it. */
    public Figure under(Figure figure) {
        return (target, width, height) -> {
            Graphics2D graphics = Figure.smooth(target);
            double top = Math.max(1, Math.floor(height - theme.px(HEIGHT)));
            figure.draw(graphics, width, top);
            graphics.translate(0, top);
            theme.clear(graphics, width, height - top);
            draw(graphics, width);
            graphics.dispose();
        };
    }

    /** A figure with the clock and the present modes above it, as a scene has them. */
    public Figure captioned(Figure figure) {
        return (target, width, height) -> {
            Graphics2D graphics = Figure.smooth(target);
            double top = Math.round(theme.px(Caption.HEIGHT));
            new Caption(run, theme).draw(graphics, width, time, 0);
            graphics.translate(0, top);
            figure.draw(graphics, width, Math.max(1, height - top));
            graphics.dispose();
        };
    }

    private double x(double at, double width) {
        double span = run.endTime() - run.startTime();
        return theme.px(MARGIN) + (span > 0 ? (at - run.startTime()) / span : 0) * (width - theme.px(2 * MARGIN));
    }

    private void draw(Graphics2D graphics, double width) {
        Rectangle2D bar =
                new Rectangle2D.Double(theme.px(MARGIN), theme.px(24), width - theme.px(2 * MARGIN), theme.px(8));
        graphics.setColor(theme.grid());
        graphics.fill(bar);
        drawModes(graphics, bar, width);
        graphics.setStroke(theme.dashed(1.5));
        double drawn = Double.NEGATIVE_INFINITY;
        for (Switch change : run.result().switches()) {
            double x = x(change.time(), width);
            if (x >= drawn + 1) {
                graphics.setColor(SwitchStyle.of(change, run.system()).color(theme));
                graphics.draw(new Line2D.Double(x, bar.getMinY() - theme.px(4), x, bar.getMaxY() + theme.px(4)));
                drawn = x;
            }
        }
        Vec knob = new Vec(x(time, width), bar.getCenterY());
        graphics.setColor(theme.background());
        graphics.fill(Brush.disc(knob, theme.px(7)));
        graphics.setColor(theme.text());
        graphics.fill(Brush.disc(knob, theme.px(5)));
        announce(graphics, width);
    }

    private void drawModes(Graphics2D graphics, Rectangle2D bar, double width) {
        Trajectory trajectory = run.result().trajectory();
        List<Lane> lanes = run.modes().lanes();
        double tall = bar.getHeight() / lanes.size();
        for (int row = 0; row < lanes.size(); row++) {
            Lane lane = lanes.get(row);
            double left = bar.getMinX();
            for (int i = 0; i < lane.phases().size(); i++) {
                double right = x(trajectory.time(lane.starts()[i + 1]), width);
                if (right - left >= 0.5) {
                    if (!lane.phases().get(i).name().isEmpty()) {
                        graphics.setColor(Theme.mix(
                                theme.background(), lane.phases().get(i).color(theme), 0.4));
                        graphics.fill(new Rectangle2D.Double(left, bar.getMinY() + row * tall, right - left, tall));
                    }
                    left = right;
                }
            }
        }
    }

    /** Names the latest switch, and those at the same instant, above its tick. */
    private void announce(Graphics2D graphics, double width) {
        List<Switch> latest = new ArrayList<>();
        for (Switch change : run.result().switches()) {
            if (change.time() <= time) {
                latest.removeIf(earlier -> earlier.time() < change.time());
                latest.add(change);
            }
        }
        if (!latest.isEmpty()) {
            List<String> names = latest.stream().map(SwitchStyle::words).toList();
            String text = Text.fit(theme.font(), String.join(", ", names), width - theme.px(2 * MARGIN));
            double half = Text.width(theme.font(), text) / 2 + theme.px(MARGIN);
            graphics.setFont(theme.font());
            graphics.setColor(theme.muted());
            Text.draw(
                    graphics,
                    text,
                    Math.max(half, Math.min(width - half, x(latest.get(0).time(), width))),
                    theme.px(10),
                    0.5,
                    0.5);
        }
    }
}
