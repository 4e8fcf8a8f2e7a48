package org.switchbench.ui.state;

import java.util.List;
import org.switchbench.figure.Ticks;
import org.switchbench.model.Parameter;

/** Names a pinned run for the legend. */
final class PinNames {
    private static final int MOST_PARAMETERS = 2;

    private PinNames() {}

    /** A number, and the values of the parameters that differ from the first pinned run, if they are few. */
    static String next(Run run, List<Run> pinned) {
        List<Parameter> before =
                pinned.isEmpty() ? List.of() : pinned.get(0).project().model().parameters();
        List<String> changed = run.project().model().parameters().stream()
                .filter(parameter -> !before.contains(parameter))
                .map(parameter -> parameter.name() + " = "
                        + Ticks.format(parameter.value().value(), 4))
                .toList();
        String number = "Pin " + (pinned.size() + 1);
        return changed.isEmpty() || changed.size() > MOST_PARAMETERS
                ? number
                : number + ": " + String.join(", ", changed);
    }
}
