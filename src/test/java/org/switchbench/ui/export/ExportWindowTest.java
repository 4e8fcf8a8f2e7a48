package org.switchbench.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.switchbench.project.Samples;
import org.switchbench.ui.WindowTest;

class ExportWindowTest extends WindowTest {
    @BeforeEach
    void openSample() {
        open(Samples.find("thrown-block").orElseThrow().text());
        run(() -> workbench.cursor().pauseAt(0.7));
    }

    private void openDialog(String item) {
        run(() -> ((MenuBar) frame.lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(one -> ("export-" + item).equals(one.getId()))
                        .findFirst()
                        .orElseThrow()
                        .fire());
        settle();
    }

    private void choose(String id, int index) {
        run(() -> lookup("#export-" + id)
                .queryAs(ComboBox.class)
                .getSelectionModel()
                .select(index));
        settle();
    }

    private TextInputControl field(String id) {
        return lookup("#export-" + id).queryTextInputControl();
    }

    private void fill(String id, String text) {
        run(() -> field(id).setText(text));
        settle();
    }

    private Path export(String name) {
        Path file = folder.resolve(name);
        dialogs.files.add(file);
        clickOn("#export-confirm");
        await(dialogs.files::isEmpty);
        return file;
    }

    @Test
    void aBadSizeIsExplainedAndAGoodOneIsWritten() throws IOException {
        openDialog("picture");
        choose("format", 2);

        fill("width", "wide");
        assertThat(fx(() -> lookup("#export-problem").queryAs(Label.class).getText()))
                .isEqualTo("The width must be a number.");
        assertThat(fx(() -> lookup("#export-confirm").query().isDisabled())).isTrue();

        fill("width", "50,8");
        fill("height", "76.2");
        fill("dpi", "100");
        choose("unit", 2);
        assertThat(fx(() -> field("width").getText())).isEqualTo("2");
        Path file = export("plots.png");
        settle();

        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(new int[] {image.getWidth(), image.getHeight()}).containsExactly(200, 300);
        assertThat(dialogs.errors).isEmpty();
    }

    @Test
    void dataIsWrittenAsPreviewed() throws IOException {
        openDialog("data");
        choose("times", 1);
        fill("samples", "4");
        List<Object> preview = fx(() ->
                List.copyOf(lookup("#export-table").<Object>queryTableView().getItems()));

        Path file = export("block.csv");
        settle();

        assertThat(preview)
                .hasSize(4)
                .isEqualTo(Files.readAllLines(file).stream()
                        .skip(1)
                        .map(line -> List.of(line.split(",")))
                        .toList());
    }

    @Test
    void noRowLiesOnAnotherAndTheChoicesAreRemembered() throws IOException {
        openDialog("data");
        choose("times", 2);
        fill("period", "0.4");
        Path file = export("block.csv");
        settle();
        assertThat(Files.readAllLines(file))
                .extracting(line -> line.substring(0, line.indexOf(',')))
                .containsExactly("t", "0.0", "0.4", "0.8", "1.2");

        openDialog("data");
        assertThat(fx(() -> field("period").isVisible() ? field("period").getText() : ""))
                .isEqualTo("0.4");
        choose("times", 1);
        run(() -> field("samples").getScene().getRoot().layout());
        assertThat(fx(() -> lookup("#export-state").query().getBoundsInParent().getMinY()))
                .isGreaterThan(fx(() -> field("samples").getBoundsInParent().getMaxY()));
    }

    @Test
    void aCancelledExportKeepsTheOldFileAndAFailedOneIsReported() throws IOException {
        Files.writeString(folder.resolve("block.mp4"), "old");
        openDialog("animation");
        fill("seconds", "600");

        Path file = export("block.mp4");
        await(() -> workbench.jobs().running().stream()
                .anyMatch(job -> job.progressProperty().get().fraction() >= 0));
        run(workbench.jobs()::cancelAll);
        settle();

        assertThat(file).hasContent("old");
        assertThat(dialogs.errors).isEmpty();

        openDialog("latex");
        assertThat(fx(() -> field("text").getText())).startsWith("\\documentclass");

        export("missing/model.tex");
        settle();

        assertThat(dialogs.errors).singleElement().asString().contains("does not exist");
    }
}
