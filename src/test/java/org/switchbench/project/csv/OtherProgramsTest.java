package org.switchbench.project.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each table holds the force 1, 2, 4 at the times 0, 0.1, 0.2. In the texts, ¶ ends a line and → is a tab. */
class OtherProgramsTest {
    private static final double[][] FORCE = {{0, 0.1, 0.2}, {1, 2, 4}};

    private static SignalTable table(String text, Object column) throws IOException {
        return new SignalTable("s.csv", text.replace('¶', '\n').replace('→', '\t'), ColumnName.of(column));
    }

    private static double[][] read(String text, Object column, @Nullable Object time) throws IOException {
        SignalTable.Points points = table(text, column).points(ColumnName.of(time));
        return new double[][] {points.times(), points.values()};
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pandas                  | ,t,force¶0,0.0,1.0¶1,0.1,2.0¶2,0.2,4.0
            pandas, read and saved  | ,Unnamed: 0,t,force¶0,0,0.0,1.0¶1,1,0.1,2.0¶2,2,0.2,4.0
            pandas, time as index   | ,force¶0.0,1.0¶0.1,2.0¶0.2,4.0
            pandas, dates as index  | ,t,force¶2024-01-01 00:00:00,0.0,1¶2024-01-02 00:00:00,0.1,2¶2024-01-03 00:00:00,0.2,4
            pandas, two levels      | ,speed,force¶,m/s,N¶t,,¶0.0,9,1.0¶0.1,9,2.0¶0.2,9,4.0
            pandas, printed         | `     t  force¶0  0.0    1.0¶1  0.1    2.0¶2  0.2    4.0`
            numpy                   | # Measured force data¶# t force speed¶0 1 9¶0.1 2 9¶0.2 4 9¶# end
            numpy, commas above     | # t, force, speed¶0 1 9¶0.1 2 9¶0.2 4 9
            numpy, commas below     | #t force speed¶0,1,9¶0.1,2,9¶0.2,4,9
            units between blanks    | Time (s) Force (N) Speed [m/s]¶0 1 9¶0.1 2 9¶0.2 4 9
            names of several words  | Elapsed time  Top speed  Force¶0  9  1¶0.1  9  2¶0.2  9  4
            R write.csv2            | "";"t";"force"¶"1";0;1¶"2";0,1;2¶"3";0,2;4
            R write.table           | "t" "force" "label"¶"1" 0 1 "a"¶"2" 0.1 2 "b"¶"3" 0.2 4 "c"
            R without quotes        | t force¶1 0 1¶2 0.1 2¶3 0.2 4
            R with row names        | t→force¶low→0→1¶mid 2→0.1→2¶high→0.2→4
            MATLAB timetable        | Time,force¶0 sec,1¶0.1 sec,2¶0.2 sec,4
            COMSOL table            | % Model,a.mph¶% Nodes,3¶% k (1),Time (s),"Force (N), Point: (0,1)"¶5,0,1¶5,0.1,2¶5,0.2,4
            COMSOL text             | % Nodes:   3¶% Time (s)     Speed, x (m/s)    Force (N)¶0   9   1¶0.1   9   2¶0.2   9   4
            LabVIEW                 | LabVIEW Measurement¶Separator→Tab¶Samples→3→3¶X_Value→Speed→Force→Comment¶0→9→1→go¶0.1→9→2¶0.2→9→4
            LabVIEW without times   | LabVIEW Measurement¶Separator→Tab¶X0→0,0E+0¶Delta_X→0,100¶X_Value→Force→Comment¶→1,0¶→2,0¶→4,0
            LabVIEW, times for each | X_Value→Speed→X_Value→Force→Comment¶0→9→0→1¶5→9→0.1→2¶7→9→0.2→4
            Rigol                   | X,Force,Start,Increment,¶Sequence,Volt,-2.0e-01,1.0e-01¶2,1,¶3,2,¶4,4,
            Tektronix               | Model,MSO54¶Record Length,3¶Label,¶TIME,Force¶0,1¶0.1,2¶0.2,4
            Siglent                 | Sample Interval,0.1¶Source,Force¶Second,Volt¶0,1¶0.1,2¶0.2,4
            a logger                | Rate,10¶Date,Sample,Force,Time [s]¶1.2.2024,1,1,0¶1.2.2024,2,2,0.1¶1.2.2024,3,4,0.2
            a logger's number sign  | #,t,force¶1,0,1¶2,0.1,2¶3,0.2,4
            a clock called Time     | Time,t,force¶12:00:00,0,1¶12:00:01,0.1,2¶12:00:02,0.2,4
            headings in capitals    | ,T,FORCE¶0,0,1¶1,0.1,2¶2,0.2,4
            a temperature           | x,T,force¶0,20,1¶0.1,21,2¶0.2,22,4
            a quote in the title    | "Run 1" at 20 C¶"open¶t,force,note¶0,1,¶0.1,2,"x"¶0.2,4,
            a title with a heading  | Measured force data¶year h force¶0 9 1¶0.1 10 2¶0.2 11 4
            a title with a time     | Start time 12:00¶k speed force¶- m/s N¶0 9 1¶0.1 8 2¶0.2 7 4
            a title with a number   | Run 7¶t→top speed→force¶0→9→1¶0.1→9→2¶0.2→9→4
            a title of numbers      | 2024,7¶x,force¶0,1¶0.1,2¶0.2,4
            a heading of two lines  | t,"force¶(N)"¶0,1¶0.1,2¶0.2,4
            """)
    void isRead(String program, String text) throws IOException {
        assertThat(read(text, "force", null)).isDeepEqualTo(FORCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,force¶0,1¶1,2¶2,4                          | force | only numbers the rows
            Sample,force¶1,1¶2,2¶5,4                    | force | only numbers the rows
            "force"¶"1" 1¶"2" 2                         | force | only numbers the rows
            ,T,force¶0,20,1¶1,21,2                      | force | only numbers the rows
            0,0.0,1¶1,0.1,2¶2,0.2,4                     | 3     | in column 1, which counts the rows, or in column 2
            t,force¶0,0.0,1¶1,0.1,2¶2,0.2,4             | 2     | in column 1, which counts the rows, or in column 2
            timestamp,t,force¶1700,0,1¶1701,0.1,2       | force | in column 1 ('timestamp') or in column 2 ('t')
            ,t,force¶0,0,1¶1,0,2                        | force | times must increase
            ,t,force¶0,0,1¶1,0.1,2                      | 2     | holds the times
            t force¶0 1 9¶1 2 9                         | force | line 1 has 2 headings for 3 columns
            Run 7 force¶Time Force total Speed¶0 1 9    | force | line 2 has 4 headings for 3 columns
            t force label¶1 0 1 a¶2 0.1 2 b             | force | line 1 has 3 headings for 4 columns
            Top speed Time Force¶9 0 1¶10 0.1 2         | 3     | they do not match its 3 columns
            t,force¶1,1,5¶2,2,5                         | force | with decimal commas
            t,force¶1,1,5¶2,2,5                         | 2     | with decimal commas
            t force speed¶0 1 9¶1   9                   | force | line 3: there are 2 cells for 3 columns
            t force¶0 1¶1 2 000                         | force | line 3: there are 3 cells for 2 columns
            x-axis,1,2¶s,V,V¶0,,¶1,1,9¶2,2,9            | 2     | line 3: column 2 is empty
            """)
    void whatIsInDoubtIsRefused(String text, String column, String cause) {
        assertThatThrownBy(() -> read(text, ColumnName.typed(column), null)).hasMessageContaining(cause);
    }

