package org.switchbench.figure.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.scene.Puppet.Frame;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Shape;

/** One picture of a scene: what stands still, the ghosts and traces, what moves, then contacts and captions. */
@API(status = INTERNAL)
public final class Shot {
    /** Margins in pixels: for the clock above, and for a floor's hatching and numbers below. */
    static final double ABOVE = 40;

    static final double BELOW = 30;
    static final double BESIDE = 16;

    /** At most this many ghosts, at a round step of time. */
    private static final int MOST_GHOSTS = 40;

    /** How near a shape a point must be to pick it, in pixels. */
    private static final double REACH = 5;

    private final Scene scene;
    private final Stage stage;
    private final Theme theme;
    private final double time;
    private final Frame frame;
    private final Contacts contacts;
    private final Brush brush;
    private final double width;
    private final double height;

    Shot(Scene scene, double time, Graphics2D graphics, double width, double height, @Nullable Viewport held) {
        this.scene = scene;
        this.stage = Stage.of(scene.run());
        this.theme = scene.theme();
        this.time = time;
        this.frame = stage.puppet.at(time);
        this.width = width;
        this.height = height;
        double above = theme.px(scene.bare() ? 8 : ABOVE);
        double below = theme.px(scene.bare() ? 14 : BELOW);
        double beside = theme.px(scene.bare() ? 4 : BESIDE);
        Rectangle2D area = new Rectangle2D.Double(
                beside, above, Math.max(1, width - 2 * beside), Math.max(1, height - above - below));
        boolean follows = scene.follow() && (!scene.strobe() || scene.bare());
        Viewport camera = held != null ? held : stage.camera.through(area, follows ? frame.follow() : Double.NaN);
        this.contacts = new Contacts(scene, stage, camera, time, frame.poses());
        this.brush = new Brush(graphics, theme, camera, 1, !scene.bare(), contacts.badgeAreas());
    }

    void draw() {
        theme.clear(brush.graphics(), width, height);
        List<Pose> poses = frame.poses();
        // Shapes keep the file's order. The past goes in just behind the first body that moves.
        int firstBody = 0;
        while (firstBody < poses.size() && !(poses.get(firstBody).solid() && stage.moves(firstBody))) {
            firstBody++;
        }
        poses.subList(0, firstBody).stream().filter(Pose::visible).forEach(brush::draw);
        double step = scene.strobe() ? drawGhosts() : 0;
        for (int i = 0; i < poses.size(); i++) {
            if (poses.get(i).kind() == Shape.Kind.TRACE) {
                drawTrace(i);
            }
        }
        poses.subList(firstBody, poses.size()).stream().filter(Pose::visible).forEach(brush::draw);
        contacts.draw(brush);
        if (!scene.bare()) {
            new Caption(scene.run(), theme).draw(brush.graphics(), width, time, step);
        }
    }

    /** The topmost shape at a pixel. A trace lies behind all others. */
    public OptionalInt shapeAt(Point2D pixel) {
        List<Pose> poses = frame.poses();
        Vec at = new Vec(pixel.getX(), pixel.getY());
        return IntStream.concat(
                        IntStream.iterate(poses.size() - 1, i -> i >= 0, i -> i - 1)
                                .filter(i -> poses.get(i).visible()
                                        && poses.get(i).kind() != Shape.Kind.TRACE
                                        && distance(poses.get(i), at) <= theme.px(REACH)),
                        IntStream.range(0, poses.size())
                                .filter(i -> poses.get(i).kind() == Shape.Kind.TRACE
                                        && new BasicStroke((float) theme.px(2 * REACH))
                                                .createStrokedShape(trace(i))
                                                .contains(pixel)))
                .findFirst();
    }

