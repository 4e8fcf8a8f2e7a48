package org.switchbench.figure.scene;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;
import org.switchbench.figure.scene.Stage.Mark;
import org.switchbench.figure.scene.Touches.Touch;
import org.switchbench.result.Mode;
import org.switchbench.result.Switch;

/** What happens at the contacts at one instant: marks where they have switched, the forces, and the modes by name. */
final class Contacts {
    /** A switch is announced for this share of the run. */
    private static final double ANNOUNCED = 0.04;

    /** The usual force is drawn this long, as a share of the picture's height, and no force more than twice that. */
    private static final double FORCE_LENGTH = 0.3;

    private final Scene scene;
    private final Theme theme;
    private final Stage stage;
    private final Viewport camera;
    private final double time;
    private final List<Touch> closed = new ArrayList<>();
    private final List<Mark> announced = new ArrayList<>();
    private final List<Placed> badges = new ArrayList<>();

    private record Placed(Badge badge, Rectangle2D area) {}

    Contacts(Scene scene, Stage stage, Viewport camera, double time, List<Pose> poses) {
        this.scene = scene;
        this.theme = scene.theme();
        this.stage = stage;
        this.camera = camera;
        this.time = time;
        Run run = scene.run();
        for (int contact = 0;
                contact < run.system().contacts().size()
                        && run.result().trajectory().elements() > 0;
                contact++) {
            Phase phase = run.modes()
                    .lanes()
                    .get(contact)
                    .at(run.result().trajectory().elementAt(time));
            Optional<Mark> latest = latest(contact);
            latest.filter(mark -> !scene.bare()).ifPresent(announced::add);
            if (phase.contact() == Mode.Contact.OPEN || phase.contact() == Mode.Contact.IMPACT) {
                latest.ifPresent(
                        mark -> name(mark.touch(), Text.name(mark.change().kind()), color(mark)));
            } else {
                stage.touches.at(time, contact, poses).ifPresent(touch -> {
                    closed.add(touch);
                    name(touch, phase.name(), phase.color(theme));
                });
            }
        }
    }

    /** A contact's last switch, while it is still announced. Of those at one instant it is the first. */
    private Optional<Mark> latest(int contact) {
        return stage.marks.stream()
                .filter(mark -> mark.contact() == contact && age(mark) >= 0 && age(mark) < 1)
                .reduce((earlier, later) ->
                        later.change().time() > earlier.change().time() ? later : earlier);
    }

    private double age(Mark mark) {
        return (time - mark.change().time())
                / (ANNOUNCED * (scene.run().endTime() - scene.run().startTime()));
    }

    private Color color(Mark mark) {
        return theme.switchColor(mark.change().kind());
    }

    /** Places a badge on the solid side of the surface, and inside the picture if the contact is. */
    private void name(Touch touch, String text, Color color) {
        if (scene.marks() && !scene.bare()) {
            Badge badge = new Badge(theme, text, color);
            Vec half = new Vec(badge.width() / 2, badge.height() / 2);
            Vec inwards = new Vec(-touch.normal().x(), touch.normal().y());
            double clear = theme.px(11) + Math.abs(inwards.x()) * half.x() + Math.abs(inwards.y()) * half.y();
            Vec corner = touch.point().pixel(camera).plus(clear, inwards).minus(half);
            double edge = theme.px(Shot.BESIDE - 2);
            double left = Math.max(
                    camera.area().getMinX() - edge,
                    Math.min(camera.area().getMaxX() + edge - badge.width(), corner.x()));
            if (Math.abs(left - corner.x()) < badge.width()) {
                badges.add(new Placed(badge, new Rectangle2D.Double(left, corner.y(), badge.width(), badge.height())));
            }
        }
    }

    List<Rectangle2D> badgeAreas() {
        return badges.stream().map(Placed::area).toList();
    }

    void draw(Brush brush) {
        if (scene.forces()) {
            closed.forEach(touch -> drawForce(brush, touch));
        }
        if (!scene.marks()) {
            return;
        }
        List<Mark> past = stage.marks.stream()
                .filter(mark -> scene.strobe() || mark.change().time() <= time)
                .toList();
        past.forEach(mark -> brush.stroke(symbol(mark), theme.background(), theme.px(1.6)));
        past.forEach(mark -> brush.fill(symbol(mark), color(mark)));
        // A ring spreads from the latest switch.
        for (Mark mark : announced) {
            Shape ring = Brush.disc(mark.touch().point().pixel(camera), theme.px(7 + 14 * age(mark)));
            brush.graphics().setColor(Theme.fade(color(mark), 1 - age(mark)));
            brush.graphics().setStroke(theme.stroke(2));
            brush.graphics().draw(ring);
        }
        badges.forEach(placed -> placed.badge.draw(brush.graphics(), placed.area.getMinX(), placed.area.getCenterY()));
    }

    /** The triangles touch the point with their tips, from above and below, so that both show where a foot stuck. */
    private Shape symbol(Mark mark) {
        Switch.Kind kind = mark.change().kind();
        double radius = theme.px(scene.bare() ? 3 : 4.2);
        double lower = kind == Switch.Kind.IMPACT ? -1.2 : kind == Switch.Kind.LIFT_OFF ? 1.2 : 0;
        return symbol(kind, mark.touch().point().pixel(camera).plus(new Vec(0, lower * radius)), radius);
    }

    /** A triangle points the way that the body goes; a square stands for stick and a diamond for slip. */
    static Shape symbol(Switch.Kind kind, Vec at, double radius) {
        int corners = kind == Switch.Kind.IMPACT || kind == Switch.Kind.LIFT_OFF ? 3 : 4;
        double turn = Math.PI * (kind == Switch.Kind.IMPACT ? 0.5 : kind == Switch.Kind.STICK ? 0.25 : -0.5);
        Vec[] points = new Vec[corners];
        for (int i = 0; i < corners; i++) {
            points[i] = at.plus(corners == 3 ? 1.2 * radius : radius, Vec.heading(turn + 2 * Math.PI * i / corners));
        }
        Path2D outline = Brush.path(points);
        outline.closePath();
        return outline;
    }

    private void drawForce(Brush brush, Touch touch) {
        double share = Math.min(2, touch.force().length() / stage.usualForce);
        if (share > 0) {
            Vec from = touch.point().pixel(camera);
            Vec direction = new Vec(touch.force().x(), -touch.force().y()).unit();
            Vec to = from.plus(share * FORCE_LENGTH * camera.area().getHeight(), direction);
            brush.arrow(from, to, theme.px(2.4), theme.danger());
        }
    }
}
