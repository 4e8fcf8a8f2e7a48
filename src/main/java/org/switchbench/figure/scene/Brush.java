package org.switchbench.figure.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;

/**
 * Draws poses through a camera.
 *
 * @param strength 1 for the present, and less for a ghost, which fades into the background
 * @param lettered whether text is drawn
 * @param taken where badges will lie, which a ruler's numbers keep clear of
 */
record Brush(
        Graphics2D graphics, Theme theme, Viewport camera, double strength, boolean lettered, List<Rectangle2D> taken) {
    private static final int SPRING_BENDS = 12;

    Brush faded(double to) {
        return new Brush(graphics, theme, camera, to, false, taken);
    }

    /** Draws any shape but a trace, which needs its history. */
    void draw(Pose pose) {
        Vec at = pose.at().pixel(camera);
        Vec to = pose.to().pixel(camera);
        Color color = color(pose);
        switch (pose.kind()) {
            case GROUND -> new Ground(this, pose).draw();
            case LINE -> stroke(path(at, to), color, pixels(pose.width(), 1.6));
            case LINK -> link(at, to, pixels(pose.width(), 8), color);
            case CIRCLE -> circle(pose, at, color);
            case BOX -> box(pose, at, color);
            case SPRING -> spring(at, to, pixels(pose.width(), 14), color);
            case ARROW -> arrow(at, to, pixels(pose.width(), 2.4), color);
            case TRACE, LABEL -> {}
        }
        if (lettered && !pose.shape().text().isBlank()) {
            caption(pose, at, to, color);
        }
    }

    Color color(Pose pose) {
        return theme.color(
                pose.shape().color(),
                switch (pose.kind()) {
                    case GROUND, LINE, SPRING -> theme.muted();
                    case LINK, CIRCLE, BOX, TRACE -> theme.series(0);
                    case ARROW -> theme.series(1);
                    case LABEL -> theme.text();
                });
    }

    /** A length of the scene in pixels, or a default in pixels if it is not given. */
    double pixels(double length, double otherwise) {
        return length > 0 ? length * camera.scaleX() : theme.px(otherwise);
    }

    static Path2D path(Vec... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0].x(), points[0].y());
        for (int i = 1; i < points.length; i++) {
            path.lineTo(points[i].x(), points[i].y());
        }
        return path;
    }

    static Shape disc(Vec centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    void stroke(Shape shape, Color color, double width) {
        graphics.setColor(Theme.mix(theme.background(), color, strength));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void fill(Shape shape, Color color) {
        graphics.setColor(Theme.mix(theme.background(), color, strength));
        graphics.fill(shape);
    }

    private Color edge(Color color) {
        return theme.dark() ? Theme.mix(color, Color.WHITE, 0.25) : Theme.mix(color, Color.BLACK, 0.3);
    }

    private Color face(Color color) {
        return Theme.mix(color, theme.background(), 0.15);
    }

    private void body(Shape outline, Color color) {
        fill(outline, face(color));
        faded(Math.min(1, 1.8 * strength)).stroke(outline, edge(color), theme.px(strength < 1 ? 0.8 : 1.2));
    }

    private void link(Vec from, Vec to, double width, Color color) {
        Vec span = to.minus(from);
        Shape bar = new RoundRectangle2D.Double(-width / 2, -width / 2, span.length() + width, width, width, width);
        body(placed(bar, from, Math.atan2(span.y(), span.x())), color);
        fill(disc(from, 0.18 * width), theme.background());
        fill(disc(to, 0.18 * width), theme.background());
    }

    private void circle(Pose pose, Vec centre, Color color) {
        double radius = pixels(pose.radius(), 6);
        body(disc(centre, radius), color);
        if (pose.shape().angle() != null) {
            Vec spoke = Vec.heading(-pose.angle()).times(0.65 * radius);
            stroke(
                    path(centre.minus(spoke), centre.plus(spoke)),
                    theme.background(),
                    Math.max(theme.px(1), radius / 7));
            fill(disc(centre, radius / 4), theme.background());
        }
    }

    private void box(Pose pose, Vec centre, Color color) {
        double width = pixels(pose.size().x(), 1);
        double height = pixels(pose.size().y(), 1);
        double corner = 0.2 * Math.min(width, height);
        Shape outline = new RoundRectangle2D.Double(-width / 2, -height / 2, width, height, corner, corner);
        body(placed(outline, centre, -pose.angle()), color);
    }

    private static Shape placed(Shape shape, Vec origin, double angle) {
        AffineTransform place = AffineTransform.getTranslateInstance(origin.x(), origin.y());
        place.rotate(angle);
        return place.createTransformedShape(shape);
    }

    private void spring(Vec from, Vec to, double width, Color color) {
        Vec along = to.minus(from).unit();
        double length = to.minus(from).length();
        double lead = Math.min(0.7 * width, 0.15 * length);
        Vec[] points = new Vec[SPRING_BENDS + 4];
        points[0] = from;
        points[1] = from.plus(lead, along);
        for (int bend = 0; bend < SPRING_BENDS; bend++) {
            points[2 + bend] = from.plus(lead + (length - 2 * lead) * (bend + 0.5) / SPRING_BENDS, along)
                    .plus((bend % 2 - 0.5) * width, along.turned());
        }
        points[SPRING_BENDS + 2] = to.plus(-lead, along);
        points[SPRING_BENDS + 3] = to;
        stroke(path(points), color, Math.max(theme.px(1.2), width / 14));
    }

    /** The head shrinks with a short arrow, which vanishes with its length. */
    void arrow(Vec from, Vec to, double width, Color color) {
        double length = to.minus(from).length();
        double head = Math.min(length, Math.max(theme.px(9), 3.6 * width));
        Vec along = to.minus(from).unit();
        Vec neck = to.plus(-head, along);
        Vec side = along.turned().times(Math.min(width, head / 2) / 2);
        Vec barb = along.turned().times(0.45 * head);
        Path2D outline = path(
                from.plus(side),
                neck.plus(side),
                neck.plus(barb),
                to,
                neck.minus(barb),
                neck.minus(side),
                from.minus(side));
        // A rim in the background's colour keeps it clear over a body.
        stroke(outline, theme.background(), Math.min(head / 4, theme.px(1.6)));
        fill(outline, color);
    }

    private void caption(Pose pose, Vec at, Vec to, Color color) {
        String text = pose.shape().text();
        graphics.setFont(Text.font(theme.px(13)));
        graphics.setColor(color);
        switch (pose.kind()) {
            case LABEL -> Text.draw(graphics, text, at.x(), at.y() - theme.px(5), 0.5, 1);
            case BOX, CIRCLE -> {
                Color face = face(color);
                boolean pale = 0.2126 * face.getRed() + 0.7152 * face.getGreen() + 0.0722 * face.getBlue() > 160;
                graphics.setColor(pale ? Color.BLACK : Color.WHITE);
                Text.draw(graphics, text, at.x(), at.y(), 0.5, 0.5);
            }
            case ARROW -> {
                // Beyond the tip, and not at all while the arrow is too short to see.
                Vec along = to.minus(at).unit();
                Vec place = to.plus(theme.px(5), along);
                if (to.minus(at).length() > theme.px(3)) {
                    Text.draw(graphics, text, place.x(), place.y(), (1 - along.x()) / 2, (1 - along.y()) / 2);
                }
            }
            case GROUND, LINE, LINK, SPRING, TRACE -> {
                double clear = pixels(pose.width(), 12) / 2 + theme.px(5);
                Text.draw(graphics, text, (at.x() + to.x()) / 2, (at.y() + to.y()) / 2 - clear, 0.5, 1);
            }
        }
    }
}
