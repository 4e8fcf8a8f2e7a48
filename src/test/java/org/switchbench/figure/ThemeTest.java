package org.switchbench.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.switchbench.project.Schema;

class ThemeTest {
    /** The contrast ratio of the Web Content Accessibility Guidelines. */
    private static double contrast(Color a, Color b) {
        return (Math.max(luminance(a), luminance(b)) + 0.05) / (Math.min(luminance(a), luminance(b)) + 0.05);
    }

    private static double luminance(Color color) {
        float[] rgb = color.getRGBColorComponents(null);
        double[] weights = {0.2126, 0.7152, 0.0722};
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += weights[i] * (rgb[i] <= 0.04045 ? rgb[i] / 12.92 : Math.pow((rgb[i] + 0.055) / 1.055, 2.4));
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource
    void textAndCurvesStandOutFromTheBackground(Theme.Style style) {
        Theme theme = new Theme(style, 1);
        assertThat(contrast(theme.muted(), theme.background())).isGreaterThan(4.5);
        for (int i = 0; i < 8; i++) {
            assertThat(contrast(theme.series(i), theme.background())).isGreaterThan(2.5);
            assertThat(contrast(theme.text(), theme.tint(theme.region(i, "")))).isGreaterThan(4.5);
        }
    }

    @Test
    void theUsersColourWins() {
        assertThat(Theme.DARK.region(3, "#F80")).isEqualTo(new Color(0xff8800));
        assertThat(Theme.LIGHT.region(3, "#102030")).isEqualTo(new Color(0x102030));
        assertThat(Schema.COLORS.stream().map(name -> Theme.LIGHT.color(name, Color.MAGENTA)))
                .doesNotContain(Color.MAGENTA)
                .doesNotHaveDuplicates();
    }

    @Test
    void formulasThatReadFilesOrDefineCommandsStayText() {
        assertThat(Formulas.typeset("θ_1 = \\frac{\\dot x}{2}", 14).valid()).isTrue();
        assertThat(Formulas.typeset("\\includegraphics{picture.png}", 14).valid())
                .isFalse();
        assertThat(Formulas.typeset("\\newcommand{\\a}{\\a}\\a", 14).valid()).isFalse();
        assertThat(Formulas.typeset("\\nonsense", 14).valid()).isFalse();
    }
}
