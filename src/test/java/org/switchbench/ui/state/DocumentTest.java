package org.switchbench.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Diagnostic;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

class DocumentTest {
    private static final KeyPath RATE = KeyPath.of("parameters", "a");

    private final List<String> refusals = new ArrayList<>();
    private long now;
    private final Document document = new Document(new Threads(Runnable::run, Runnable::run), () -> now, refusals::add);

    DocumentTest() {
        document.open(Workbenches.CROSSING, Origin.unsaved("Test"));
    }

    private static UnaryOperator<String> rate(double value) {
        return text -> TomlEditor.set(text, RATE, value);
    }

    @Test
    void aDragIsOneStep() {
        for (int i = 5; i < 9; i++) {
            document.drag("Slide", rate(i));
        }
        assertThat(document.dragging()).isTrue();
        document.endGesture();
        document.drag("Slide", rate(20));
        document.endGesture();

        document.undo();
        assertThat(document.project().system().parameterValues()).containsExactly(8);
        document.undo();
        assertThat(document.text()).isEqualTo(Workbenches.CROSSING);
        assertThat(document.dirty()).isFalse();
        assertThat(document.undoLabelProperty().get()).isNull();
        assertThat(document.redoLabelProperty().get()).isEqualTo("Slide");
    }

    private double rateRead() {
        return document.project().system().parameterValues()[0];
    }

    @Test
    void movesWaitForThePictureOfTheOneBeforeAndOnlyTheNewestIsRead() {
        document.pace().setFollowed(true);
        List.of(5, 6, 7).forEach(value -> document.drag("Slide", rate(value)));
        assertThat(rateRead()).isEqualTo(5);
        document.pace().pictured();
        assertThat(rateRead()).isEqualTo(7);
    }

    @Test
    void noMoveIsLostToAPictureThatNeverComes() {
        document.pace().setFollowed(true);
        document.drag("Slide", rate(5));
        now += 1_000_000_000;
        document.drag("Slide", rate(6));
        assertThat(rateRead()).isEqualTo(6);

        document.drag("Slide", rate(7));
        document.endGesture();
        assertThat(rateRead()).isEqualTo(7);

        document.drag("Slide", rate(8));
        document.drag("Slide", rate(9));
        document.pace().setFollowed(false);
        assertThat(rateRead()).isEqualTo(9);
    }

    @Test
    void aDragGoesOnThroughATextWithAMistake() {
        document.pace().setFollowed(true);
        document.drag("Slide", text -> TomlEditor.set(text, RATE, "nothing"));
        assertThat(document.broken()).isTrue();
        document.drag("Slide", rate(6));
        assertThat(rateRead()).isEqualTo(6);
    }

    @Test
    void aDragThatComesBackLeavesNoStepAndSparesTheOneBefore() {
        document.edit("First", text -> text + "# one\n");
        String start = document.text();
        document.drag("Slide", rate(5));
        document.drag("Slide", text -> start);
        assertThat(document.undoLabelProperty().get()).isEqualTo("First");
        document.drag("Slide", rate(6));
        document.undo();
        assertThat(document.text()).isEqualTo(start);
    }

    @Test
    void aPauseInTypingStartsANewStep() {
        document.type("Typing", text -> text + "#");
        document.type("Typing", text -> text + "a");
        now += TimeUnit.SECONDS.toNanos(2);
        document.type("Typing", text -> text + "b");

        document.undo();
        assertThat(document.text()).isEqualTo(Workbenches.CROSSING + "#a");
        document.undo();
        assertThat(document.text()).isEqualTo(Workbenches.CROSSING);
    }

    @Test
    void aMistakeKeepsTheLastGoodProject() {
        Project good = document.project();
        document.edit("Slip", text -> text.replace("x = \"a\"", "x = \"aa\""));

        assertThat(document.broken()).isTrue();
        assertThat(document.project()).isSameAs(good);
        Diagnostic mistake = document.diagnostics().get(0);
        assertThat(document.text().substring(mistake.start(), mistake.end())).isEqualTo("aa");
    }

