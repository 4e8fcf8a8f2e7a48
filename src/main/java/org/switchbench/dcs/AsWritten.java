package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.switchbench.expr.Branches;
import org.switchbench.expr.Comparison;
import org.switchbench.expr.Curve;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Printer;
import org.switchbench.model.Region;
import org.switchbench.model.Signal;

/** The way back from a system's equations to what its author wrote. */
@API(status = INTERNAL)
public final class AsWritten {
    private static final Pattern PLACEHOLDER = Pattern.compile("#([0-9]+) ([<>]) 0");

    private AsWritten() {}

    /** An expression with its whole numbers and tables as calls again, instead of their two branches. */
    public static Expr restored(SwitchedSystem system, Expr lowered) {
        Map<Expr, Expr> origins = system.source().surfaces().origins();
        if (origins.isEmpty()) {
            return lowered;
        }
        Map<Expr, Expr> restored = new HashMap<>();
        for (Expr node : Graph.order(List.of(lowered))) {
            Expr call = origins.getOrDefault(node, node);
            restored.put(
                    node,
                    call.with(Lists.map(
                            call.operands(),
                            operand -> Objects.requireNonNullElseGet(
                                    restored.get(operand), () -> restored(system, operand)))));
        }
        return Objects.requireNonNull(restored.get(lowered));
    }

    /** The names of definitions and signals, and of each signal as a table and as the count c of its knots. */
    static Map<Expr, String> abbreviations(SwitchedSystem system) {
        Names names = system.source().names();
        Map<Expr, String> abbreviations = names.abbreviations();
        boolean counted = !Feature.among(system, Feature.TABLE).isEmpty();
        for (Signal signal : system.model().signals()) {
            List<Expr> curves = Lists.filter(
                    Graph.order(List.of(Objects.requireNonNull(names.table(signal.name(), Expr.symbol("#argument"))))),
                    node -> node.op() == Op.TABLE);
            for (int k = 0; k < curves.size(); k++) {
                Curve curve = curves.get(k).function();
                abbreviations.putIfAbsent(
                        Printer.anywhere(curve), signal.name() + (curves.size() > 1 ? "#" + (k + 1) : ""));
                if (counted) {
                    abbreviations.putIfAbsent(
                            Printer.anywhere(Branches.of(curve).count()), "c_" + signal.name());
                }
            }
        }
        return abbreviations;
    }

    /**
     * A region's condition. {@code writer} gets a name for each switching function, and compares those with 0. Where a
     * function has no name of its own, the comparison is then the one that the present regions make.
     */
    public static String where(SwitchedSystem system, Function<List<String>, String> writer) {
        Map<Surfaces.Side, String> texts = comparisons(system);
        return PLACEHOLDER
                .matcher(writer.apply(Lists.tabulate(system.switches().size(), j -> "#" + j)))
                .replaceAll(match -> {
                    int function = Integer.parseInt(match.group(1));
                    return Matcher.quoteReplacement(texts.getOrDefault(
                            new Surfaces.Side(function, match.group(2).equals(">")),
                            system.switches().get(function).name() + " " + match.group(2) + " 0"));
                });
    }

    /** A named function is left out unless a comparison takes in its surface, which a state may be tied to. */
    private static Map<Surfaces.Side, String> comparisons(SwitchedSystem system) {
        Surfaces surfaces = system.source().surfaces();
        Map<Surfaces.Side, String> texts = new HashMap<>();
        for (Region region : system.model().regions()) {
            String where = region.where().text().strip();
            for (Comparison comparison :
                    where.equals("otherwise") ? List.<Comparison>of() : comparisons(system, where)) {
                surfaces.knownSide(lowered(system, comparison.excess()))
                        .filter(side -> !comparison.strict()
                                || !system.model()
                                        .switches()
                                        .containsKey(system.switches()
                                                .get(side.index())
                                                .name()))
                        .ifPresent(side -> {
                            texts.putIfAbsent(side, comparison.text());
                            texts.putIfAbsent(new Surfaces.Side(side.index(), !side.same()), comparison.denial());
                        });
            }
        }
        return texts;
    }

    static List<Comparison> comparisons(SwitchedSystem system, String condition) {
        return Parser.comparisons(condition, system.source().names().reopened());
    }

    /** A formula of the model itself, in which a hysteresis may stand. */
    static Expr formula(SwitchedSystem system, String text) {
        Expr parsed = Parser.parse(text, system.source().names().reopened());
        return Graph.order(List.of(parsed)).stream().anyMatch(node -> node.op() == Op.LATCH)
                ? lowered(system, parsed)
                : parsed;
    }

    private static Expr lowered(SwitchedSystem system, Expr written) {
        return system.source()
                .surfaces()
                .lowerKnown(Graph.substitute(written, system.source().inputs()));
    }
}
