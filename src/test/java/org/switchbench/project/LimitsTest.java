package org.switchbench.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.switchbench.dcs.Dcs;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Parser;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;
import org.switchbench.result.Result;
import org.switchbench.result.Status;
import org.switchbench.simulate.Simulator;

/** Each limit of the file reference: what is at it works, and one more is refused with the limit in the message. */
class LimitsTest {
    private static Project atLimit(IntFunction<String> text, int limit, String message) {
        assertThat(Fixtures.errors(text.apply(limit + 1)).get(0).message()).contains(message);
        return Project.read(text.apply(limit), null);
    }

    private static double[] end(Project project, double horizon) {
        Result result = Simulator.simulate(
                project.with(List.of("simulation.horizon=" + horizon)).system(), Monitor.NONE);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.SOLVED);
        return result.trajectory().finalState();
    }

    private static String rate(String formula) {
        return "[states]\nx = 1\n[dynamics]\nx = '" + formula + "'\n";
    }

    @Test
    void theSizeOfAFile() {
        Project project = atLimit(
                n -> Fixtures.SMALLEST + "#".repeat(n - Fixtures.SMALLEST.length()), Limits.PROJECT_BYTES, "4 MB");
        assertThat(project.system().stateNames()).containsExactly("x");
    }

    /** No key of the format lies so deep, so at the limit it is only unknown. */
    @Test
    void theNestingOfAFile() {
        IntFunction<String> nested = n -> "a = " + "[".repeat(n) + 1 + "]".repeat(n) + "\n" + Fixtures.SMALLEST;
        assertThat(Fixtures.errors(nested.apply(Limits.NESTING)).get(0).message())
                .contains("unknown key");
        assertThat(Fixtures.errors(nested.apply(Limits.NESTING + 1)).get(0).message())
                .contains("32");
        assertThat(Fixtures.errors("a = " + "[".repeat(10_000)).get(0).message())
                .contains("32");
    }

    /** Every unknown equals x. */
    @Test
    void theEntriesOfATable() {
        Project project = atLimit(LargeProject.UNKNOWNS::text, Limits.ENTRIES, "limit of 2000");
        SwitchedSystem system = project.system();
        double[] point = new double[1 + Limits.ENTRIES];
        point[0] = 3;
        new UnknownSolver(Lists.join(system.states(), system.unknowns()), system.unknowns(), system.equations())
                .solve(point);
        assertThat(point).containsOnly(new double[] {3}, within(1e-12));
    }

    @Test
    void theEntriesOfAList() {
        Project project = atLimit(
                n -> rate("0") + "[[events]]\nat = [0.5]\nset = { x = 2 }\n".repeat(n),
                Limits.ENTRIES,
                "limit of 2000");
        assertThat(end(project, 1)).containsExactly(2);
    }

    @Test
    void theLengthOfAnExpression() {
        Project project = atLimit(
                n -> rate(" ".repeat(n % 4) + "+0.5".repeat(n / 4)), Parser.MAX_LENGTH, "limit of 100000 characters");
        assertThat(end(project, 1)[0]).isCloseTo(12_501, within(1e-8));
    }

    @Test
    void theNestingOfAnExpression() {
        Project project =
                atLimit(n -> rate("(".repeat(n - 1) + "x" + ")".repeat(n - 1)), Parser.MAX_NESTING, "limit of 200");
        assertThat(end(project, 1)[0]).isCloseTo(Math.E, within(1e-7));
    }

    /** Two strips take 1.5 to cross. */
    @Test
    void theSwitchingFunctions() {
        Project project = atLimit(n -> LargeProject.REGIONS.text(n + 1), 500, "limit of 500");
        assertThat(end(project, 3.5)[0]).isCloseTo(4.5, within(1e-10));
    }

    @Test
    void theFunctionsThatActTogetherWithStewart() {
        assertThat(Dcs.stewart(Project.read(LargeProject.REGIONS.text(11), null).system())
                        .pairs())
                .hasSize(1 << 10);
        assertThatThrownBy(() -> Dcs.stewart(
                        Project.read(LargeProject.REGIONS.text(12), null).system()))
                .hasMessageContaining("limit of 2^10");
    }

    @Test
    void thePointsOfASignal() {
        Project project = atLimit(
                n -> rate("s") + "[signals.s]\nsample_period = 1\nvalues = [" + "3,".repeat(n) + "]\n",
                Limits.SIGNAL_POINTS,
                "limit of 200000");
        assertThat(project.model().signals().get(0).values()).hasSize(Limits.SIGNAL_POINTS);
    }

    @Test
    void theSizeOfASignalsFile(@TempDir Path folder) throws IOException {
        String text = rate("s") + "[signals.s]\nfile = 's.csv'\n";
        Path file = Files.writeString(folder.resolve("s.csv"), "-".repeat(Limits.SIGNAL_BYTES));
        assertThat(SignalFiles.read(file).text().length()).isEqualTo(Limits.SIGNAL_BYTES);
        Files.writeString(file, "-", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> Project.read(text, folder)).hasMessageContaining("limit of 32 MB");
    }

    @ParameterizedTest
    @CsvSource({"simulation, steps, 10000000", "simulation, elements, 100", "optimal_control, intervals, 10000"})
    void theGrid(String table, String key, int limit) {
        Project project = atLimit(
                n -> Fixtures.SMALLEST + "[controls]\nu = 0\n[" + table + "]\nhorizon = 1\n" + key + " = " + n,
                limit,
                "between 1 and " + limit);
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void aLongReadingReportsItsStagesAndCanBeCancelled() {
        List<Progress> reports = new ArrayList<>();
        Monitor halfway = new Monitor() {
            @Override
            public void report(Progress progress) {
                reports.add(progress);
            }

            @Override
            public boolean cancelled() {
                return reports.contains(Progress.of("overlaps and gaps", 0.5));
            }
        };
        assertThatThrownBy(() -> Project.read(LargeProject.REGIONS.text(20), null, halfway))
                .isInstanceOf(CancellationException.class);
        assertThat(reports.stream().map(Progress::phase).distinct())
                .containsSubsequence("text", "tables", "switching functions", "overlaps and gaps");
        assertThat(reports).last().isEqualTo(Progress.of("overlaps and gaps", 0.5));
    }
}