    /** What a drag from a pixel moves: the end of a shape if it is near one, or else all of it. */
    public Optional<Carry> carry(Point2D pixel) {
        Vec at = new Vec(pixel.getX(), pixel.getY());
        Predicate<Vec> near = end -> end.pixel(brush.camera()).minus(at).length() <= theme.px(2 * REACH);
        return shapeAt(pixel).stream()
                .mapToObj(shape -> {
                    Pose pose = frame.poses().get(shape);
                    String start = pose.shape().from() == null ? "at" : "from";
                    List<String> keys = pose.shape().to() == null || near.test(pose.at())
                            ? List.of(start)
                            : near.test(pose.to()) ? List.of("to") : List.of(start, "to");
                    return new Carry(Lists.map(keys, key -> KeyPath.of("scene", shape, key)), brush.camera());
                })
                .findFirst();
    }

    /** The topmost solid at a pixel that a push can move. */
    public Optional<Grab> grab(Point2D pixel) {
        List<Pose> poses = frame.poses();
        Vec at = new Vec(pixel.getX(), pixel.getY());
        Vec point = new Vec(brush.camera().worldX(at.x()), brush.camera().worldY(at.y()));
        return IntStream.iterate(poses.size() - 1, i -> i >= 0, i -> i - 1)
                .filter(i ->
                        poses.get(i).visible() && poses.get(i).solid() && distance(poses.get(i), at) <= theme.px(REACH))
                .mapToObj(i -> new Grab(scene.run(), stage, time, i, poses.get(i), point))
                .filter(Grab::movable)
                .findFirst();
    }

    private double distance(Pose pose, Vec pixel) {
        Vec from = pose.at().pixel(brush.camera());
        Vec to = pose.to().pixel(brush.camera());
        Vec away = pixel.minus(from);
        Vec heading = Vec.heading(-pose.angle());
        double beside = Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), pixel.x(), pixel.y());
        return switch (pose.kind()) {
            case CIRCLE -> away.length() - brush.pixels(pose.radius(), 6);
            case BOX ->
                Math.max(
                        Math.abs(away.dot(heading)) - brush.pixels(pose.size().x(), 1) / 2,
                        Math.abs(away.dot(heading.turned()))
                                - brush.pixels(pose.size().y(), 1) / 2);
            case LABEL ->
                Math.max(
                        Math.abs(away.x())
                                - Text.width(theme.font(), pose.shape().text()) / 2,
                        Math.abs(away.y() + theme.px(12)) - theme.px(6));
            case GROUND -> pose.endless() ? Math.abs(away.dot(heading.turned())) : beside;
            case LINE, LINK, SPRING, ARROW, TRACE -> beside - brush.pixels(pose.width(), 4) / 2;
        };
    }

    /** Later ghosts are stronger. Returns the time between them. */
    private double drawGhosts() {
        double start = scene.run().startTime();
        double span = scene.run().endTime() - start;
        if (!(span > 0)) {
            return 0;
        }
        double step = Ticks.step(span / (scene.bare() ? MOST_GHOSTS / 2.0 : MOST_GHOSTS));
        for (int k = 0; k * step <= span; k++) {
            Brush faint = brush.faded(0.2 + 0.3 * k * step / span);
            List<Pose> poses = stage.puppet.at(start + k * step).poses();
            for (int i = 0; i < poses.size(); i++) {
                if (stage.moves(i) && poses.get(i).solid() && poses.get(i).visible()) {
                    faint.draw(poses.get(i));
                }
            }
        }
        return step;
    }

    /** The path so far; in a strobe, all of it. */
    private Path2D trace(int shape) {
        Path2D path = new Path2D.Double();
        boolean down = false;
        for (int i = 0; i < stage.times.length; i++) {
            boolean past = scene.strobe() || stage.times[i] < time;
            Pose pose = (past ? stage.frames.get(i) : frame).poses().get(shape);
            Vec point = pose.at().pixel(brush.camera());
            if (pose.visible() && down) {
                path.lineTo(point.x(), point.y());
            } else if (pose.visible()) {
                path.moveTo(point.x(), point.y());
            }
            down = pose.visible();
            if (!past) {
                break;
            }
        }
        return path;
    }

    private void drawTrace(int shape) {
        Pose pose = frame.poses().get(shape);
        Color color = Theme.mix(brush.color(pose), theme.background(), 0.3);
        brush.stroke(trace(shape), color, brush.pixels(pose.width(), 1.3));
    }
}
