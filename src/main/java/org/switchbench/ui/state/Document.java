package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Project;
import org.switchbench.project.ProjectException;

/**
 * The open project. Its text is the one source of truth: forms, drawing and sliders all edit it, and the model is read
 * from it in the background after every change.
 */
public final class Document {
    /** A pause in typing longer than this starts a new undo step. */
    private static final long TYPING_PAUSE = TimeUnit.MILLISECONDS.toNanos(1200);

    private enum Gesture {
        SINGLE,
        DRAG,
        TYPING
    }

    private final Reading reading;
    private final Pace pace;
    private final LongSupplier clock;
    private final Consumer<String> refusals;
    private final History history = new History();
    private final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");

    private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyIntegerWrapper opened = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Origin> origin = new ReadOnlyObjectWrapper<>(Origin.unsaved("Untitled"));
    private final ReadOnlyObjectWrapper<@Nullable String> undoLabel = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable String> redoLabel = new ReadOnlyObjectWrapper<>();
    private @Nullable String savedText = "";
    private List<String> overrides = List.of();
    private final Map<String, String> trials = new LinkedHashMap<>();
    private Gesture lastGesture = Gesture.SINGLE;
    private String lastLabel = "";
    private long lastEdit;

    /** {@code refusals} hears why an edit could not be made; {@code clock} counts nanoseconds. */
    Document(Threads threads, LongSupplier clock, Consumer<String> refusals) {
        this.reading = new Reading(threads, clock);
        this.clock = clock;
        this.refusals = refusals;
        pace = new Pace(clock, this::reread);

        reading.broken.subscribe(pace::release);
    }

    /** Replaces the whole document. It counts as unchanged, and nothing before it can be undone. */
    public void open(String content, Origin from) {
        history.clear();
        dragging.set(false);
        overrides = List.of();
        trials.clear();
        reading.reset();
        dirty.set(false);
        origin.set(from);
        savedText = content;
        text.set(content);
        opened.set(opened.get() + 1);
        changeTo(content);
    }

    /** Notes what the document's file holds now, or null if nothing does. */
    public void markSaved(@Nullable String content, Origin at) {
        boolean moved = !Objects.equals(at.folder(), folder());
        history.closeStep();
        savedText = content;
        origin.set(at);
        dirty.set(!text().equals(savedText));
        if (moved) {
            reread();
        }
    }

    /** One edit, one undo step. The label completes "Undo …". */
    public void edit(String label, UnaryOperator<String> change) {
        apply(Gesture.SINGLE, label, change);
    }

    /** One move of a drag. All moves up to {@link #endGesture} are one undo step. */
    public void drag(String label, UnaryOperator<String> change) {
        apply(Gesture.DRAG, label, change);
    }

    /** One keystroke. Those that follow each other closely under one label are one undo step. */
    public void type(String label, UnaryOperator<String> change) {
        apply(Gesture.TYPING, label, change);
    }

    public void endGesture() {
        history.closeStep();
        pace.release();
        dragging.set(false);
    }

    private void apply(Gesture gesture, String label, UnaryOperator<String> change) {
        String before = text();
        String after;
        try {
            after = change.apply(before);
        } catch (ProjectException unreadable) {
            refusals.accept(
                    "Mend the source first: " + unreadable.diagnostics().get(0).message());
            return;
        }
        long now = clock.getAsLong();
        boolean sameBurst = gesture == Gesture.TYPING && label.equals(lastLabel) && now - lastEdit < TYPING_PAUSE;
        if (gesture != lastGesture || !(gesture == Gesture.DRAG || sameBurst)) {
            history.closeStep();
        }
        lastGesture = gesture;
        lastLabel = label;
        lastEdit = now;
        dragging.set(gesture == Gesture.DRAG);
        if (!after.equals(before)) {
            history.add(label, before, after);
            changeTo(after);
        }
    }

    public void undo() {
        endGesture();
        changeTo(history.undo(text()));
    }

