package org.switchbench.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.switchbench.model.KeyPath;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.project.TomlEditor;

/** What one move of a drag costs before anything is solved: an edit of the text, and reading it into equations. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class ProjectBenchmark {
    @Param({"stick-slip", "irma", "monoped"})
    public String sample = "";

    private String text = "";
    private KeyPath start = KeyPath.ROOT;
    private int moves;

    @Setup
    public void open() {
        text = Samples.find(sample).orElseThrow().text();
        start = KeyPath.of("states", TomlEditor.keys(text, KeyPath.of("states")).get(0));
    }

    @Benchmark
    public Project editAndRead() {
        text = TomlEditor.set(text, start, 1e-6 * ++moves);
        return Project.read(text, null);
    }
}
