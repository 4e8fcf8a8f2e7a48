package org.switchbench.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.project.Project;

class LineupTest {
    private static final Project MODEL = Project.read("""
            [parameters]
            Kp = 10
            Ki = 1
            Kd = 0
            twice = "2*Kp"
            [states]
            x = 1
            [dynamics]
            x = "-twice*x + Ki + Kd"
            [simulation]
            horizon = 0.1
            """, null);

    private static Run run(String settings) {
        return Runs.simulated(MODEL.with(List.of(settings.strip().split(" & "))).text());
    }

    private static List<String> names(List<Run> runs) {
        return Lineup.of(runs.get(0), runs.subList(1, runs.size())).all().stream()
                .map(Run::label)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameters.Kp=10.6; parameters.Kp=10                                   | Kp = 10.6; Kp = 10
            parameters.Kp=10.00001; parameters.Kp=10                               | Kp = 10.00001; Kp = 10
            parameters.Kp=2; parameters.Ki=3                                       | Kp = 2, Ki = 1; Kp = 10, Ki = 3
            states.x=-2; title=Same                                                | x(0) = −2; x(0) = 1
            simulation.scheme=gauss-legendre; title=Same                           | scheme = gauss-legendre; scheme = radau-iia
            simulation.steps=7; title=Same                                         | steps = 7; steps = auto
            dynamics.x=-x; dynamics.x=x                                            | x′ = -x; x′ = x
            parameters.Kp=1 & parameters.Ki=2 & parameters.Kd=3; title=Same        | Kp = 1; Kp = 10
            title=Same; title=Other                                                | simulation
            """)
    void aNameSaysWhatDiffers(String runs, String names) {
        assertThat(names(Stream.of(runs.split(";")).map(LineupTest::run).toList()))
                .containsExactly(names.split("; "));
    }

    @Test
    void aKeptRunInFrontKeepsItsNameAndTheOthersTheirHues() {
        Run named = run("parameters.Kp=1").tagged(new Run.Tag("soft", 1, false));
        Run other = run("parameters.Kp=2").tagged(new Run.Tag("", 2, false));
        Lineup lineup = Lineup.of(run("parameters.Kp=1.0"), List.of(named, other));
        assertThat(lineup.all())
                .extracting(Run::tag)
                .containsExactly(new Run.Tag("soft", 0, false), new Run.Tag("Kp = 2", 2, false));
    }

    @Property(tries = 20, seed = "14")
    void differentRunsNeverShareANameOrAHue(
            @ForAll @Size(min = 2, max = 6) @UniqueElements List<@IntRange(max = 26) Integer> codes) {
        List<Run> runs = codes.stream()
                .map(code -> run("parameters.Kp=" + (1 + 1e-7 * (code % 3)) + " & parameters.Ki=" + code / 3 % 3
                        + " & parameters.Kd=" + code / 9))
                .toList();
        assertThat(names(runs))
                .hasSameSizeAs(runs)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("K. = [0-9.]+(, K. = [0-9.]+)*"));
        assertThat(Lineup.of(runs.get(0), runs.subList(1, runs.size())).all())
                .extracting(Run::hue)
                .doesNotHaveDuplicates();
    }
}