    @Test
    void aNumberCountsColumnsAndTextIsAHeading() throws IOException {
        String scope = "x-axis,1,2¶second,Volt,Volt¶+0.0E+00,+1.0E+00,9¶+1.0E-01,2,8¶+2.0E-01,4,7";
        assertThat(read(scope, 2, null)).isDeepEqualTo(FORCE);
        assertThat(table(scope, 2).points(ColumnName.NONE).doubt()).contains("write \"2\" in quotes");
        assertThat(read(scope, "2", null)[1]).containsExactly(9, 8, 7);
        assertThat(read(scope, 1, null))
                .as("column 1 is time, so this is channel 1")
                .isDeepEqualTo(FORCE);
        assertThat(read("x,2023,2024¶0,9,1¶0.1,9,2¶0.2,9,4", 2024, null)).isDeepEqualTo(FORCE);
    }

    @Test
    void theOnlyValuesNeedNoName() throws IOException {
        for (String text : List.of(
                ",t,force¶0,0,1¶1,0.1,2¶2,0.2,4",
                "Run 7¶0, 1¶0.1, 2¶0.2, 4",
                "force,t¶1,0¶2,0.1¶4,0.2",
                "time,t¶0,1¶0.1,2¶0.2,4",
                "0,1¶0.0,1.0¶0.1,2.0¶0.2,4.0",
                "Record Length,3,,0,1,¶Sample Interval,0.1,,0.1,2,¶,,,0.2,4,")) {
            assertThat(read(text, "", null)).as(text).isDeepEqualTo(FORCE);
        }
    }

