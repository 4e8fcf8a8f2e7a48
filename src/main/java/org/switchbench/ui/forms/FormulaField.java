package org.switchbench.ui.forms;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.TextInputControlSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Parser;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Problem;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Field;
import org.switchbench.ui.controls.Buttons;
import org.switchbench.ui.state.Workbench;

/** A text field for one value of the project. It completes names, and underlines and explains its own mistake. */
public final class FormulaField extends VBox {
    static final String STYLES = Objects.requireNonNull(FormulaField.class.getResource("/org/switchbench/ui/forms.css"))
            .toExternalForm();

    private static final PseudoClass DOUBT = PseudoClass.getPseudoClass("doubt");

    private static final Pattern UNKNOWN_NAME = Pattern.compile("unknown name '([^']+)'");

    /** How what is typed becomes the project's text. */
    interface Writer {
        String write(String text, KeyPath key, String typed);
    }

    private final Form form;
    private final Supplier<KeyPath> place;
    private final TextInputControl input;
    private final Label message = Editor.styled(new Label(), "field-message");
    private final Path underline = Editor.styled(new Path(), "field-underline");
    private final Hyperlink slider = new Hyperlink("Add a slider");
    private final UnaryOperator<String> spelling;
    private Function<KeyPath, String> reader;
    private @Nullable Diagnostic mistake;

    /** The value in the text when the field last agreed with it. The field may spell it otherwise, such as "1." for 1. */
    private String agreed = "";

    private boolean writing;
    private boolean showing;

    FormulaField(Form form, Supplier<KeyPath> place, Field.Type type, TextInputControl input, Writer writer) {
        this.form = form;
        this.place = place;
        this.input = input;
        this.reader = form::raw;
        getStyleClass().add("formula-field");
        message.setWrapText(true);
        message.setMnemonicParsing(false);
        message.setMinHeight(USE_PREF_SIZE);
        Editor.show(message, false);
        underline.setManaged(false);
        underline.setMouseTransparent(true);
        slider.setMnemonicParsing(false);
        Editor.show(slider, false);
        getChildren().addAll(input, message, slider, underline);
        spelling = switch (type) {
            case FORMULA, NUMBER, CONDITION, RELATION -> Products::explicit;
            default -> UnaryOperator.identity();
        };
        input.focusedProperty().addListener(observable -> respell());
        addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                respell();
            }
        });
        new Completion(this, input, () -> form.completions(type, place.get()));
        input.textProperty().addListener((observable, old, typed) -> write(writer, spelling.apply(typed)));
        input.caretPositionProperty().addListener(observable -> requestLayout());
    }

    /** A field outside the Model pane that keeps itself up to date. Clearing it removes the value. */
    public static FormulaField bound(Workbench workbench, KeyPath key, String name) {
        Form form = new Form(workbench);
        FormulaField field = new FormulaField(
                form, () -> key, Field.Type.FORMULA, Buttons.describe(new TextField(), name), Values::optional);
        field.getStylesheets().add(STYLES);
        InvalidationListener follow = observable -> {
            if (form.readable()) {
                field.refresh();
            }
        };
        field.getProperties().put(FormulaField.class, follow);
        workbench.document().textProperty().addListener(new WeakInvalidationListener(follow));
        workbench.document().diagnosticsProperty().addListener(new WeakInvalidationListener(follow));
        follow.invalidated(workbench.document().textProperty());
        return field;
    }

    public TextInputControl input() {
        return input;
    }

    FormulaField reading(Function<KeyPath, String> other) {
        reader = other;
        return this;
    }

    private void write(Writer writer, String typed) {
        if (showing) {
            return;
        }
        KeyPath key = place.get();
        writing = true;
        try {
            form.document().type("change " + key, text -> writer.write(text, key, typed));
        } finally {
            writing = false;
        }
        agreed = form.readable() ? reader.apply(key) : agreed;
    }

    /** The field shows what was written for it only once the typing is over, since 2e may yet become 2e-3. */
    private void respell() {
        String spelled = spelling.apply(input.getText());
        if (!spelled.equals(input.getText()) && spelled.strip().equals(agreed)) {
            showing = true;
            input.setText(spelled);
            input.end();
            showing = false;
        }
    }

    private void offerSlider(@Nullable Diagnostic found) {
        Matcher unknown = UNKNOWN_NAME.matcher(found == null ? "" : found.message());
        Editor.show(slider, unknown.lookingAt() && !Parser.WORDS.contains(unknown.group(1)));
        if (slider.isVisible()) {
            String name = unknown.group(1);
            slider.setText("Add a slider for " + name);
            slider.setId(input.getId() + "-add-slider");
            slider.setOnAction(event -> {
                input.requestFocus();
                input.end();
                form.document().edit("add a slider for " + name, text -> Templates.addParameter(text, name));
            });
        }
    }

    void refresh() {
        KeyPath key = place.get();
        input.setId(Values.id(key));
        String value = reader.apply(key);
        if (!writing && !value.equals(agreed)) {
            agreed = value;
            showing = true;
            input.setText(value);
            showing = false;
        }
        Diagnostic found = form.claim(key);
        if (!Objects.equals(found, mistake)) {
            mistake = found;
            boolean error = found != null && found.severity() == Problem.Severity.ERROR;
            input.pseudoClassStateChanged(Styles.STATE_DANGER, error);
            message.pseudoClassStateChanged(DOUBT, !error);
            message.setText(found == null ? "" : found.message());
            input.setAccessibleHelp(message.getText());
            Editor.show(message, found != null);
            offerSlider(found);
            requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        underline.getElements().clear();
        if (mistake == null
                || !spelling.apply(input.getText()).equals(input.getText())
                || mistake.valueStart() < 0
                || !(input.getSkin() instanceof TextInputControlSkin<?> skin)) {
            return;
        }
        input.layout();
        // The project holds the formula without the spaces around it.
        int shift = input.getText().equals(agreed)
                ? 0
                : input.getLength() - input.getText().stripLeading().length();
        for (int i = mistake.valueStart() + shift; i < Math.min(mistake.valueEnd() + shift, input.getLength()); i++) {
            Rectangle2D letter = skin.getCharacterBounds(i);
            if (letter.getMinX() >= 0 && letter.getMaxX() <= input.getWidth()) {
                underline
                        .getElements()
                        .addAll(
                                new MoveTo(letter.getMinX(), letter.getMaxY()),
                                new LineTo(letter.getMaxX(), letter.getMaxY()));
            }
        }
    }
}
