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
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulator;

/** The time to simulate a sample with its own settings, and with error control at the default tolerance. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SimulationBenchmark {
    @Param({"oscillator", "stick-slip", "three-blocks", "relay", "irma", "bouncing-ball"})
    public String name;

    private Simulator simulator;
    private Request request;

    @Setup
    public void prepare() {
        SwitchedSystem system =
                Project.read(Samples.find(name).orElseThrow().text(), null).system();
        simulator = Simulator.of(system);
        request = Request.of(system);
    }

    @Benchmark
    public Result ownSettings() {
        return simulator.run(request, Monitor.NONE);
    }

    @Benchmark
    public Result errorControl() {
        return simulator.run(request.withSettings(request.settings().withErrorControl(1e-8)), Monitor.NONE);
    }
}