    @Test
    void timeIsNamedOrReplaced() throws IOException {
        assertThat(read("0,0.0,1¶1,0.1,2¶2,0.2,4", 3, 2)).isDeepEqualTo(FORCE);
        assertThat(read("t,clock,force¶5,0,1¶6,0.1,2¶7,0.2,4", "force", "clock"))
                .isDeepEqualTo(FORCE);
        for (String text :
                List.of("1¶2¶4", "force¶1¶2¶4", ",force¶0,1¶1,2¶2,4", "Time,force¶12:00,1¶12:01,2¶12:02,4")) {
            assertThat(table(text, "").values().values()).as(text).containsExactly(FORCE[1]);
        }
        assertThatThrownBy(() -> table("force¶1,5¶2,5", 1).values()).hasMessageContaining("decimal commas");
        assertThatThrownBy(() -> table("force¶1¶2¶¶4", "").values())
                .hasMessageContaining("line 5: the row above is empty");
        assertThatThrownBy(() -> table("force¶1¶n/a¶4", "").values()).hasMessageContaining("line 3: 'n/a'");
    }

    @Test
    void commentsAreNoRowsHoweverManyThereAre() throws IOException {
        String comments = "# a note¶".repeat(5000);
        assertThat(read(comments + "t,force¶0,1¶" + comments + "0.1,2¶0.2,4¶" + comments, "force", null))
                .isDeepEqualTo(FORCE);
    }

    /** Columns in any order, with any habit of writing them, and perhaps with an index in front. */
    @Property(tries = 400, seed = "13")
    void aColumnIsFoundWhereverItStands(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Function<List<String>, String> pick = options -> options.get(random.nextInt(options.size()));
        String separator = pick.apply(List.of(",", ", ", ";", "\t", " ", "   ", " | "));
        String mark = separator.contains(",") ? "." : pick.apply(List.of(".", ","));
        int rows = 1 + random.nextInt(6);
        double start = random.nextInt(9) - 4;
        double[] times =
                IntStream.range(0, rows).mapToDouble(i -> start + i / 4.0).toArray();
        double[] force = random.doubles(rows, -50, 50).toArray();
        List<Map.Entry<String, double[]>> columns = new ArrayList<>(List.of(
                Map.entry(pick.apply(List.of("t", "Time", "time_s", "t [ms]", "Zeit (s)")), times),
                Map.entry(pick.apply(List.of("force", "Force (N)", "FORCE[kN]")), force),
                Map.entry("distance", random.doubles(rows).sorted().toArray())));
        Collections.shuffle(columns, random);
        String index = pick.apply(List.of("", "index", "n"));
        StringBuilder text = new StringBuilder(pick.apply(List.of("", "Run of the day\n", "# force test rig\n\n")));
        text.append(pick.apply(List.of("", "# ", "% "))).append(index.isEmpty() ? "" : index + separator);
        text.append(columns.stream().map(Map.Entry::getKey).collect(Collectors.joining(separator)));
        for (int i = 0; i < rows; i++) {
            int row = i;
            text.append('\n').append(index.isEmpty() ? "" : i + separator);
            text.append(columns.stream()
                    .map(column -> String.valueOf(column.getValue()[row]).replace(".", mark))
                    .collect(Collectors.joining(separator)));
        }
        assertThat(read(text.toString(), "force", null)).as("%s", text).isDeepEqualTo(new double[][] {times, force});
    }
}
