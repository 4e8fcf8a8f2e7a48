package org.switchbench.ui.plots;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Lineup;
import org.switchbench.figure.plot.PlotLayout;
import org.switchbench.figure.plot.Plots;
import org.switchbench.result.Series;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.FigureView;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.state.Workbench;

/** The stacked plots. The cursors are lines on a layer of their own, so playback redraws no curve. */
public final class PlotsPane extends Region implements ToolSource {
    private final Workbench workbench;
    private final FigureView view;
    private final Cursors cursors;
    private final List<Node> tools;

    /** Of the picture on screen. */
    private @Nullable PlotLayout layout;

    public PlotsPane(Workbench workbench) {
        this.workbench = workbench;
        view = new FigureView(workbench);
        cursors = new Cursors(workbench);
        PlotHint hint = new PlotHint(workbench);
        tools = PlotTools.of(workbench, cursors);
        setId("plots");
        getStyleClass().add("plots");
        setAccessibleText(
                "Plots. Plus and minus zoom, the arrow keys pan, and zero shows all. The menu key measures and labels.");
        setFocusTraversable(true);
        setPickOnBounds(true);
        getChildren().addAll(view, cursors.first, cursors.second, cursors.differences, hint.label);
        Showing.whileShown(
                this,
                Calm.ofPicture(workbench.document(), this::draw),
                workbench.solves().shelf().lineupProperty(),
                workbench
                        .document()
                        .projectProperty()
                        .map(project ->
                                List.of(project.model().view(), project.model().measures())),
                workbench.appearance().themeProperty(),
                workbench.plotChoiceProperty(),
                workbench.hoveredRegionProperty());
        Showing.whileShown(this, cursors::place, workbench.cursor().timeProperty());
        cursors.paired.addListener((observable, old, now) -> requestLayout());
        new PlotGestures(workbench, this, cursors, hint).install();
    }

    @Override
    public List<Node> tools() {
        return tools;
    }

    @Nullable
    PlotLayout drawn() {
        return layout;
    }

    private void draw() {
        Lineup runs = workbench.solves().shelf().lineup();
        if (runs == null) {
            view.setFigure(null);
            shown(null);
            return;
        }
        Plots plots = workbench.plots(runs, workbench.appearance().theme()).highlight(workbench.hoveredRegion());
        view.setPainter((workbench.document().dragging() ? plots.stacks(stacksOnScreen()) : plots)::paint, this::shown);
    }

    /** The automatic choice depends on the values, and must not jump about during a drag. */
    private List<List<String>> stacksOnScreen() {
        return layout == null
                ? workbench.plotChoice().stacks()
                : Lists.map(layout.plots(), plot -> Lists.map(plot.quantities(), Series::name));
    }

    private void shown(@Nullable PlotLayout drawn) {
        layout = drawn;
        cursors.follow(drawn, view.scale());
    }

    @Override
    protected void layoutChildren() {
        double strip = cursors.paired.get()
                ? Math.min(getHeight() / 2, Math.ceil(cursors.differences.prefHeight(getWidth())))
                : 0;
        view.resizeRelocate(0, 0, getWidth(), getHeight() - strip);
        cursors.differences.resizeRelocate(0, getHeight() - strip, getWidth(), strip);
    }
}
