package org.switchbench.expr;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** "; did you mean 'x'?" for the nearest candidate, or nothing if none is near. */
    public static String suggestion(String word, Collection<String> candidates) {
        String folded = fold(word);
        int best = folded.length() < 2 ? 1 : Math.min(3, (folded.length() + 1) / 3) + 1;
        String found = null;
        for (String candidate : candidates) {
            String other = fold(candidate);
            int distance = Math.abs(other.length() - folded.length()) >= best ? best : distance(folded, other);
            if (distance < best) {
                best = distance;
                found = candidate;
            }
        }
        return found == null ? "" : "; did you mean '" + found + "'?";
    }

    private static String fold(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Edits between two words, where swapping two neighbours counts as one. */
    private static int distance(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
