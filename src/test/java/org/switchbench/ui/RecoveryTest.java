package org.switchbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.switchbench.ui.state.Workbenches;

class RecoveryTest extends WindowTest {
    @Test
    void aFaultInTheMiddleOfADragSecuresTheWorkAndIsReportedOnce() throws IOException {
        openInSource(Workbenches.CROSSING);
        run(() -> {
            workbench.document().drag("Drag", text -> text + "# dragged\n");
            frame.survive(new IllegalStateException("a pane broke"));
            frame.survive(new IllegalStateException("and again"));
        });

        assertThat(dialogs.errors).singleElement().asString().contains("a pane broke", "Your work is safe");
        try (Stream<Path> files = Files.list(workbench.settings().folder().resolve("recovery"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".draft"))
                            .findAny()
                            .orElseThrow())
                    .content()
                    .contains("dragged");
        }
    }
    /** A kill leaves the files as they are and frees the lock, and so does a copy of the folder. */
    @Test
    void typingIsOfferedBackByTheNextStart() throws Throwable {
        openInSource(Workbenches.CROSSING);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        settle();
        write("#!");
        settle();
        Path drafts = workbench.settings().folder().resolve("recovery");
        Path left = Files.createDirectories(folder.resolve("killed/settings/recovery"));
        try (Stream<Path> files = Files.list(drafts)) {
            for (Path file :
                    files.filter(file -> file.toString().endsWith(".draft")).toList()) {
                Files.copy(file, left.resolve(file.getFileName()));
            }
        }
        closeWindow();
        assertThat(drafts).isEmptyDirectory();

        folder = folder.resolve("killed");
        openWindow();
        dialogs.answers.add("Restore");
        assertThat(fx(frame.storage()::offerRecovery)).isTrue();
        settle();
        assertThat(fx(() -> workbench.document().text())).isEqualTo("#!" + Workbenches.CROSSING);
        assertThat(fx(() -> stage.getTitle())).startsWith("• Test");
        assertThat(fx(workbench.solves()::run).result().switches()).hasSize(1);
    }
}
