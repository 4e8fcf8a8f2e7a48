package org.switchbench.ui.state;

/** The one stretch in which two texts differ: at {@code position}, {@code removed} gave way to {@code inserted}. */
public record TextChange(int position, String removed, String inserted) {
    public static TextChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new TextChange(
                head, before.substring(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    String applyTo(String text) {
        return text.substring(0, position) + inserted + text.substring(position + removed.length());
    }

    TextChange inverse() {
        return new TextChange(position, inserted, removed);
    }
}
