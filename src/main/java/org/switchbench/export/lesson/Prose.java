package org.switchbench.export.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A lesson's text, cut into words and the formulas that stand between dollar signs. */
@API(status = INTERNAL)
public final class Prose {
    public record Piece(String text, boolean formula) {}

    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$\\$?+([^$]++)\\$\\$?+");

    private Prose() {}

    /** A blank line starts a paragraph, other line breaks are spaces, and {@code \$} is a dollar sign. */
    public static List<List<Piece>> paragraphs(String text) {
        return Pattern.compile("\\R\\s*\\R")
                .splitAsStream(text.strip())
                .map(paragraph -> pieces(paragraph.replaceAll("\\s+", " ")))
                .toList();
    }

    private static List<Piece> pieces(String paragraph) {
        List<Piece> pieces = new ArrayList<>();
        Matcher formula = FORMULA.matcher(paragraph);
        int at = 0;
        while (formula.find()) {
            pieces.add(new Piece(paragraph.substring(at, formula.start()).replace("\\$", "$"), false));
            pieces.add(new Piece(formula.group(1), true));
            at = formula.end();
        }
        pieces.add(new Piece(paragraph.substring(at).replace("\\$", "$"), false));
        pieces.removeIf(piece -> piece.text().isEmpty());
        return pieces;
    }
}
