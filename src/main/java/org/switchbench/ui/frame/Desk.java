package org.switchbench.ui.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.switchbench.expr.Lists;
import org.switchbench.model.Model;
import org.switchbench.project.Project;
import org.switchbench.ui.lesson.LessonPane;
import org.switchbench.ui.lesson.StepRecorder;
import org.switchbench.ui.source.SourcePane;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Workbench;

/** The four docks and their arrangement, which is remembered between starts. */
final class Desk extends StackPane {
    private static final double[] DEFAULT_SHARES = {0.265, 0.47, 0.265, 0.56, 0.44};

    /** Beside a step's pictures, formulas and tables get at least this share. */
    private static final double STAGED_DETAILS = 0.35;

    private final Workbench workbench;
    private final Split centre;
    private final Dock editors;
    private final Dock picture;
    private final Dock plots;
    private final Dock details;
    private final List<Dock> docks;
    private final List<DoubleProperty> shares = new ArrayList<>();
    /** The panes to which a lesson's step gives all the room; none for the usual arrangement. */
    private List<PaneId> staged = List.of();

    private final BooleanProperty teaching = new SimpleBooleanProperty();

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
        centre = new Split(Orientation.VERTICAL, List.of(part(picture, 3), part(plots, 4)), 0);
        Split.Part middle = new Split.Part(centre, shares.get(1), new SimpleBooleanProperty());
        getChildren().add(new Split(Orientation.HORIZONTAL, List.of(part(editors, 0), middle, part(details, 2)), 1));
        keepOneOpen(picture, plots);
        keepOneOpen(plots, picture);
        List.of(picture, plots, details).forEach(this::veil);
        workbench.appearance().presentingProperty().addListener((observable, old, now) -> {
            workbench.document().endTrials();
            arrange();
        });
        docks.forEach(dock -> dock.fillingProperty().addListener((observable, old, now) -> {
            if (now) {
                docks.forEach(other -> other.fillingProperty().set(other == dock));
            }
            arrange();
        }));
        workbench.document().openedProperty().addListener((observable, old, now) -> unfill());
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
     * project, which decides what is wanted; only Source does not, so that a text that is slow to read can be changed.
     */
    private void buildSoon() {
        Document document = workbench.document();
        boolean unread = document.project() == null && !document.broken();
        if (unread && editors.waiting() && editors.selectedProperty().get() == PaneId.SOURCE) {
            editors.showSelected();
        }
        if (building || unread) {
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
            editors.select(PaneId.LESSON);
            editors.collapsedProperty().set(false);
        } else if (!lesson && editors.selectedProperty().get() == PaneId.LESSON) {
            editors.select(PaneId.MODEL);
        }
        Dock full = docks.stream()
                .filter(dock -> dock.fillingProperty().get())
                .findFirst()
                .orElse(null);
        List<Dock> shown = full != null
                ? List.of(full)
                : lesson && !staged.isEmpty()
                        ? Lists.map(staged, this::dockOf)
                        : presenting ? List.of(picture, plots) : docks;
        // A lesson ends when its pane is hidden, so while another fills the window it only steps aside.
        boolean aside = full != null && full != editors;
        editors.setVisible(aside ? lesson && editors.selectedProperty().get() == PaneId.LESSON : !presenting || lesson);
        editors.setManaged(!aside);
        List.of(picture, plots, details).forEach(dock -> dock.setVisible(shown.contains(dock)));
        centre.setVisible(picture.isVisible() || plots.isVisible());
        docks.forEach(dock -> dock.showTools(!presenting));
    }

    /** Gives the room to some panes, as a lesson's step asks; none returns to the usual arrangement. */
    void stage(List<PaneId> panes) {
        staged = panes;
        teaching.set(!panes.isEmpty());
        unfill();
        for (PaneId pane : panes) {
            dockOf(pane).select(pane);
            dockOf(pane).collapsedProperty().set(false);
        }
        double middle = workbench.settings().number(shareKey(1), DEFAULT_SHARES[1]);
        double right = workbench.settings().number(shareKey(2), DEFAULT_SHARES[2]);
        double more = panes.isEmpty() ? 0 : Math.max(0, Math.min(STAGED_DETAILS - right, middle / 3));
        shares.get(1).set(middle - more);
        shares.get(2).set(right + more);
        arrange();
    }

    /** Whether a lesson is under way. */
    BooleanExpression teaching() {
        return teaching;
    }

    /** Lets the pane under the mouse, or else that with the keyboard, fill the window, or ends that. */
    void toggleFill() {
        if (!unfill()) {
            Stream.concat(
                            docks.stream().filter(Dock::isHover),
                            Stream.concat(
                                    docks.stream().filter(Dock::isFocusWithin), Stream.of(picture, plots, details)))
                    .filter(dock ->
                            dock.isVisible() && !dock.collapsedProperty().get())
                    .findFirst()
                    .ifPresent(dock -> dock.fillingProperty().set(true));
        }
    }

    /** Tells whether a pane did fill the window. */
    boolean unfill() {
        boolean filled = docks.stream().anyMatch(dock -> dock.fillingProperty().get());
        docks.forEach(dock -> dock.fillingProperty().set(false));
        return filled;
    }

    void addStep() {
        Document document = workbench.document();
        List<PaneId> panes = Stream.of(picture, plots, details)
                .filter(dock -> dock.isVisible() && !dock.collapsedProperty().get())
                .map(dock -> dock.selectedProperty().get())
                .toList();
        document.whenRead(project -> {
            StepRecorder.append(workbench, project, panes);
            document.whenRead(longer -> ((LessonPane) show(PaneId.LESSON)).editLast());
        });
    }

    Node show(PaneId pane) {
        Dock dock = dockOf(pane);
        if (pane == PaneId.MODEL || pane == PaneId.SOURCE) {
            workbench.appearance().presentingProperty().set(false);
        }
        if (!dock.fillingProperty().get()) {
            unfill();
        }
        dock.select(pane);
        dock.collapsedProperty().set(false);
        dock.setVisible(true);
        centre.setVisible(picture.isVisible() || plots.isVisible());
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
        unfill();
        for (int i = 0; i < shares.size(); i++) {
            shares.get(i).set(DEFAULT_SHARES[i]);
        }
        docks.forEach(dock -> dock.collapsedProperty().set(false));
    }

    private static String shareKey(int index) {
        return "layout.share." + index;
    }

    private void restore(Settings settings) {
        for (int i = 0; i < DEFAULT_SHARES.length; i++) {
            String key = shareKey(i);
            boolean widened = i == 1 || i == 2;
            DoubleProperty share = new SimpleDoubleProperty(settings.number(key, DEFAULT_SHARES[i]));
            share.addListener((observable, old, now) -> {
                if (staged.isEmpty() || !widened) {
                    settings.put(key, now);
                }
            });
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
