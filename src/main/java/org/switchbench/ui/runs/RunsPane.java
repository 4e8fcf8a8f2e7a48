package org.switchbench.ui.runs;

import static org.apiguardian.api.API.Status.INTERNAL;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.export.store.Work;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Styling;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Command;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.controls.ToolSource;
import org.switchbench.ui.forms.StyleCard;
import org.switchbench.ui.state.Newest;
import org.switchbench.ui.state.Shelf;
import org.switchbench.ui.state.Workbench;
import org.switchbench.ui.studies.StudiesDialog;

/** The runs that are kept, their measures, what differs between them, and the studies. */
@API(status = INTERNAL)
public final class RunsPane extends ScrollPane implements ToolSource {
    private final Workbench workbench;
    private final VBox list = new VBox();
    private final RunTable measures;
    private final RunTable differences = new RunTable("differences", false, (name, node) -> {});
    private final Label noMeasures = note("To measure something, right-click a plot.", Styles.TEXT_MUTED);
    private final Label lone = note("Pin a run to compare it with later ones.", Styles.TEXT_MUTED);
    private final VBox studies = new VBox();
    private final Newest comparisons;
    private final Button copy =
            Buttons.icon(Material2AL.CONTENT_COPY, "Copy the measures at full precision", this::copy);
    private String exact = "";

    public RunsPane(Workbench workbench) {
        this.workbench = workbench;
        comparisons = new Newest(workbench.threads());
        measures = new RunTable("measures", true, this::editMeasure);
        Shelf shelf = workbench.solves().shelf();
        Label trouble = note("", Styles.WARNING);
        trouble.setId("runs-trouble");
        trouble.textProperty().bind(shelf.troubleProperty());
        trouble.visibleProperty().bind(shelf.troubleProperty().isNotEmpty());
        noMeasures.visibleProperty().bind(measures.visibleProperty().not());
        copy.disableProperty().bind(noMeasures.visibleProperty());
        VBox column = new VBox(
                trouble,
                new VBox(list, lone),
                section("Measures", sideways(measures), noMeasures),
                shownWith(differences, section("What differs", sideways(differences))),
                shownWith(studies, section("Studies", studies)));
        column.getStyleClass().addAll("report", "runs");
        column.getStylesheets()
                .add(Objects.requireNonNull(getClass().getResource("/org/switchbench/ui/forms.css"))
                        .toExternalForm());
        measures.setVisible(false);
        differences.setVisible(false);
        setContent(column);
        Scrolling.live(this);

        Calm update = new Calm(workbench.document(), this::update);
        Showing.whileShown(
                this,
                update,
                shelf.lineupProperty(),
                workbench.document().projectProperty(),
                workbench.document().draggingProperty(),
                workbench.solves().lastRunsProperty(),
                workbench.solves().optimisingProperty(),
                workbench.solves().staleProperty(),
                workbench.appearance().themeProperty());
        shelf.studies().subscribe(update);
    }

    @Override
    public List<Node> tools() {
        return List.of(copy);
    }

    private static Label note(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    private static VBox section(String title, Node... content) {
        VBox section = new VBox(note(title, "heading"));
        section.getChildren().addAll(content);
        section.getStyleClass().add("report-section");
        return section;
    }

    private static Node shownWith(Node part, Node whole) {
        whole.visibleProperty().bind(part.visibleProperty());
        whole.managedProperty().bind(part.visibleProperty());
        return whole;
    }

    /** Many runs make a table wider than the pane. */
    private static Node sideways(RunTable table) {
        ScrollPane scroll = new ScrollPane(table);
        Scrolling.live(scroll);
        scroll.setVbarPolicy(ScrollBarPolicy.NEVER);
        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.prefViewportHeightProperty().bind(table.heightProperty());
        return shownWith(table, scroll);
    }

    private void update() {
        List<Listed> rows = Listed.all(workbench);
        list.getChildren()
                .remove(
                        Math.min(rows.size(), list.getChildren().size()),
                        list.getChildren().size());
        for (int i = 0; i < rows.size(); i++) {
            if (i == list.getChildren().size()) {
                list.getChildren().add(new RunRow(workbench, rows.get(i), i));
            }
            ((RunRow) list.getChildren().get(i)).show(rows.get(i));
        }
        lone.setVisible(rows.size() == 1 && workbench.solves().overlays().isEmpty());
        if (!workbench.document().dragging()) {
            studies.getChildren().setAll(Lists.map(workbench.solves().shelf().studies(), this::study));
            studies.setVisible(!studies.getChildren().isEmpty());
        }
        if (rows.isEmpty()) {
            comparisons.discard();
            measures.setVisible(false);
            differences.setVisible(false);
            return;
        }
        Model author = workbench.author(rows.get(0).named());
        List<org.switchbench.figure.Run> runs =
                rows.stream().filter(Listed::visible).map(Listed::named).toList();
        comparisons.submit(() -> Comparison.of(runs, author), found -> {
            Styling styling =
                    new Styling(workbench.appearance().theme(), author.view().style());
            measures.show(found.runs(), found.measures(), styling);
            measures.setVisible(!found.measures().isEmpty());
            differences.show(found.runs(), found.differences(), styling);
            differences.setVisible(!found.differences().isEmpty());
            exact = found.exact();
        });
    }

    private Node study(Work.KeptStudy kept) {
        Hyperlink open = Buttons.describe(
                new Hyperlink(kept.study().title()),
                String.join("\n", kept.study().summary()));
        open.setMnemonicParsing(false);
        open.disableProperty().bind(workbench.document().projectProperty().isNull());
        open.setOnAction(event -> new StudiesDialog(workbench, kept).show());
        Label stale = note("stale", "tag");
        stale.setMinWidth(USE_PREF_SIZE);
        Project project = workbench.document().project();
        stale.setVisible(project != null && !kept.isOf(project));
        HBox row = new HBox(
                open,
                Buttons.spacer(),
                stale,
                Buttons.icon(
                        Material2AL.DELETE_OUTLINE,
                        "Delete " + kept.study().title(),
                        () -> new RunActions(workbench).delete(kept)));
        row.getStyleClass().add("run-row");
        return row;
    }

    private void editMeasure(String name, Node link) {
        KeyPath key = KeyPath.of("measures", name);
        Bounds at = link.localToScreen(link.getLayoutBounds());
        ContextMenu menu = new ContextMenu(
                new Command(
                                "Change…",
                                () -> Platform.runLater(() -> StyleCard.show(
                                        workbench, this, at.getMinX(), at.getCenterY(), name, List.of(key))))
                        .menuItem(),
                new Command(
                                "Remove",
                                () -> workbench.document().edit("remove " + key, text -> TomlEditor.remove(text, key)))
                        .menuItem());
        menu.show(link, Side.BOTTOM, 0, 0);
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(exact);
        Clipboard.getSystemClipboard().setContent(content);
        workbench.say("Copied the measures");
    }
}
