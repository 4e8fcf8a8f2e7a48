package org.switchbench.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Fit;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.project.Schema;
import org.switchbench.project.TomlEditor;
import org.switchbench.result.FitQuality;
import org.switchbench.result.Result;

/** The changes to a project's text that set up a fit and take over its result. */
@API(status = INTERNAL)
public final class FitEdits {
    private static final KeyPath UNKNOWNS = Fit.KEY.child("unknowns");
    private static final KeyPath DATA = Fit.KEY.child("data");
    private static final KeyPath PLOTS = KeyPath.of("view", "plots");

    /** A value is written to about this share of its standard error, within these numbers of digits. */
    private static final double ROUNDING = 1e-3;

    private static final int LEAST_DIGITS = 6;
    private static final int MOST_DIGITS = 12;

    private FitEdits() {}

    public static boolean isUnknown(String text, String name) {
        return unknowns(text).contains(name);
    }

    private static List<?> unknowns(String text) {
        return TomlEditor.get(text, UNKNOWNS) instanceof List<?> names ? names : List.of();
    }

    public static String setUnknown(String text, String name, boolean unknown) {
        List<?> others = Lists.filter(unknowns(text), other -> !other.equals(name));
        return TomlEditor.set(text, UNKNOWNS, unknown ? Lists.<Object>join(others, List.of(name)) : others);
    }

    /** Takes a name that has been removed out of the unknowns and the data. The fit goes with its last data. */
    public static String without(String text, String name) {
        String changed = isUnknown(text, name) ? setUnknown(text, name, false) : text;
        for (String quantity : TomlEditor.keys(text, DATA)) {
            if (quantity.equals(name)
                    || TomlEditor.raw(text, DATA.child(quantity)).equals(name)) {
                changed = TomlEditor.remove(
                        changed, TomlEditor.keys(changed, DATA).size() > 1 ? DATA.child(quantity) : Fit.KEY);
            }
        }
        return changed;
    }

    /** Makes a signal the measurement of a quantity, in place of any earlier one, and sees that both are plotted. */
    public static String measure(String text, String quantity, String signal) {

        String changed = TomlEditor.set(text, DATA.child(quantity).child("signal"), signal);
        if (TomlEditor.get(text, PLOTS) instanceof List<?> plots && !plots.isEmpty()) {
            for (String name : List.of(
                    quantity, "residual_" + (TomlEditor.keys(changed, DATA).indexOf(quantity) + 1))) {
                if (plots.stream().noneMatch(plot -> plot instanceof List<?> names && names.contains(name))) {
                    changed = TomlEditor.append(changed, PLOTS, List.of(name));
                }
            }
        }
        return changed;
    }

    /** Writes a result's unknowns as the values of those parameters and states that the text still has. */
    public static String apply(String text, Model solved, Result result) {
        String changed = text;
        for (Map.Entry<String, Double> found : rounded(solved, result).entrySet()) {
            for (KeyPath entry :
                    List.of(KeyPath.of("parameters", found.getKey()), KeyPath.of("states", found.getKey()))) {
                if (TomlEditor.has(changed, entry)) {
                    changed = TomlEditor.set(
                            changed,
                            entry.child(Objects.requireNonNull(Schema.at(entry)).shorthand()),
                            found.getValue());
                }
            }
        }
        return changed;
    }

    /** The unknowns as they are written into a file. */
    public static Map<String, Double> rounded(Model solved, Result result) {
        FitQuality quality = result.fit();
        Map<String, Double> rounded = new LinkedHashMap<>();
        result.unknowns().forEach((name, value) -> {
            double error = quality == null ? Double.NaN : quality.standardErrors()[rounded.size()];
            double shorter = Double.parseDouble(Notation.number(value, digits(value, error)));
            rounded.put(name, withinBounds(solved, name, shorter) ? shorter : value);
        });
        return rounded;
    }

    private static int digits(double value, double error) {
        double wanted = Math.ceil(Math.log10(Math.abs(value) / (ROUNDING * error)));
        return Double.isNaN(wanted) ? MOST_DIGITS : (int) Math.max(LEAST_DIGITS, Math.min(MOST_DIGITS, wanted));
    }

    private static boolean withinBounds(Model model, String name, double value) {
        return model.parameters().stream().noneMatch(p -> p.name().equals(name) && (value < p.min() || value > p.max()))
                && model.states().stream()
                        .noneMatch(x -> x.name().equals(name) && (value < x.min() || value > x.max()));
    }
}
