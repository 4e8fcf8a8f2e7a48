package org.switchbench.figure.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Graphics2D;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Viewport;

/**
 * A run acted out by its project's shapes. Nothing is computed until the first frame is drawn.
 *
 * @param follow whether the camera follows the project's {@code view.follow}, if it has one; a strobe's does only in a thumbnail
 * @param strobe whether ghosts show the whole run at equal steps of time
 * @param forces whether contact forces are drawn as arrows
 * @param marks whether a contact's switches are marked where they happened, and its mode is named there
 * @param bare without the clock, the names and the margins for them, as a thumbnail
 */
public record Scene(Run run, Theme theme, boolean follow, boolean strobe, boolean forces, boolean marks, boolean bare) {
    public static Scene of(Run run, Theme theme) {
        return new Scene(run, theme, true, false, true, true, false);
    }

    public Scene follow(boolean follow) {
        return new Scene(run, theme, follow, strobe, forces, marks, bare);
    }

    public Scene strobe(boolean strobe) {
        return new Scene(run, theme, follow, strobe, forces, marks, bare);
    }

    public Scene forces(boolean forces) {
        return new Scene(run, theme, follow, strobe, forces, marks, bare);
    }

    public Scene marks(boolean marks) {
        return new Scene(run, theme, follow, strobe, forces, marks, bare);
    }

    public Scene bare(boolean bare) {
        return new Scene(run, theme, follow, strobe, forces, marks, bare);
    }

    /** The frame at a physical time, which is clamped to the run's span. */
    public Figure at(double time) {
        return (target, width, height) -> draw(time, target, width, height, null);
    }

    /** Draws a frame, through a camera that is held or else its own. What it returns knows which shape is where. */
    @API(status = INTERNAL)
    public Shot draw(double time, Graphics2D target, double width, double height, @Nullable Viewport held) {
        var graphics = Figure.smooth(target);
        graphics.clipRect(0, 0, (int) Math.ceil(width), (int) Math.ceil(height));
        Shot shot =
                new Shot(this, Math.max(run.startTime(), Math.min(run.endTime(), time)), graphics, width, height, held);
        shot.draw();
        graphics.dispose();
        return shot;
    }

    /** The height that the scene fills at a width, with its captions. */
    public double heightAt(double width) {
        return theme.px(Shot.ABOVE + Shot.BELOW)
                + (width - theme.px(2 * Shot.BESIDE)) / Stage.of(run).camera.aspect(follow && !strobe);
    }
}