    public void redo() {
        endGesture();
        changeTo(history.redo(text()));
    }

    /** Lays settings in the form of {@code --set} over the project without touching its text, as a lesson does. It ends all trials. */
    public void setOverrides(List<String> settings) {
        if (!settings.equals(overrides) || !trials.isEmpty()) {
            trials.clear();
            overrides = List.copyOf(settings);
            reread();
        }
    }

    /** Lays one more setting over those, as a lecturer's slider does. If it is {@code dragged}, {@link #endGesture} follows. */
    @API(status = INTERNAL)
    public void tryOut(String key, String value, boolean dragged) {
        trials.put(key, key + "=" + value);
        dragging.set(dragged);
        follow();
    }

    @API(status = INTERNAL)
    public void endTrials() {
        setOverrides(overrides);
    }

    /** All that lies over the text. */
    @API(status = INTERNAL)
    public List<String> overrides() {
        return Lists.join(overrides, List.copyOf(trials.values()));
    }

    /** Reads the same text again, since a file that it names may have changed. */
    public void reread() {
        reading.request(text(), folder(), overrides());
    }

    /** Reads the text again if a signal's file has changed, and returns that file. It costs one look at each. */
    @API(status = INTERNAL)
    public Optional<Path> followSignalFiles() {
        Optional<Path> changed = reading.changedFile();
        changed.ifPresent(file -> reread());
        return changed;
    }

    private void changeTo(String content) {
        text.set(content);
        dirty.set(!content.equals(savedText));
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        follow();
    }

    private void follow() {
        if (dragging() && !broken()) {
            pace.moved();
        } else {
            reread();
        }
    }

    public Pace pace() {
        return pace;
    }

    public ReadOnlyStringProperty textProperty() {
        return text.getReadOnlyProperty();
    }

    public String text() {
        return text.get();
    }

    /** The last project that was read without errors. It lags the text by the time that reading takes. */
    public ReadOnlyObjectProperty<@Nullable Project> projectProperty() {
        return reading.project.getReadOnlyProperty();
    }

    public @Nullable Project project() {
        return reading.project.get();
    }

    /** The reading under way, with its stage; null once the present text has been read. */
    @API(status = INTERNAL)
    public ReadOnlyObjectProperty<@Nullable Job> readingProperty() {
        return reading.job.getReadOnlyProperty();
    }

    /** The errors or warnings of the text that was read last. */
    public ReadOnlyObjectProperty<List<Diagnostic>> diagnosticsProperty() {
        return reading.diagnostics.getReadOnlyProperty();
    }

    public List<Diagnostic> diagnostics() {
        return reading.diagnostics.get();
    }

    public ReadOnlyBooleanProperty brokenProperty() {
        return reading.broken.getReadOnlyProperty();
    }

    public boolean broken() {
        return reading.broken.get();
    }

    /** Runs an action once the present text and files have been read, unless it has errors or another document opens first. */
    public void whenRead(Consumer<Project> action) {
        pace.release();
        followSignalFiles();
        reading.whenRead(action);
    }

    public ReadOnlyBooleanProperty dirtyProperty() {
        return dirty.getReadOnlyProperty();
    }

    public boolean dirty() {
        return dirty.get();
    }

    public ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    public boolean dragging() {
        return dragging.get();
    }

    /** Counts the documents opened so far. */
    public ReadOnlyIntegerProperty openedProperty() {
        return opened.getReadOnlyProperty();
    }

    public int opened() {
        return opened.get();
    }

    /** What undo would take back, or null. */
    public ReadOnlyObjectProperty<@Nullable String> undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<@Nullable String> redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Origin> originProperty() {
        return origin.getReadOnlyProperty();
    }

    /** The file's name without its extension, or what stands in for it. */
    public String name() {
        return origin.get().name();
    }

    public @Nullable Path file() {
        return origin.get().file();
    }

    public @Nullable Path folder() {
        return origin.get().folder();
    }
}
