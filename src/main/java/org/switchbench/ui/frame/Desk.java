package org.switchbench.ui.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.switchbench.model.Model;
import org.switchbench.project.Project;
import org.switchbench.ui.source.SourcePane;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Workbench;

/** The four docks and their arrangement, which is remembered between starts. */
final class Desk extends StackPane {
    private static final double[] DEFAULT_SHARES = {0.265, 0.47, 0.265, 0.56, 0.44};

    private final Workbench workbench;
    private final Dock editors;
    private final Dock picture;
    private final Dock plots;
    private final Dock details;
    private final List<Dock> docks;
    private final List<DoubleProperty> shares = new ArrayList<>();
    /** The picture to which the step of a presented lesson gives all the room; null for the usual arrangement. */
    private @Nullable PaneId staged;

    private boolean building;

    Desk(Workbench workbench) {
        this.workbench = workbench;
        Function<PaneId, Node> builder = pane -> Panes.build(pane, workbench);
        editors = new Dock(Side.LEFT, List.of(PaneId.MODEL, PaneId.SOURCE, PaneId.LESSON), builder, this::buildSoon);
        picture = new Dock(Side.TOP, List.of(PaneId.PLANE, PaneId.SCENE), builder, this::buildSoon);
        plots = new Dock(Side.BOTTOM, List.of(PaneId.PLOTS), builder, this::buildSoon);
        details = new Dock(
                Side.RIGHT,
                List.of(PaneId.STRUCTURE, PaneId.SWITCHES, PaneId.SOLVER, PaneId.RUNS),
                builder,
                this::buildSoon);
        docks = List.of(editors, picture, plots, details);
        restore(workbench.settings());
        Split centre = new Split(Orientation.VERTICAL, List.of(part(picture, 3), part(plots, 4)), 0);
        Split.Part middle = new Split.Part(centre, shares.get(1), new SimpleBooleanProperty());
        getChildren().add(new Split(Orientation.HORIZONTAL, List.of(part(editors, 0), middle, part(details, 2)), 1));
        keepOneOpen(picture, plots);
        keepOneOpen(plots, picture);
        List.of(picture, plots, details).forEach(this::veil);
        workbench.appearance().presentingProperty().addListener((observable, old, now) -> arrange());
        workbench.document().projectProperty().addListener((observable, old, now) -> {
            if (old == null && now != null) {
                chooseFirstPanes(now.model());
                buildSoon();
            }
            arrange();
        });
        workbench.document().brokenProperty().addListener((observable, old, broken) -> {
            if (broken && workbench.document().project() == null) {
                workbench.reveal(workbench.document().diagnostics().get(0));
                buildSoon();
            }
        });
        workbench.solves().optimisingProperty().addListener((observable, old, now) -> {
            if (now) {
                details.select(PaneId.SOLVER);
            }
        });
        arrange();
    }

    /**
     * Builds the panes that are wanted, one for each turn of the event loop, the pictures first. It waits for the
     * project, which decides what is wanted.
     */
    private void buildSoon() {
        Document document = workbench.document();
        if (building || (document.project() == null && !document.broken())) {
            return;
        }
        building = true;
        workbench.threads().ui().execute(() -> {
            building = false;
            Stream.of(picture, plots, details, editors)
                    .filter(Dock::waiting)
                    .findFirst()
                    .ifPresent(dock -> {
                        dock.showSelected();
                        buildSoon();
                    });
        });
    }

    private Split.Part part(Dock dock, int share) {
        return new Split.Part(dock, shares.get(share), dock.collapsedProperty());
    }

    private static void keepOneOpen(Dock dock, Dock other) {
        dock.collapsedProperty().subscribe(folded -> {
            if (folded) {
                other.collapsedProperty().set(false);
            }
        });
    }

