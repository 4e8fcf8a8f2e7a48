package org.switchbench.figure.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Viewport;

/** A surface with hatching on its solid side. The hatching is fixed to the world, so a moving camera shows. */
record Ground(Brush brush, Pose pose) {
    private static final double DEPTH = 9;

    /** Hatching that moves is wider apart, or it would seem to run backwards between frames. */
    private double spacing() {
        return brush.theme().px(pose.shape().shift() == null ? 11 : 22);
    }

    void draw() {
        Theme theme = brush.theme();
        Viewport camera = brush.camera();
        Vec origin = pose.at().pixel(camera);
        Vec along = new Vec(pose.along().x(), -pose.along().y());
        Vec down = along.turned().times(theme.px(DEPTH));

        // Only the stretch near the picture is drawn, measured in pixels from the origin.
        Rectangle2D area = camera.area();
        double middle =
                new Vec(area.getCenterX(), area.getCenterY()).minus(origin).dot(along);
        double reach = Math.hypot(area.getWidth(), area.getHeight()) / 2 + theme.px(60);
        double start = pose.endless() ? middle - reach : Math.max(0, middle - reach);
        double end = Math.min(
                middle + reach,
                pose.endless()
                        ? Double.MAX_VALUE
                        : pose.to().pixel(camera).minus(origin).length());
        if (!(start < end)) {
            return;
        }
        Vec first = origin.plus(start, along);
        Vec last = origin.plus(end, along);
        Color color = brush.color(pose);
        brush.fill(
                Brush.path(first, last, last.plus(down), first.plus(down)), Theme.mix(theme.background(), color, 0.1));

        Path2D hatching = new Path2D.Double();
        double slant = 0.8 * theme.px(DEPTH);
        double phase = (pose.shift() * camera.scaleX() - start - slant) % spacing();
        for (double s = slant + (phase < 0 ? phase + spacing() : phase); s < end - start; s += spacing()) {
            hatching.append(
                    Brush.path(
                            first.plus(s, along), first.plus(s - slant, along).plus(down)),
                    false);
        }
        brush.stroke(hatching, Theme.mix(theme.background(), color, 0.55), theme.px(1));
        brush.stroke(Brush.path(first, last), color, brush.pixels(pose.width(), 1.6));
        if (brush.lettered() && pose.endless() && pose.angle() == 0) {
            ruler(origin.y() + theme.px(DEPTH));
        }
    }

    /** A level floor without ends is numbered with the scene's x. */
    private void ruler(double y) {
        Theme theme = brush.theme();
        Viewport camera = brush.camera();
        Graphics2D graphics = brush.graphics();
        graphics.setFont(theme.smallFont());
        double intervals = camera.area().getWidth() / theme.px(70);
        for (Ticks.Tick tick : Ticks.linear(camera.x().min(), camera.x().max(), intervals)) {
            double x = camera.pixelX(tick.value());
            brush.stroke(Brush.path(new Vec(x, y), new Vec(x, y + theme.px(3))), theme.muted(), theme.px(1));
            double half = Text.width(theme.smallFont(), tick.label()) / 2 + theme.px(2);
            if (brush.taken().stream().noneMatch(badge -> badge.intersects(x - half, y, 2 * half, theme.px(16)))) {
                Text.draw(graphics, tick.label(), x, y + theme.px(7), 0.5, 0);
            }
        }
    }
}
