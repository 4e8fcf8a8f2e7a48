package org.switchbench.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.controls.Calm;
import org.switchbench.ui.controls.Scrolling;
import org.switchbench.ui.controls.Showing;
import org.switchbench.ui.export.DataImport;
import org.switchbench.ui.state.Document;
import org.switchbench.ui.state.Workbench;

/** The Model pane: the project as forms, one folding section for each table. */
public final class ModelPane extends BorderPane {
    private static final List<String> SECTIONS = List.of(
            "parameters",
            "states",
            "controls",
            "signals",
            "definitions",
            "algebraic",
            "switches",
            "dynamics",
            "regions",
            "mechanics",
            "events",
            "simulation",
            "optimal_control",
            "fit",
            "orbit",
            "measures",
            "view",
            "scene",
            "lesson");

    /** Sections that start unfolded when the project has them and they are short enough to take in. */
    private static final Set<String> FIRST_SEEN =
            Set.of("parameters", "states", "signals", "algebraic", "switches", "dynamics", "regions", "events");

    private static final Set<KeyPath> ADDED_ELSEWHERE = Set.of(KeyPath.of("parameters"), KeyPath.of("signals"));

    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

    private final Form form;
    private final ScrollPane scroll = new ScrollPane();
    private final VBox problems = Editor.styled(new VBox(), "form-problems");
    private Editor content = Editor.fixed(new VBox());
    private List<Diagnostic> listed = List.of();
    private int built = -1;
    private boolean refreshing;

    public ModelPane(Workbench workbench) {
        form = new Form(workbench);
        getStylesheets().add(FormulaField.STYLES);
        getStyleClass().add("model-pane");
        Scrolling.live(scroll);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setCenter(scroll);
        workbench.setFields(key -> {
            refresh();
            boolean found = form.readable() && Focus.on(this, key, false);
            // The field may have been unfolded, and now shows its mistake itself.
            refresh();
            return found;
        });
        Document document = workbench.document();
        Showing.whileShown(
                this,
                new Calm(document, this::refresh),
                document.textProperty(),
                document.projectProperty(),
                document.diagnosticsProperty(),
                document.openedProperty(),
                workbench.appearance().themeProperty());
    }

    private void refresh() {
        if (refreshing) {
            return;
        }
        refreshing = true;
        try {
            boolean readable = form.readable();
            if (built != form.document().opened()) {
                content = readable ? build() : Editor.fixed(new VBox());
                built = readable ? form.document().opened() : -1;
                scroll.setContent(content.node());
                scroll.setVvalue(0);
            }
            scroll.setDisable(!readable);
            if (readable) {
                content.refresh().run();
            }
            list(form.unclaimed());
        } finally {
            refreshing = false;
        }
    }

    private Editor build() {
        List<Editor> parts = new ArrayList<>(List.of(about()));
        SECTIONS.forEach(key -> parts.add(section(KeyPath.of(key))));
        return Editor.column(parts).styled("sections");
    }

    private Editor about() {
        BooleanProperty open = new SimpleBooleanProperty(form.has(KeyPath.of("description")));
        Editor title = prose("title", "Title").styled("title-field").growing();
        Editor fold = Folding.header(open, () -> "", () -> KeyPath.of("description"));
        Buttons.describe((Control) fold.node(), "Show or hide the description");
        return Editor.column(List.of(
                        Editor.row(fold.styled("bare"), title),
                        Folding.content(open, () -> prose("description", "What the model is, and what to look for"))))
                .styled("about");
    }

    private Editor prose(String key, String prompt) {
        return Values.prompted(
                Values.text(form, () -> KeyPath.of(key), Objects.requireNonNull(Schema.at(KeyPath.of(key))), false),
                prompt);
    }

    private Editor section(KeyPath key) {
        Field field = Objects.requireNonNull(Schema.at(key));
        // These two tables change what the project is, so they exist only once they have been added.
        boolean optional =
                field.type() == Field.Type.TABLE && field.fields().stream().anyMatch(Field::required);
        Supplier<Boolean> empty = () -> optional ? !form.has(key) : Tables.canAdd(field) && count(key) == 0;
        BooleanProperty open = new SimpleBooleanProperty(FIRST_SEEN.contains(field.key()) && count(key) > 0);
        Editor heading = Folding.header(open, field::label, () -> key).growing();
        Buttons.describe((Control) heading.node(), field.help()).setAccessibleText(field.label());
        Editor head = Editor.row(
                heading.also(() -> heading.node().pseudoClassStateChanged(FAULTY, form.hasMistakeWithin(key))),
                Editor.label(
                        () -> field.type() == Field.Type.TABLE || count(key) == 0 ? "" : String.valueOf(count(key)),
                        "count"),
                Editor.when(() -> field.key().equals("signals"), this::importer),
                Editor.when(
                        () -> optional ? empty.get() : Tables.canAdd(field),
                        () -> Entries.adder(form, () -> key, field, () -> open.set(true))),
                Editor.when(() -> optional && !empty.get(), () -> remover(key, field)));
        Editor body = Folding.content(
                open,
                () -> Editor.column(List.of(
                                Editor.when(empty, () -> hint(field.help())),
                                Editor.when(() -> !empty.get(), () -> Tables.value(form, () -> key, field, false))))
                        .styled("section-body"));
        return Editor.column(List.of(head.also(unfolder(key, open)).styled("section-head"), body))
                .styled("section");
    }

    private int count(KeyPath key) {
        return Math.max(form.size(key), form.keys(key).size());
    }

    /** For entries that come from elsewhere: a slider that a formula offers, or the signal of a dropped file. */
    private Runnable unfolder(KeyPath key, BooleanProperty open) {
        int[] known = {count(key)};
        return () -> {
            int now = count(key);
            boolean added = now > known[0];
            known[0] = now;
            open.set(open.get() || (added && ADDED_ELSEWHERE.contains(key)));
        };
    }

    private Editor importer() {
        Button button = Buttons.icon(Material2AL.ATTACH_FILE, "Import data…", () -> DataImport.choose(form.workbench));
        button.setId("signals-import");
        return Editor.fixed(button);
    }

    private Editor remover(KeyPath key, Field field) {
        Button button = Buttons.icon(
                Material2AL.DELETE_OUTLINE,
                "Remove " + field.label().toLowerCase(Locale.ROOT),
                () -> form.document().edit("remove " + key, text -> Templates.remove(text, key)));
        button.setId(Values.id(key) + "-remove");
        return Editor.fixed(button);
    }

    private static Editor hint(String text) {
        Label label = Editor.styled(new Label(text), "hint");
        label.setWrapText(true);
        return Editor.fixed(label);
    }

    /** Lists the mistakes that no visible field shows. They stand below the forms, so that typing never moves a field. */
    private void list(List<Diagnostic> mistakes) {
        if (mistakes.equals(listed)) {
            return;
        }
        listed = mistakes;
        problems.getChildren()
                .setAll(mistakes.stream()
                        .limit(3)
                        .map(mistake -> {
                            Hyperlink link = new Hyperlink(mistake.summary());
                            link.setWrapText(true);
                            link.setMnemonicParsing(false);
                            link.setMinHeight(USE_PREF_SIZE);
                            link.pseudoClassStateChanged(FAULTY, mistake.severity() == Problem.Severity.ERROR);
                            link.setOnAction(event -> form.workbench.mend(mistake));
                            return link;
                        })
                        .toList());
        setBottom(mistakes.isEmpty() ? null : problems);
    }
}
