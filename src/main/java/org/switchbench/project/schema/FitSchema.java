package org.switchbench.project.schema;

import static org.switchbench.project.Field.Type.MAP;
import static org.switchbench.project.Field.Type.NAME;
import static org.switchbench.project.Field.Type.NUMBER;
import static org.switchbench.project.Field.Type.TABLE;

import java.util.List;
import java.util.Set;
import org.switchbench.expr.Spelling;
import org.switchbench.model.Fit;
import org.switchbench.model.Formula;
import org.switchbench.model.Signal;
import org.switchbench.project.Field;

/** The {@code [fit]} table, and its reading. */
final class FitSchema {
    static final Field FIT = Field.of(
            TABLE,
            "fit",
            "Fit",
            "Finds parameters and initial values from measurements, by least squares.",
            UnknownsSchema.UNKNOWNS,
            Field.of(
                            MAP,
                            "data",
                            "Data",
                            "For each measured quantity, the signal that holds its values.",
                            Field.of(
                                            TABLE,
                                            "",
                                            "Measurement",
                                            "A state, a definition or an expression, measured at a signal's own times.",
                                            Field.of(
                                                            NAME,
                                                            "signal",
                                                            "Signal",
                                                            "The signal that holds the measured values.")
                                                    .needed(),
                                            Field.of(
                                                            NUMBER,
                                                            "weight",
                                                            "Weight",
                                                            "Multiplies each squared residual; best 1/σ² for noise of size σ.")
                                                    .orElse(1)
                                                    .positive())
                                    .shortFor("signal"))
                    .needed());

    private FitSchema() {}

    static Fit read(Value table, Value root) {
        Set<String> signals = root.get("signals").map(entry -> entry).keySet();
        return new Fit(
                UnknownsSchema.read(table.get("unknowns"), root),
                table.get("data").list(entry -> measurement(entry, signals)));
    }

    private static Fit.Measurement measurement(Value entry, Set<String> signals) {
        Value signal = entry.get("signal");
        if (!signals.contains(signal.text()) && !entry.findings().touches(entry.key())) {
            signal.error("'" + signal.text() + "' is not in [signals]" + Spelling.suggestion(signal.text(), signals));
        }
        return new Fit.Measurement(
                new Formula(entry.name(), entry.key()),
                signal.text(),
                entry.get("weight").number());
    }

    /** The time of the last measurement; not positive if there is none. */
    static double end(Fit fit, List<Signal> signals) {
        return signals.stream()
                .filter(signal ->
                        fit.data().stream().anyMatch(data -> data.signal().equals(signal.name())))
                .mapToDouble(
                        signal -> signal.times().get(signal.times().size() - 1).value())
                .max()
                .orElse(0);
    }
}
