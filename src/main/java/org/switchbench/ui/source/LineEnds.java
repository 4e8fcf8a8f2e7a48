package org.switchbench.ui.source;

import org.switchbench.ui.state.TextChange;

/** The editor knows only line feeds. These conversions let a file keep the line ends that it came with. */
final class LineEnds {
    private LineEnds() {}

    static String forEditor(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static int toEditor(String text, int offset) {
        return forEditor(text.substring(0, Math.max(0, Math.min(offset, text.length()))))
                .length();
    }

    /** The text after the change that led to the editor's present content. New lines end as the first line does. */
    static String apply(String text, String edited) {
        TextChange change = TextChange.between(forEditor(text), edited);
        int start = toText(text, change.position());
        int end = toText(text, change.position() + change.removed().length());
        int firstFeed = text.indexOf('\n');
        boolean windows = firstFeed > 0 && text.charAt(firstFeed - 1) == '\r';
        String inserted = windows ? change.inserted().replace("\n", "\r\n") : change.inserted();
        String result = text.substring(0, start) + inserted + text.substring(end);
        // A lone carriage return that comes to stand before a line feed would swallow a line.
        return forEditor(result).equals(edited) ? result : edited;
    }

    private static int toText(String text, int editorOffset) {
        int at = 0;
        for (int i = 0; i < editorOffset; i++) {
            at += text.startsWith("\r\n", at) ? 2 : 1;
        }
        return at;
    }
}
