package org.switchbench.ui.plane;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.switchbench.figure.Ticks;
import org.switchbench.figure.plane.Framing;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Plane;
import org.switchbench.plane.edit.Snap;
import org.switchbench.plane.edit.ViewEdits;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.NameSearch;
import org.switchbench.ui.controls.Scrolling;

/** A slider for each coordinate that is on neither axis. One that is not fixed follows the cursor. */
final class SliceCard extends ScrollPane {
    /** A slider stops at round values about this share of its range apart. */
    private static final double ROUNDING = 0.003;

    private final PlaneState state;
    private final GridPane grid = Nodes.styled(new GridPane(), "slice-grid");
    private final List<Row> rows = new ArrayList<>();
    private final NameSearch search = new NameSearch("find-slice");
    private List<?> built = List.of();

    SliceCard(PlaneState state) {
        this.state = state;
        getStyleClass().addAll("plane-card", "slice-card");
        setContent(grid);
        Scrolling.live(this);
        setMinHeight(0);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.TOP_RIGHT);
        StackPane.setMargin(this, new Insets(16, 20, 44, 64));
        state.shown.addListener((observable, old, now) -> update());
        search.textProperty().addListener((observable, old, now) -> update());
        state.slicing.subscribe(now -> update());
    }

    private void update() {
        Shown shown = state.shown.get();
        setVisible(
                shown != null && state.slicing.get() && !shown.plane().hidden().isEmpty());
        if (shown == null || !isVisible()) {
            built = List.of();
            return;
        }
        Plane plane = shown.plane();
        boolean many = plane.hidden().size() > NameSearch.MOST;
        List<Integer> offered = many ? search.first(plane.hidden(), plane.names()::get) : plane.hidden();
        List<?> now = List.of(plane.names(), offered);
        if (!now.equals(built)) {
            built = now;
            grid.getChildren().retainAll(many ? List.of(search) : List.of());
            if (many && search.getParent() == null) {
                grid.add(search, 0, 0, 4, 1);
            }
            search.setPromptText("Find among " + plane.hidden().size());
            rows.clear();
            offered.forEach(coordinate -> rows.add(new Row(plane, coordinate, rows.size() + (many ? 1 : 0))));
        }
        rows.forEach(row -> row.show(shown));
    }

    private final class Row {
        private final int coordinate;
        private final String name;
        private final Slider slider = Nodes.styled(new Slider(), Styles.SMALL);
        private final Label value = SelectionCard.label("", "slice-value");
        private final CheckBox follow = new CheckBox("cursor");
        private boolean showing;
        private boolean held;

        Row(Plane plane, int coordinate, int row) {
            this.coordinate = coordinate;
            name = plane.names().get(coordinate);
            Range range = Framing.span(plane, coordinate);
            slider.setMin(range.min());
            slider.setMax(range.max());
            slider.setBlockIncrement((range.max() - range.min()) / 50);
            slider.setId("slice-" + name);
            Buttons.describe(slider, "The value of " + name + " in this slice");
            Buttons.describe(follow, "Take " + name + " from the trajectory at the cursor");
            slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = true);
            slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
                held = false;
                state.document.endGesture();
            });
            slider.valueProperty().addListener((observable, old, now) -> write(true));
            follow.setOnAction(event -> write(!follow.isSelected()));
            GridPane.setHgrow(slider, Priority.ALWAYS);
            Label title = SelectionCard.label(name, "slice-name");
            title.setMinWidth(USE_PREF_SIZE);
            follow.setMinWidth(USE_PREF_SIZE);
            grid.addRow(row, title, slider, value, follow);
        }

        private void write(boolean fixed) {
            if (showing) {
                return;
            }
            Double at = fixed ? Snap.round(slider.getValue(), ROUNDING * (slider.getMax() - slider.getMin())) : null;
            UnaryOperator<String> change = text -> ViewEdits.slice(text, name, at);
            if (held) {
                state.document.drag("move the slice", change);
            } else {
                state.document.type("move the slice", change);
            }
        }

        void show(Shown shown) {
            double at = shown.slice().value(coordinate);
            value.setText(Ticks.format(Snap.round(at, ROUNDING / 100 * (slider.getMax() - slider.getMin())), 3));
            follow.setSelected(!shown.project().model().view().slice().containsKey(name));
            if (!held && Double.isFinite(at)) {
                showing = true;
                slider.setMin(Math.min(slider.getMin(), at));
                slider.setMax(Math.max(slider.getMax(), at));
                slider.setValue(at);
                showing = false;
            }
        }
    }
}
