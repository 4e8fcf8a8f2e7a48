package org.switchbench.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Undo and redo. A step keeps only what it changed, so there is no need to limit their number. */
final class History {
    private record Step(String label, TextChange change) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    /** Whether the newest step may still grow. */
    private boolean open;

    /** Notes a change, as part of the newest step if that is still open. A step that comes to nothing vanishes. */
    void add(String label, String before, String after) {
        String start = open ? done.pop().change().inverse().applyTo(before) : before;
        undone.clear();
        open = !start.equals(after);
        if (open) {
            done.push(new Step(label, TextChange.between(start, after)));
        }
    }

    void closeStep() {
        open = false;
    }

    String undo(String text) {
        closeStep();
        Step step = done.poll();
        if (step == null) {
            return text;
        }
        undone.push(step);
        return step.change().inverse().applyTo(text);
    }

    String redo(String text) {
        closeStep();
        Step step = undone.poll();
        if (step == null) {
            return text;
        }
        done.push(step);
        return step.change().applyTo(text);
    }

    @Nullable
    String undoLabel() {
        return done.isEmpty() ? null : done.element().label();
    }

    @Nullable
    String redoLabel() {
        return undone.isEmpty() ? null : undone.element().label();
    }

    void clear() {
        closeStep();
        done.clear();
        undone.clear();
    }
}
