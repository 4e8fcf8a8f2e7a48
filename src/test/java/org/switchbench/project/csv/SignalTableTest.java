package org.switchbench.project.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.model.Quantity;
import org.switchbench.project.Fixtures;
import org.switchbench.project.Limits;
import org.switchbench.project.Project;

class SignalTableTest {
    static double[][] read(String text, @Nullable Object column) throws IOException {
        SignalTable.Points points = new SignalTable("s.csv", text, ColumnName.of(column)).points(ColumnName.NONE);
        return new double[][] {points.times(), points.values()};
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,speed\n0,-1.5\n0.25,1234.5\n",
                "time;speed\r\n0;-1,5\r\n0,25;1.234,5",
                "sep=;\rtime;speed;\r0;−1,5;\r0,25;1 234,5;\r",
                "time\tspeed\n0\t-1,5\n0,25\t1234,5\n",
                "  time   speed\n  0      -1.5\n  .25    1.2345E+3\n",
                "Run 7,,\nRate,100\n\nTime (s), Speed (m/s)\n,,\n0, -1.5\n\n0.25, \"1,234.5\"\n,,\n",
                "time,note,speed\ns,,m/s\n0,\"a, b\",-1.5\n# pause\n0.25,,1234.5\n",
                "time,speed\n\"0\",\"-1,5\"\n\"0,25\",\"1234,5\"\n",
                "```csv\ntime,speed\n0,-1.5\n0.25,1234.5\n```\n"
            })
    void theSameTableInAnyHabitGivesTheSameNumbers(String text) throws IOException {
        assertThat(read(text, "speed")).isDeepEqualTo(new double[][] {{0, 0.25}, {-1.5, 1234.5}});
    }

    @Test
    void withoutHeadingsAColumnIsChosenByNumberOrIsTheOnlyOne() throws IOException {
        assertThat(read("0,1,2\n1,3,4", "3")[1]).containsExactly(2, 4);
        assertThat(read("0;1,500\n1;3", "")[1]).containsExactly(1.5, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,speed¶0,1¶1,n/a           | line 3: 'n/a' in column 2 is not a number
            time,speed¶O,1¶1,2             | line 2: 'O' in column 1
            time,speed¶#DIV/0!,1¶1,2       | line 2: '#DIV/0!'
            time,speed¶0,1¶#N/A,2¶2,3      | line 3: '#N/A'
            time,speed¶0,1¶1,¶2,3          | line 3: column 2 is empty
            time,speed¶0,1¶0,2             | line 3: times must increase
            time,speed¶0,1¶1,2,5           | line 3: there are 3 cells for 2 columns
            time,speed¶0,1¶1,"2,000"       | line 3: '2,000' may have decimals or thousands
            time;speed¶0;1¶1;2.000         | line 3: '2.000' may have decimals or thousands
            time;speed¶0;1,5¶1;2.5         | line 3: '2.5' in column 2 has another decimal mark
            time,sped¶0,1                  | did you mean 'sped'?
            time,speed,speed¶0,1,2         | several columns
            load,speed,time¶0,1,2¶1,1,2    | line 3: times must increase, but 2 follows 2 in column 3
            time,speed¶12:00,1             | dates and times of day are not read
            time,speed¶a,b                 | no rows of numbers
            """)
    void whatCannotBeReadIsNamedAndNeverSkipped(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('¶', '\n'), "speed"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tooManyRowsAreRefusedRatherThanCutOff() {
        String text = IntStream.rangeClosed(0, Limits.SIGNAL_POINTS + 500)
                .mapToObj(i -> i + ",0")
                .collect(Collectors.joining("\n"));
        assertThatThrownBy(() -> read(text, "")).hasMessageContaining("limit of 200000");
    }

    @Test
    void aChangedFileIsReadAgainAndCanBeWrittenIntoTheProject(@TempDir Path folder) throws IOException {
        String text = Fixtures.SMALLEST + "[signals]\ns = { file = 'in.csv', interpolation = 'hold' }\n";
        Files.writeString(folder.resolve("in.csv"), "0,1\n1,2\n");
        Project.read(text, folder);
        Files.writeString(folder.resolve("in.csv"), "0,1\n1,2.25\n");

        Project alone = Project.read(Project.read(text, folder).selfContainedText(), null);

        assertThat(alone.model().signals().get(0).values())
                .extracting(Quantity::value)
                .containsExactly(1.0, 2.25);
    }
}
