package org.switchbench.cli;

import java.util.List;
import org.switchbench.expr.Notation;
import org.switchbench.figure.ModeSequence;
import org.switchbench.figure.Run;
import org.switchbench.result.Cycle;

/** What an orbit adds to a result, for a person to read. */
final class OrbitSummary {
    private static final int MOST_MODES = 40;

    private OrbitSummary() {}

    static String of(Run orbit, Cycle cycle) {
        TextTable multipliers = new TextTable(6);
        for (int k = 0; k < cycle.multipliers().size(); k++) {
            Cycle.Multiplier one = cycle.multipliers().get(k);
            String size = "size " + Notation.number(one.size(), 6);
            multipliers.add(List.of(one.toString(), k < cycle.trivial() ? "trivial" : one.im() == 0 ? "" : size));
        }
        List<ModeSequence.Step> steps = ModeSequence.of(orbit);
        TextTable modes = new TextTable(8);
        steps.stream().limit(MOST_MODES).forEach(step -> modes.add(List.of(step.from(), step.name())));
        if (steps.size() > MOST_MODES) {
            modes.add(List.of("… and " + (steps.size() - MOST_MODES) + " more"));
        }
        return "\nMultipliers\n" + multipliers + (steps.isEmpty() ? "" : "\nModes, from each time on\n" + modes);
    }
}
