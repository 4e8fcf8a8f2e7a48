package org.switchbench.ui.frame;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.switchbench.ui.controls.FirstSize;
import org.switchbench.ui.state.Dialogs;
import org.switchbench.ui.state.Dialogs.FileType;
import org.switchbench.ui.state.Settings;

/** The real dialogs. File choosers start in the folder used last. */
public final class SystemDialogs implements Dialogs {

    private final Stage owner;
    private final Settings settings;
    private final Blocking blocking;

    public SystemDialogs(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
        blocking = new Blocking(owner);
    }

    @Override
    public Optional<Path> chooseOpen(String title, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remembered(chooser.showOpenDialog(chooserOwner()));
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, List<FileType> types) {
        FileChooser chooser = chooser(title, types);
        chooser.setInitialFileName(suggestedName);
        return remembered(chooser.showSaveDialog(chooserOwner())).flatMap(file -> {
            String name = file.toString().toLowerCase(Locale.ROOT);
            if (types.isEmpty()
                    || types.stream()
                            .flatMap(type -> type.extensions().stream())
                            .anyMatch(end -> name.endsWith("." + end))) {
                return Optional.of(file);
            }
            // The chooser has asked only about the name as it was typed.
            int filter = Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()));
            Path full = Path.of(file + "." + types.get(filter).extensions().get(0));
            boolean free = !Files.exists(full)
                    || ask("Replace " + full.getFileName() + "?", "A file of that name exists.", "Replace", "Cancel")
                            == 0;
            return free ? Optional.of(full) : Optional.empty();
        });
    }

    /** On Linux a chooser is modal without an owner, and would take a maximised one, or its owner, back to its normal size. */
    private @Nullable Stage chooserOwner() {
        boolean large = blocking.top().isMaximized() || owner.isMaximized() || owner.isFullScreen();
        return large && System.getProperty("os.name").startsWith("Linux") ? null : blocking.top();
    }

    private FileChooser chooser(String title, List<FileType> types) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        for (FileType type : types) {
            List<String> patterns =
                    type.extensions().stream().map(end -> "*." + end).toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(type.description(), patterns));
        }
        File last = new File(settings.text(Settings.LAST_FOLDER, ""));
        if (last.isDirectory()) {
            chooser.setInitialDirectory(last);
        }
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen != null && chosen.getParent() != null) {
            settings.put(Settings.LAST_FOLDER, chosen.getParent());
        }
        return Optional.ofNullable(chosen).map(File::toPath);
    }

    @Override
    public void error(String title, String message) {
        alert(Alert.AlertType.ERROR, title, message, ButtonType.OK).show();
    }

    @Override
    public int ask(String title, String message, String... choices) {
        List<ButtonType> buttons = new ArrayList<>();
        for (int i = 0; i < choices.length; i++) {
            boolean dismisses =
                    i == choices.length - 1 && List.of("Cancel", "Later").contains(choices[i]);
            ButtonBar.ButtonData role = i == 0 ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO;
            buttons.add(new ButtonType(choices[i], dismisses ? ButtonBar.ButtonData.CANCEL_CLOSE : role));
        }
        Alert alert = alert(Alert.AlertType.CONFIRMATION, title, message, buttons.toArray(ButtonType[]::new));
        // Closing a dialog counts as pressing its cancel button, or else its "no" button, which must not act then.
        int[] pressed = {-1};
        for (ButtonType button : buttons) {
            Button node = (Button) alert.getDialogPane().lookupButton(button);
            node.setCancelButton(button.getButtonData() == ButtonBar.ButtonData.CANCEL_CLOSE);
            node.addEventFilter(ActionEvent.ACTION, event -> pressed[0] = buttons.indexOf(button));
        }
        alert.showAndWait();
        return pressed[0];
    }

    private Alert alert(Alert.AlertType type, String title, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, message, buttons);
        alert.setTitle("Switchbench");
        alert.setHeaderText(title);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.getDialogPane().setPrefWidth(460);
        adopt(alert);
        return alert;
    }

    @Override
    public void adopt(Dialog<?> dialog) {
        if (owner.getScene() != null) {
            dialog.initOwner(blocking.top());
        }
        if (dialog.getDialogPane().getScene().getWindow() instanceof Stage stage) {
            blocking.adopt(dialog, stage);
            stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> settings.save());
            stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
                double width = dialog.getDialogPane().prefWidth(-1);
                double height = dialog.getDialogPane().prefHeight(width);
                if (dialog.isResizable()) {
                    FirstSize.hold(stage, width, height, width / 2, height / 2);
                }
                FirstSize.centre(stage, owner, width, height);
            });
        }
    }
}
