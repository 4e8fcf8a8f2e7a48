package org.switchbench.ui.results;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.BorderPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.figure.SwitchStyle;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.figure.Ticks;
import org.switchbench.result.Switch;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.controls.Wording;
import org.switchbench.ui.state.Run;
import org.switchbench.ui.state.Workbench;

/** The table of switches. The last one before the cursor is marked, and choosing a row moves the cursor there. */
public final class SwitchesPane extends BorderPane implements ToolSource {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final int DIGITS = 10;

    private final Workbench workbench;
    private final TableView<Switch> table = new TableView<>();
    private final IntegerProperty current = new SimpleIntegerProperty(-1);
    private final Button copy = Buttons.icon(Material2AL.CONTENT_COPY, "Copy the table at full precision", this::copy);

    public SwitchesPane(Workbench workbench) {
        this.workbench = workbench;
        table.setId("switches");
        table.setAccessibleText("Switches");
        table.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("No switches in this run"));
        column("Time", 115, event -> Ticks.format(event.time(), DIGITS));
        column("Of", 85, Switch::name);
        column("Kind", 130, event -> Text.name(event.kind())).setCellFactory(column -> new KindCell());
        table.setRowFactory(view -> row());
        table.getSelectionModel().selectedItemProperty().addListener((observable, old, chosen) -> {
            if (chosen != null) {
                workbench.cursor().pauseAt(chosen.time());
            }
        });
        copy.disableProperty().bind(table.itemsProperty().map(List::isEmpty));
        setCenter(table);
        Showing.whileShown(
                this,
                new Calm(workbench.document(), this::fill),
                workbench.solves().runProperty(),
                workbench.appearance().themeProperty());
        Showing.whileShown(this, this::followCursor, workbench.cursor().timeProperty());
    }

    @Override
    public List<Node> tools() {
        return List.of(copy);
    }

    private TableColumn<Switch, String> column(String name, double width, Function<Switch, String> text) {
        TableColumn<Switch, String> column = new TableColumn<>(name);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }

    private TableRow<Switch> row() {
        TableRow<Switch> row = new TableRow<>();
        BooleanBinding marked =
                row.indexProperty().isEqualTo(current).and(row.emptyProperty().not());
        marked.addListener((observable, old, now) -> row.pseudoClassStateChanged(CURRENT, now));
        row.setUserData(marked);
        return row;
    }

    private void fill() {
        Run run = workbench.solves().run();
        table.getSelectionModel().clearSelection();
        table.setItems(FXCollections.observableList(
                run == null ? List.of() : run.result().switches()));
        table.refresh();
        followCursor();
    }

    private void followCursor() {
        int index = workbench.cursor().lastSwitch();
        Switch chosen = table.getSelectionModel().getSelectedItem();
        if (chosen != null && chosen.time() != workbench.cursor().time()) {
            table.getSelectionModel().clearSelection();
        }
        if (index != current.get()) {
            current.set(index);
            reveal(Math.max(0, index));
        }
    }

    /** Scrolls as little as possible, and not at all under the mouse. A table that was never laid out has no flow yet. */
    private void reveal(int row) {
        if (!(table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow)) {
            table.scrollTo(row);
        } else if (!table.isHover()) {
            flow.scrollTo(row);
        }
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(table.getItems().stream()
                .map(event ->
                        event.time() + "\t" + event.name() + "\t" + event.kind().keyword() + "\n")
                .collect(Collectors.joining("", "time\tname\tkind\n", "")));
        Clipboard.getSystemClipboard().setContent(content);
        workbench.say("Copied " + Wording.count(table.getItems().size(), "switch", "switches"));
    }

    /** The kind, after a dot in the colour of its lines in the plots. */
    private final class KindCell extends TableCell<Switch, String> {
        private final Circle dot = new Circle(3.5);

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            boolean filled =
                    !empty && getIndex() >= 0 && getIndex() < table.getItems().size();
            setText(filled ? text : null);
            setGraphic(filled ? dot : null);
            Run run = workbench.solves().run();
            if (filled && run != null) {
                SwitchStyle style = SwitchStyle.of(table.getItems().get(getIndex()), run.system());
                dot.setFill(
                        Color.web(Theme.hex(style.color(workbench.appearance().theme()))));
            }
        }
    }
}
