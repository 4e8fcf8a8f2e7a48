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
import org.switchbench.figure.Ticks;
import org.switchbench.result.Switch;
import org.switchbench.result.Trajectory;

/** What a video needs in place of the window's time slider: the modes, the switches and the present instant. */
public record Timeline(Run run, Theme theme, double time) {
    private static final double HEIGHT = 44;
    private static final double MARGIN = 16;
    private static final int MOST_NAMED = 3;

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

    /**
     * Names the latest switches with their times, the newest above its tick. It pushes earlier ones to the left, so
     * that one which is followed at once by another can still be read.
     */
    private void announce(Graphics2D graphics, double width) {
        List<Switch> past = run.result().switches().stream()
                .takeWhile(change -> change.time() <= time)
                .toList();
        double room = width - theme.px(2 * MARGIN);
        double gap = theme.px(MARGIN);
        List<String> labels = new ArrayList<>();
        double used = -gap;
        for (int i = past.size() - 1; i >= 0; i--) {
            Switch change = past.get(i);
            String label =
                    Text.fit(theme.font(), SwitchStyle.words(change) + " at " + Ticks.format(change.time(), 4), room);
            double more = gap + Text.width(theme.font(), label);
            if (labels.size() == MOST_NAMED || (!labels.isEmpty() && used + more > room)) {
                break;
            }
            labels.add(label);
            used += more;
        }
        graphics.setFont(theme.font());
        double edge = gap + room;
        for (int i = 0; i < labels.size(); i++) {
            double wide = Text.width(theme.font(), labels.get(i));
            double right = Math.min(
                    edge, Math.max(gap + used, x(past.get(past.size() - 1 - i).time(), width) + wide / 2));
            graphics.setColor(i == 0 ? theme.text() : theme.muted());
            Text.draw(graphics, labels.get(i), right, theme.px(10), 1, 0.5);
            edge = right - wide - gap;
            used -= wide + gap;
        }
    }
}
