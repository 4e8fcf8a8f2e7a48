package org.switchbench.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MathTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\dot{x}_1$",
                "speed $\\omega^2$ (rad/s)",
                "$\\frac{a}{b}$ in $\\mathrm{m\\,s^{-1}}$",
                "5 $\\%$"
            })
    void plainMathematicsIsTypeset(String label) {
        assertThat(MathText.pieces(label, 12))
                .anyMatch(piece -> piece.formula() != null)
                .noneMatch(piece -> piece.formula() == null && piece.text().contains("$"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cost ($)",
                "$5 or $6",
                "$5-$6",
                "$ x $",
                "$$x$$",
                "$\\input{x}$",
                "$\\includegraphics{x}$",
                "$\\newcommand{\\a}{b}$",
                "$\\hspace{9cm}$",
                "$a \\\\ b$",
                "$\\frac{$",
                "$50%$",
                "\\alpha"
            })
    void allElseStaysAsItWasWritten(String label) {
        assertThat(MathText.pieces(label, 12)).containsExactly(new MathText.Piece(label, null));
    }

    @Property(tries = 150, seed = "14")
    void anyLabelFitsTheRoomThatItIsGiven(
            @ForAll("labels") String label, @ForAll @IntRange(min = 5, max = 200) int room) {
        Font font = Text.font(12);
        assertThat(Text.wrap(font, label, room, 3))
                .hasSizeLessThanOrEqualTo(3)
                .allMatch(line -> Text.width(font, line) <= room);
    }

    @Provide
    Arbitrary<String> labels() {
        return Arbitraries.of(
                        "$", "\\$", " ", "x", "word", "_", "^", "{", "}", "\\dot", "\\frac", "\\left", "$x_1$", "²",
                        "𝜇", "\n")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }
}
