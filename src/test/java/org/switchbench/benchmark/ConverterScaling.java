package org.switchbench.benchmark;

import java.util.List;
import java.util.Locale;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;
import org.switchbench.simulate.Simulator;

/** A buck converter over ever more periods, with its sawtooth from mod() and from a clock, and how far each drifts. The first run warms up. */
public final class ConverterScaling {
    private static final double PERIOD = 400e-6;

    private static final String CIRCUIT = """
            parameters = { T = 400e-6, L = 0.02, C = 47e-6, R = 22 }
            states = { v = 12, i = 0.6, since = 0 }
            dynamics = { v = "i/C - v/(R*C)", i = "(if(8.4*(v - 11.3) < 3.8 + 4.4*phase/T, 22, 0) - v)/L" }
            """;

    private static final List<String> SAWTEETH = List.of(
            "definitions = { phase = 'mod(t, T)' }",
            "definitions = { phase = 't - since' }\nevents = [{ every = 'T', set = { since = 't' } }]");

    private ConverterScaling() {}

    public static void main(String[] arguments) {
        for (String sawtooth : SAWTEETH) {
            System.out.println(sawtooth);
            for (int periods : new int[] {30_000, 10_000, 100_000}) {
                SwitchedSystem system = Project.read(CIRCUIT + sawtooth, null)
                        .with(List.of("simulation.horizon=" + (periods + 0.25) * PERIOD))
                        .system();
                Result result = Simulator.simulate(system, Monitor.NONE);
                double last =
                        result.switches().get(result.switches().size() - 1).time();
                System.out.printf(
                        Locale.ROOT,
                        "%7d periods %6.2f s, last tick off by %.0e periods. %s%n",
                        periods,
                        result.seconds(),
                        Math.abs(last / PERIOD - periods),
                        result.message());
            }
        }
    }
}
