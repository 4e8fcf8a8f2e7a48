package org.switchbench.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A label cut into plain text and the formulas that stand between dollar signs. */
final class MathText {
    /** As in Pandoc, a formula hugs its dollar signs and no digit follows it, so "$5 or $6" is none. */
    private static final Pattern FORMULA =
            Pattern.compile("(?<![\\\\$])\\$(?!\\s)([^$]{1,300})(?<![\\s\\\\])\\$(?![0-9$])");

    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.?)|([%#&@])");

    /** Letters, accents, operators and spaces: nothing that reads a file, defines anything, or leaves its line. */
    private static final Set<String> PLAIN = Set.of("""
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi varpi rho
            varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi
            Psi Omega dot ddot dddot hat widehat bar overline underline tilde widetilde vec check breve acute grave
            mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak boldsymbol text textrm textit textbf
            operatorname frac tfrac sqrt sum prod int oint partial nabla infty ell hbar prime circ ast star dagger top
            perp parallel cdot cdots ldots dots times div pm mp le leq ge geq ne neq ll gg approx sim simeq equiv propto
            in notin subset cup cap wedge vee to rightarrow leftarrow Rightarrow leftrightarrow uparrow downarrow mapsto
            left right langle rangle lvert rvert lVert rVert vert Vert mid lfloor rfloor lceil rceil angle Re Im
            sin cos tan cot arcsin arccos arctan sinh cosh tanh exp log ln lg min max sup inf lim det arg deg
            quad qquad , ; : ! { } | % & # _""".split("\\s+"));

    /** Computer Modern's letters are smaller than those of the text around them. */
    private static final double ENLARGED = 1.1;

    private static final int MOST_KEPT = 500;
    private static final Map<List<?>, Formulas.Typeset> TYPESET = new ConcurrentHashMap<>();

    /** A piece's text is as it was written if it is a formula, and as it is shown otherwise. */
    record Piece(String text, Formulas.@Nullable Typeset formula) {}

    private MathText() {}

    static List<Piece> pieces(String line, double fontSize) {
        if (line.indexOf('$') < 0) {
            return List.of(new Piece(line, null));
        }
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        for (Matcher found = FORMULA.matcher(line); found.find(); ) {
            Formulas.Typeset formula = isPlain(found.group(1)) ? typeset(found.group(1), fontSize) : null;
            if (formula != null && formula.valid()) {
                pieces.add(words(line.substring(at, found.start())));
                pieces.add(new Piece(found.group(), formula));
                at = found.end();
            }
        }
        pieces.add(words(line.substring(at)));
        return pieces;
    }

    private static Piece words(String text) {
        return new Piece(text.replace("\\$", "$"), null);
    }

    private static boolean isPlain(String latex) {
        return COMMAND.matcher(latex)
                .results()
                .allMatch(command ->
                        command.group(1) != null && (command.group(1).equals(" ") || PLAIN.contains(command.group(1))));
    }

    private static Formulas.Typeset typeset(String latex, double fontSize) {
        if (TYPESET.size() > MOST_KEPT) {
            TYPESET.clear();
        }
        return TYPESET.computeIfAbsent(
                List.of(latex, fontSize), key -> Formulas.typeset("\\textstyle " + latex, ENLARGED * fontSize));
    }

    /** The places at which a line may be cut: any but those inside a formula. */
    static boolean mayCut(String line, int index) {
        return FORMULA.matcher(line).results().noneMatch(found -> index > found.start() && index < found.end());
    }
}
