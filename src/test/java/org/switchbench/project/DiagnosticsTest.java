package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    /** Each row is a project with ¶ for a line break, the text that must be underlined, and part of the message. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [simulation]¶horizn = 3                  | horizn     | did you mean 'horizon'?
            [simulaton]¶horizon = 3                  | simulaton  | did you mean 'simulation'?
            [view]¶intervals = 3                     | intervals  | belongs in [optimal_control]
            [simulation]¶scheme = "gauss"            | "gauss"    | did you mean 'gauss-legendre'?
            [simulation]¶stages = 6                  | 6          | between 1 and 5, not 6
            [simulation]¶stages = 2.5                | 2.5        | whole number
            [simulation]¶steps = "atuo"              | "atuo"     | did you mean 'auto'?
            [simulation]¶steps = 1e12                | 1e12       | between 1 and 10000000
            [simulation]¶horizon = 0                 | 0          | positive
            [simulation]¶horizon = nan               | nan        | finite
            [simulation]¶horizon = 2024-01-01        | 2024-01-01 | expected a number
            [simulation]¶horizon = "2*x"             | x          | only parameters
            [simulation]¶fesd = "false"              | "false"    | without quotes
            [parameters]¶a = "b"¶b = "2*a"¶c = "a"   | "2*a"      | a → b → a
            [parameters]¶a = 0¶b = "1/a"             | /          | division by zero
            [parameters]¶a = { value = 1, min = 2, max = 0 } | 0  | below min
            [parameters]¶a = { valeu = 1 }           | valeu      | did you mean 'value'?
            [regions]¶where = "otherwise"            | [regions]  | [[regions]]
            [[regions]]¶name = "a"                   | [[regions]] | 'where' is missing
            [[scene]]¶shape = "box"¶at = [0, 0]      | [[scene]]  | needs the key 'size'
            [view]¶x_range = [2, 1]                  | x_range    | lower value
            [signals]¶s = { times = [0, 2, 1], values = [1, 2, 3] } | 1 | must increase
            [signals]¶s = { times = [0, 1], values = [1] } | values | 2 times but 1 values
            [signals]¶s = { values = [1], times = [0], sample_period = 7 } | 7 | either a sample_period or times
            [signals]¶s = { values = [1], sample_period = -1 } | -1 | must be positive
            [signals]¶s = { file = "measured.csv", column = 2, time = "clock" } | "clock" | has no column 'clock'
            [signals]¶s = { file = "none.csv" }      | "none.csv" | does not exist
            [definitions]¶theta = 1¶y = "2*thta"     | thta       | did you mean 'theta'?
            [definitions]¶y = "\\u0031\\t+ oops"     | oops       | unknown name
            [definitions]¶y = '''¶ x +¶ oops'''      | oops       | unknown name
            [definitions]¶y = ""\"x \\¶   + oops""\" | oops       | unknown name
            [definitions]¶𝑦 = "\\U0001D466z + 1"     | \\U0001D466z | unknown name
            [parameters]¶θ = 0,5                     | ,          | with a point
            [parameters]¶a = 2*pi                    | *          | need quotes
            [parameters]¶a = pi                      | p          | need quotes
            [parameters]¶a = .5                      | .          | both sides
            [parameters]¶a = “1”                     | “          | straight quotes
            [parameters]¶a = "1                      | 1          | closing quote
            [simulation]¶fesd = True                 | T          | lower case
            [[lesson]]¶text = "$\\alpha$"            | \\         | single quotes
            [parameters]¶a = 1¶a = 2                 | a          | previously defined
            """)
    void oneMistakeGivesOneMessageInItsPlace(String addition, String underlined, String message) {
        for (String newline : List.of("\n", "\r\n", "\r")) {
            String text = (Fixtures.SMALLEST + addition.replace('¶', '\n')).replace("\n", newline);

            assertThat(Fixtures.errors(text)).singleElement().satisfies(error -> {
                assertThat(error.message()).contains(message);
                assertThat(text.substring(error.start(), error.end())).isEqualTo(underlined);
                assertThat(text.lines()
                                .toList()
                                .get(error.line() - 1)
                                .codePoints()
                                .skip(error.column() - 1L))
                        .startsWith(underlined.codePointAt(0));
            });
        }
    }

    @Test
    void allMistakesAreReportedInTheOrderOfTheText() {
        String text = """
                [simulation]
                stages = 9
                [dynamics]
                x = "oops"
                [states]
                x = { initial = 1, mni = 0 }
                """;
        assertThat(Fixtures.errors(text)).extracting(Diagnostic::line).containsExactly(2, 4, 6);
        assertThat(Fixtures.errors("a = 1,5\nb = 2\nc = x\n"))
                .extracting(Diagnostic::line)
                .containsExactly(1, 3);
    }

    @Test
    void aNewerFormatIsTheOnlyComplaint() {
        assertThat(Fixtures.errors("format = 2\n[novelty]\n"))
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("format 2", "newer version"));
    }

    @Test
    void anEmptyFileAsksForStates() {
        assertThat(Fixtures.errors(""))
                .extracting(Diagnostic::message)
                .containsExactly("a project needs a [states] table");
    }

    @Test
    void aLongChainOfParametersNeedsNoStack() {
        Project project = Project.read(chain(Limits.ENTRIES - 1), null);
        assertThat(project.model().parameters().get(0).value().value()).isEqualTo(Limits.ENTRIES - 1);
    }

    private static String chain(int links) {
        return IntStream.range(0, links)
                .mapToObj(i -> "p" + i + " = \"p" + (i + 1) + " + 1\"\n")
                .collect(Collectors.joining("", Fixtures.SMALLEST + "[parameters]\n", "p" + links + " = 0"));
    }

    @Test
    void whatChangesNoNumberIsOnlyAWarning() {
        String text =
                Fixtures.EVERY_KEY.replace("\"orange\"", "\"ornage\"").replace("parameters.μ=1", "parameters.nu=1");
        assertThat(Project.read(text, Fixtures.FOLDER).warnings())
                .extracting(Diagnostic::message)
                .containsExactly("unknown colour 'ornage'; did you mean 'orange'?", "[parameters] has no 'nu'");
    }

    @Test
    void aViewThatNamesNothingIsWarnedOf() {
        String text = Fixtures.SMALLEST + "[view]\nx = 't'\ny = 'X'\nplots = [['x', 'alpha_1', 'speed']]";
        assertThat(Project.read(text, null).warnings())
                .extracting(Diagnostic::message)
                .containsExactly("'X' is not a state or t; did you mean 'x'?", "'speed' is not a known quantity");
    }

    @Test
    void pastedSignsAndBareGreekNamesMeanWhatTheySay() {
        String text = "\uFEFF[parameters]\nω_1\u00A0= −2\n[states.θ]\ninitial = \"−ω_1² × π\"\n[dynamics]\nθ = 1\n";
        assertThat(Project.read(text, null).system().initialState()).containsExactly(-4 * Math.PI);
    }
}
