package org.switchbench.expr;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Names parts of some formulas, so that all of them can be printed whole, in lines that a person can read. Where any is
 * long, what they share is named. So is what would make a line too long.
 */
@API(status = INTERNAL)
public final class Abbreviations {
    /** Widths are in letters. */
    private static final int LONG = 100;

    private static final int LONGEST = 160;

    /** A shared part is worth a name if it is this wide, and the name saves so much in all. */
    private static final int SHORTEST_SHARED = 10;

    private static final int LEAST_SAVING = 40;
    private static final int NAME_WIDTH = 3;

    /** Of an operator, or of a pair of brackets. */
    private static final int SIGN_WIDTH = 2;

    private final Map<Expr, String> given;
    private final Set<String> lookalikes;
    private final String stem;
    private Map<Expr, String> names = Map.of();
    private final Map<Expr, Integer> widths = new HashMap<>();
    private int count;

    /** Some parts have names already. The new names look like none of those that are taken. */
    public Abbreviations(Map<Expr, String> given, Collection<String> taken) {
        this.given = given;
        List<String> looks = taken.stream().map(Notation::latexName).toList();
        Set<String> seen = new HashSet<>();
        Set<String> twice = looks.stream().filter(look -> !seen.add(look)).collect(Collectors.toSet());
        lookalikes = taken.stream()
                .filter(name -> twice.contains(Notation.latexName(name)))
                .collect(Collectors.toSet());
        stem = Stream.concat(Stream.of("z", "w", "ξ", "ζ"), Stream.iterate("zz", longer -> longer + "z"))
                .filter(free -> looks.stream()
                        .noneMatch(look -> look.startsWith(Notation.latexName(free) + "_")
                                || look.equals(Notation.latexName(free))))
                .findFirst()
                .orElseThrow();
    }

    /** Starts on further formulas, with further names. Returns the parts that got one, each after those in it. */
    public List<Expr> introduce(List<Expr> formulas) {
        // A formula is written out even if it has a name, so it counts through its operands.
        List<Expr> inner = formulas.stream()
                .flatMap(formula -> formula.operands().stream())
                .toList();
        Predicate<Expr> nameless = node -> !given.containsKey(node);
        List<Expr> nodes = Stream.concat(Graph.order(inner, nameless).stream().filter(nameless), formulas.stream())
                .distinct()
                .toList();
        names = new HashMap<>(given);
        nodes.forEach(node -> widths.put(node, measure(node)));
        Map<Expr, Integer> uses = new HashMap<>();
        if (formulas.stream().anyMatch(formula -> measure(formula) > LONG)) {
            nodes.forEach(node ->
                    node.operands().stream().distinct().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
        }
        List<Expr> named = new ArrayList<>();
        for (Expr node : nodes) {
            shorten(node, named);
            int width = measure(node);
            widths.put(node, width);
            if (width >= SHORTEST_SHARED && (uses.getOrDefault(node, 1) - 1) * (width - NAME_WIDTH) >= LEAST_SAVING) {
                name(node, named);
            }
        }
        return named;
    }

    private void shorten(Expr node, List<Expr> named) {
        for (Expr operand : node.operands().stream()
                .sorted(Comparator.comparingInt(this::width).reversed())
                .toList()) {
            if (measure(node) > LONGEST && width(operand) > NAME_WIDTH) {
                name(operand, named);
            }
        }
    }

    private void name(Expr node, List<Expr> named) {
        if (!node.operands().isEmpty() && !names.containsKey(node)) {
            names.put(node, stem + "#" + ++count);
            named.add(node);
        }
    }

    /** As it stands in another formula. */
    private int width(Expr node) {
        String name = names.get(node);
        return name != null ? name.length() : widths.getOrDefault(node, 0);
    }

    /** As it is written out. */
    private int measure(Expr node) {
        boolean called = node.op().readsCurve() || node.op().isFunction();
        int own = node.operands().isEmpty()
                ? Printer.plain().print(node).length()
                : SIGN_WIDTH + (called ? node.op().functionName().length() : 0);
        return Math.min(
                Short.MAX_VALUE,
                own + node.operands().stream().mapToInt(this::width).sum());
    }

    /** A pattern with some of the last formulas, or their named parts, in place of each {@code %s}. */
    public String fill(String pattern, Printer style, List<Expr> parts) {
        return String.format(
                Locale.ROOT,
                pattern,
                parts.stream()
                        .map(style.naming(names).spellingOut(lookalikes)::print)
                        .toArray());
    }

    /** The symbol of a part that has a name. */
    public Expr symbol(Expr part) {
        return Expr.symbol(Objects.requireNonNull(names.get(part)));
    }
}
