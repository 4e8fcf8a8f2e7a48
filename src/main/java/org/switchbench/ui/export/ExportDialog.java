package org.switchbench.ui.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.controlsfx.control.SegmentedButton;
import org.switchbench.ui.controls.Choices;
import org.switchbench.ui.export.Form.Plan;
import org.switchbench.ui.files.Outputs;
import org.switchbench.ui.state.Failures;
import org.switchbench.ui.state.Workbench;

/** The one way out: it offers some kinds of export, previews the chosen one, asks where to save, and writes in the background. */
final class ExportDialog extends PreviewDialog {
    private final VBox side = new VBox(12);
    private Form form;

    /**
     * A kind of export, whose form is made when it is chosen.
     *
     * @param caution if not empty, why what is exported may not be what the user takes it for
     */
    record Offer(String name, Function<Choices, Form> form, String caution) {}

    ExportDialog(Workbench workbench, List<Offer> offers, String first) {
        super(workbench, "Export", "Export…");
        SegmentedButton kinds = new SegmentedButton();
        kinds.getStyleClass().add("kinds");
        side.getChildren().add(kinds);
        kinds.setVisible(offers.size() > 1);
        kinds.setManaged(offers.size() > 1);
        Offer chosen = offers.stream()
                .filter(offer -> offer.name.equals(first))
                .findFirst()
                .orElse(offers.get(0));
        for (Offer offer : offers) {
            ToggleButton kind = new ToggleButton(offer.name);
            kind.setMinWidth(Region.USE_PREF_SIZE);
            kind.setSelected(offer == chosen);
            kind.setOnAction(event -> {
                kind.setSelected(true);
                form = open(offer);
                update();
            });
            kinds.getButtons().add(kind);
        }
        form = open(chosen);
        update();
        confirm.addEventFilter(ActionEvent.ACTION, this::export);
        // The preview can be clicked to change the figure, which edits the project.
        Subscription following = workbench
                .solves()
                .shelf()
                .lineupProperty()
                .subscribe((old, now) -> update())
                .and(workbench.document().projectProperty().subscribe((old, now) -> update()));
        setOnHidden(event -> following.unsubscribe());
    }

    private Form open(Offer offer) {
        Choices choices = new Choices("export", workbench.settings(), offer.name.toLowerCase(Locale.ROOT));
        Form next = offer.form.apply(choices);
        side.getChildren().remove(1, side.getChildren().size());
        side.getChildren().add(choices);
        present(side, next.preview());
        caution.setText(offer.caution);
        choices.setOnChange(this::update);
        return next;
    }

    private void update() {
        try {
            tell(form.update().summary(), "");
        } catch (IllegalArgumentException refused) {
            tell("", Failures.describe(refused));
        }
        form.preview().setOpacity(confirm.isDisable() ? 0.35 : 1);
    }

    /** Backing out of the file chooser leaves the dialog open, with its choices. */
    private void export(ActionEvent event) {
        if (!save(workbench, form.update())) {
            event.consume();
        }
    }

    /** Asks for the file and starts writing it; false if none was chosen. */
    static boolean save(Workbench workbench, Plan plan) {
        String name = workbench.document().name().replaceFirst("\\.toml$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        Optional<Path> chosen = Outputs.choose(
                workbench,
                "Export",
                name + plan.suffix() + "." + plan.type().extensions().get(0),
                List.of(plan.type()));
        chosen.ifPresent(file -> start(workbench, plan, file));
        return chosen.isPresent();
    }

    private static void start(Workbench workbench, Plan plan, Path file) {
        workbench
                .jobs()
                .start(
                        "Exporting " + file.getFileName(),
                        monitor -> {
                            try {
                                plan.writing().write(file, monitor);
                                return file;
                            } catch (IOException failure) {
                                throw new UncheckedIOException(failure);
                            }
                        },
                        written -> workbench.say("Exported " + written));
    }
}
