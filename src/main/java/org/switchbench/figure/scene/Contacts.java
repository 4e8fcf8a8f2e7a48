package org.switchbench.figure.scene;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.util.List;
import org.switchbench.figure.Phase;
import org.switchbench.figure.Run;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.scene.Stage.Mark;
import org.switchbench.figure.scene.Touches.Touch;
import org.switchbench.result.Mode;
import org.switchbench.result.Switch;

/** Draws what happens at contacts: marks where they switched, the force, and the name of the mode. */
record Contacts(Scene scene, Stage stage, Brush brush) {
    /** A switch is announced for this share of the run. */
    private static final double ANNOUNCED = 0.04;

    /** The usual force is drawn this long, as a share of the picture's height, and no force more than twice that. */
    private static final double FORCE_LENGTH = 0.22;

    void draw(double time, List<Pose> poses) {
        Run run = scene.run();
        if (scene.marks()) {
            stage.marks.stream()
                    .filter(mark -> scene.strobe() || mark.change().time() <= time)
                    .forEach(this::drawMark);
        }
        for (int c = 0;
                c < run.system().contacts().size() && run.result().trajectory().elements() > 0;
                c++) {
            int contact = c;
            Phase phase = run.modes()
                    .lanes()
                    .get(contact)
                    .at(run.result().trajectory().elementAt(time));
            boolean closed = phase.contact() != Mode.Contact.OPEN && phase.contact() != Mode.Contact.IMPACT;
            stage.touches.at(time, contact, poses).filter(touch -> closed).ifPresent(touch -> {
                if (scene.forces()) {
                    drawForce(touch);
                }
                if (scene.marks()) {
                    name(touch, phase.name(), phase.color(scene.theme()));
                }
            });
            if (scene.marks()) {
                announce(contact, time, !closed);
            }
        }
    }

    private void drawMark(Mark mark) {
        Theme theme = scene.theme();
        Shape symbol = symbol(
                mark.change().kind(), mark.touch().point().pixel(brush.camera()), theme.px(scene.bare() ? 3 : 4.5));
        brush.stroke(symbol, theme.background(), theme.px(1.6));
        brush.fill(symbol, theme.switchColor(mark.change().kind()));
    }

    /** A triangle points the way that the body goes; a square stands for stick and a diamond for slip. */
    static Shape symbol(Switch.Kind kind, Vec at, double radius) {
        int corners = kind == Switch.Kind.IMPACT || kind == Switch.Kind.LIFT_OFF ? 3 : 4;
        double turn = Math.PI * (kind == Switch.Kind.IMPACT ? 0.5 : kind == Switch.Kind.STICK ? 0.25 : -0.5);
        Vec[] points = new Vec[corners];
        for (int i = 0; i < corners; i++) {
            points[i] = at.plus(corners == 3 ? 1.2 * radius : radius, Vec.heading(turn + 2 * Math.PI * i / corners));
        }
        var outline = Brush.path(points);
        outline.closePath();
        return outline;
    }

    private void drawForce(Touch touch) {
        double length = Math.min(2, touch.force().length() / stage.usualForce)
                * FORCE_LENGTH
                * brush.camera().area().getHeight();
        Vec from = touch.point().pixel(brush.camera());
        Vec direction = new Vec(touch.force().x(), -touch.force().y()).unit();
        if (length > 0) {
            brush.arrow(
                    from,
                    from.plus(length, direction),
                    scene.theme().px(2.4),
                    scene.theme().danger());
        }
    }

    /** A ring spreads from the latest switch. It is named too, unless the contact's mode is. */
    private void announce(int contact, double time, boolean named) {
        Theme theme = scene.theme();
        double lasts = ANNOUNCED * (scene.run().endTime() - scene.run().startTime());
        stage.marks.stream()
                .filter(mark -> mark.contact() == contact
                        && mark.change().time() <= time
                        && time < mark.change().time() + lasts)
                .reduce((earlier, later) ->
                        later.change().time() > earlier.change().time() ? later : earlier)
                .ifPresent(mark -> {
                    double age = (time - mark.change().time()) / lasts;
                    Color color = theme.switchColor(mark.change().kind());
                    Graphics2D graphics = brush.graphics();
                    graphics.setColor(Theme.fade(color, 1 - age));
                    graphics.setStroke(theme.stroke(2));
                    graphics.draw(Brush.disc(mark.touch().point().pixel(brush.camera()), theme.px(7 + 16 * age)));
                    if (named) {
                        name(mark.touch(), Text.name(mark.change().kind()), color);
                    }
                });
    }

    /** A badge on the solid side of the surface. */
    private void name(Touch touch, String text, Color color) {
        if (!scene.bare()) {
            Badge badge = new Badge(scene.theme(), text, color);
            Vec inwards = new Vec(-touch.normal().x(), touch.normal().y());
            double clear = scene.theme().px(10)
                    + (Math.abs(inwards.x()) * badge.width() + Math.abs(inwards.y()) * badge.height()) / 2;
            Vec centre = touch.point().pixel(brush.camera()).plus(clear, inwards);
            badge.draw(brush.graphics(), centre.x() - badge.width() / 2, centre.y());
        }
    }
}
