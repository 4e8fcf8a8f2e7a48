package org.switchbench.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Answers questions from a script, and notes what was asked. A question that was not expected is dismissed. */
public final class ScriptedDialogs implements Dialogs {
    /** The choices to make, by their text. */
    public final Queue<String> answers = new ConcurrentLinkedQueue<>();
    /** The files to choose. */
    public final Queue<Path> files = new ConcurrentLinkedQueue<>();

    public final List<String> questions = new CopyOnWriteArrayList<>();
    public final List<String> errors = new CopyOnWriteArrayList<>();
    public @Nullable Stage owner;

    @Override
    public Optional<Path> chooseOpen(String title, List<FileType> types) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseSave(String title, String suggestedName, List<FileType> types) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void error(String title, String message) {
        errors.add(title + ": " + message);
    }

    @Override
    public int ask(String title, String message, String... choices) {
        questions.add(title);
        String answer = answers.poll();
        if (answer != null) {
            assertThat(choices).contains(answer);
        }
        return Arrays.asList(choices).indexOf(answer);
    }

    @Override
    public void adopt(Dialog<?> dialog) {
        if (owner != null) {
            dialog.initOwner(owner);
        }
    }
}