    /** Structure and Plane show mistakes in place and dim themselves, and Solver and Runs say in words what is stale. */
    private void veil(Dock dock) {
        Document document = workbench.document();
        BooleanExpression outdated = Bindings.when(document.brokenProperty())
                .then(dock.selectedProperty().isNotEqualTo(PaneId.PLANE))
                .otherwise(workbench
                        .solves()
                        .staleProperty()
                        .and(document.draggingProperty().not()))
                .and(dock.selectedProperty().isNotEqualTo(PaneId.STRUCTURE))
                .and(dock.selectedProperty().isNotEqualTo(PaneId.SOLVER))
                .and(dock.selectedProperty().isNotEqualTo(PaneId.RUNS));
        dock.cover(new Veil(workbench, outdated));
    }

    private void chooseFirstPanes(Model model) {
        picture.select(model.scene().isEmpty() ? PaneId.PLANE : PaneId.SCENE);
        if (!model.measures().isEmpty()) {
            details.select(PaneId.RUNS);
        }
        if (!model.lesson().isEmpty()
                && model.optimalControl() == null
                && !workbench.document().dirty()) {
            editors.select(PaneId.LESSON);
        }
    }

    private void arrange() {
        Project project = workbench.document().project();
        boolean lesson = project != null && !project.model().lesson().isEmpty();
        boolean presenting = workbench.appearance().presentingProperty().get();
        editors.offer(PaneId.LESSON, lesson);
        editors.offer(PaneId.MODEL, !presenting);
        editors.offer(PaneId.SOURCE, !presenting);
        if (presenting && lesson) {
            show(PaneId.LESSON);
        } else if (!lesson && editors.selectedProperty().get() == PaneId.LESSON) {
            editors.select(PaneId.MODEL);
        }
        PaneId only = lesson ? staged : null;
        editors.setVisible(!presenting || lesson);
        picture.setVisible(only != PaneId.PLOTS);
        details.setVisible(only == null ? !presenting : dockOf(only) == details);
    }

    /** Gives the room to one picture, as a lesson's step asks; null returns to the usual arrangement. */
    void stage(@Nullable PaneId pane) {
        staged = pane;
        if (pane != null) {
            dockOf(pane).select(pane);
            dockOf(pane).collapsedProperty().set(false);
        }
        arrange();
    }

    Node show(PaneId pane) {
        Dock dock = dockOf(pane);
        if (pane == PaneId.MODEL || pane == PaneId.SOURCE) {
            workbench.appearance().presentingProperty().set(false);
        }
        dock.select(pane);
        dock.collapsedProperty().set(false);
        dock.setVisible(true);
        return dock.showSelected();
    }

    /** Shows a pane and moves the keyboard there. */
    void focus(PaneId pane) {
        if (show(pane) instanceof SourcePane source) {
            source.requestFocus();
        } else {
            dockOf(pane).focusTab();
        }
    }

    private Dock dockOf(PaneId pane) {
        return docks.stream().filter(dock -> dock.holds(pane)).findFirst().orElseThrow();
    }

    void resetLayout() {
        for (int i = 0; i < shares.size(); i++) {
            shares.get(i).set(DEFAULT_SHARES[i]);
        }
        docks.forEach(dock -> dock.collapsedProperty().set(false));
    }

    private void restore(Settings settings) {
        for (int i = 0; i < DEFAULT_SHARES.length; i++) {
            String key = "layout.share." + i;
            DoubleProperty share = new SimpleDoubleProperty(settings.number(key, DEFAULT_SHARES[i]));
            share.addListener((observable, old, now) -> settings.put(key, now));
            shares.add(share);
        }
        if (shares.stream().anyMatch(share -> share.get() < 0.05 || share.get() > 0.95)) {
            resetLayout();
        }
        for (int i = 0; i < docks.size(); i++) {
            Dock dock = docks.get(i);
            String key = "layout.pane." + i;
            settings.remember("layout.collapsed." + i, dock.collapsedProperty());
            Arrays.stream(PaneId.values())
                    .filter(pane -> dock.holds(pane) && pane.name().equals(settings.text(key, "")))
                    .forEach(dock::select);
            dock.selectedProperty().addListener((observable, old, now) -> settings.put(key, now));
        }
    }
}
