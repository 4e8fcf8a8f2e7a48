package org.switchbench.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Run;
import org.switchbench.figure.Theme;
import org.switchbench.figure.plane.PlaneFigure;
import org.switchbench.figure.plot.Plots;
import org.switchbench.figure.plot.Stacks;
import org.switchbench.figure.scene.Scene;
import org.switchbench.model.Model;
import org.switchbench.project.Sample;

/** Small pictures without text, by which a project can be recognised. */
public final class Thumbnails {
    /** A scene is shown this far into the run, when things are under way. */
    private static final double MOMENT = 0.42;

    @API(status = INTERNAL)
    public static final double WIDTH = 280;

    @API(status = INTERNAL)
    public static final double HEIGHT = 150;

    private Thumbnails() {}

    /** Where a sample's picture is kept, in the sources and in the jar. */
    @API(status = INTERNAL)
    public static String place(Sample sample, Theme theme) {
        return "sample-projects/pictures/" + sample.name() + "-" + theme.style().keyword() + ".png";
    }

    /** The scene if there is one, the plane if it shows the whole state, and otherwise the first plots. */
    public static Figure of(Run run, Theme theme) {
        Model model = run.system().model();
        if (!model.scene().isEmpty()) {
            boolean whole = model.hasContacts() && model.view().follow() == null;
            return Scene.of(run, theme)
                    .bare(true)
                    .forces(false)
                    .strobe(model.hasContacts())
                    .at(whole ? run.endTime() : run.startTime() + MOMENT * (run.endTime() - run.startTime()));
        } else if (model.states().size() <= 2 || !model.regions().isEmpty()) {
            return PlaneFigure.of(run, theme).compact();
        }
        return Plots.of(run, theme)
                .stacks(Stacks.defaults(run).stream().limit(2).toList())
                .bare(true);
    }
}