    @Test
    void aFormCannotEditTextThatIsNoTomlAndSaysSo() {
        document.edit("Slip", text -> text + "[oops");
        document.edit("Slide", rate(5));

        assertThat(document.text()).isEqualTo(Workbenches.CROSSING + "[oops");
        assertThat(refusals).hasSize(1);
    }

    @Test
    void overridesChangeTheProjectButNotTheText() {
        document.setOverrides(List.of("parameters.a=7"));

        assertThat(document.project().system().parameterValues()).containsExactly(7);
        assertThat(document.text()).isEqualTo(Workbenches.CROSSING);
        assertThat(document.dirty()).isFalse();
    }

    /** Reads two texts in a row while the clock gains so much at each look, and returns the projects that arrive. */
    private List<String> arrivals(long millisEachLook) {
        Deque<Runnable> background = new ArrayDeque<>();
        Document slow = new Document(
                new Threads(Runnable::run, background::add),
                () -> now += TimeUnit.MILLISECONDS.toNanos(millisEachLook),
                refusals::add);
        List<String> arrived = new ArrayList<>();
        slow.projectProperty().addListener((observable, old, read) -> arrived.add(read.text()));
        slow.open(Workbenches.CROSSING, Origin.unsaved("Test"));
        slow.edit("Edit", rate(7));
        List<String> stages = new ArrayList<>();
        Job reading = Objects.requireNonNull(slow.readingProperty().get());
        reading.progressProperty().addListener((observable, old, stage) -> stages.add(stage.phase()));
        background.remove().run();
        assertThat(slow.readingProperty().get()).isSameAs(reading);
        assertThat(slow.broken()).isFalse();
        background.remove().run();
        assertThat(slow.readingProperty().get()).isNull();
        assertThat(stages).containsSubsequence("text", "tables");
        return arrived;
    }

    @Test
    void aNewerEditCancelsALongReadingButNotAQuickOne() {
        String edited = rate(7).apply(Workbenches.CROSSING);
        assertThat(arrivals(300)).containsExactly(edited);
        assertThat(arrivals(0)).containsExactly(Workbenches.CROSSING, edited);
    }

    @Property(tries = 150, seed = "20261220")
    void editsFollowedByAsManyUndosGiveTheOriginalBytes(@ForAll long seed) {
        Random random = new Random(seed);
        String original = "# θ \uD835\uDEFC\r\n" + Workbenches.CROSSING;
        Document edited = new Document(new Threads(Runnable::run, work -> {}), () -> now, refusal -> {});
        edited.open(original, Origin.unsaved("Test"));
        int edits = 1 + random.nextInt(20);
        for (int i = 0; i < edits; i++) {
            now += TimeUnit.MILLISECONDS.toNanos(random.nextInt(2000));
            UnaryOperator<String> change = random.nextBoolean() ? rate(random.nextInt(3)) : splice(random);
            switch (random.nextInt(6)) {
                case 0 -> edited.undo();
                case 1 -> edited.redo();
                case 2 -> edited.drag("Drag", change);
                case 3 -> edited.type("Typing", change);
                default -> edited.edit("Edit", change);
            }
        }
        String last = edited.text();

        int undone = 0;
        for (; undone < edits && edited.undoLabelProperty().get() != null; undone++) {
            edited.undo();
        }
        assertThat(edited.text()).isEqualTo(original);
        assertThat(edited.dirty()).isFalse();
        for (int i = 0; i < undone; i++) {
            edited.redo();
        }
        assertThat(edited.text()).isEqualTo(last);
    }

    private static UnaryOperator<String> splice(Random random) {
        List<String> pieces = List.of("", "\n", "\r\n", "aa", "\uD835\uDEFD", "# note\n");
        return text -> {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(4));
            return text.substring(0, start) + pieces.get(random.nextInt(pieces.size())) + text.substring(end);
        };
    }
}
