package org.switchbench.dcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Op;
import org.switchbench.expr.Polynomial;
import org.switchbench.expr.Printer;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.Problem;

/** Collects the distinct switching surfaces of a model. */
final class Surfaces {
    /** Far more than any model that a person writes or that could be solved interactively. */
    static final int MOST = 500;

    private static final int LONGEST_NAME = 24;

    /** A ψ is a positive or a negative multiple of the surface with this index. */
    record Side(int index, boolean same) {
        Expr above() {
            Expr alpha = SwitchingFunction.alphaSymbol(index);
            return same ? alpha : Expr.ONE.minus(alpha);
        }

        Expr below() {
            return Expr.ONE.minus(above());
        }

        Expr sign() {
            return same ? above().times(2).minus(1) : Expr.ONE.minus(below().times(2));
        }
    }

    private final Names names;
    private final List<SwitchingFunction> functions = new ArrayList<>();
    private final List<Surface> purposes = new ArrayList<>();
    private final Map<Expr, Expr> latches = new HashMap<>();
    private final Map<Expr, Expr> origins = new HashMap<>();
    private final Multiples shapes = new Multiples();
    private final Map<Expr, Integer> byAlpha = new HashMap<>();
    private final Lowering lowering;
    private final Map<Expr, String> abbreviations;
    private final Set<Expr> named = new HashSet<>();
    private final Map<String, SignSet> positiveSides = new LinkedHashMap<>();
    private final Set<Expr> coinciding = new LinkedHashSet<>();

    Surfaces(Names names) {
        this.names = names;
        lowering = new Lowering(names, this);
        abbreviations = names.abbreviations();
    }

    List<SwitchingFunction> functions() {
        return List.copyOf(functions);
    }

    Surface purpose(int index) {
        return index < purposes.size() ? purposes.get(index) : Surface.PLAIN;
    }

    /** Where each named switching function is positive. */
    Map<String, SignSet> positiveSides() {
        return Collections.unmodifiableMap(positiveSides);
    }

    /** Parameters at whose present values two surfaces happen to be one. */
    Set<Expr> coinciding() {
        return coinciding;
    }

    void addNamed(String name, Expr written, KeyPath key, List<Problem> problems) {
        named.addAll(List.of(written, written.negate()));
        Expr psi = lower(written, key);
        Polynomial shape = names.shape(psi);
        if (Graph.order(List.of(names.valued(written)), node -> !node.isSmooth()).stream()
                .anyMatch(node -> node.op() == Op.STEP || node.op() == Op.SIGN)) {
            problems.add(
                    Problem.error(
                            key,
                            "a switching function cannot hold step or sign; give each piece a name and combine them in 'where'"));
        } else if (shape.terms().isEmpty()) {
            problems.add(Problem.error(key, "this switching function is zero everywhere, so it has no sides"));
        }
        Side side = find(psi, shape, true).orElseGet(() -> add(name, psi, shape, Surface.PLAIN, key));
        jumpsAt(side.index());
        positiveSides.put(name, SignSet.side(side.index(), side.same()));
    }

    /** Whether it is a named switching function as written, or the negative of one. */
    boolean isNamed(Expr written) {
        return named.contains(written);
    }

    /** Rewrites in terms of α, and adds the surfaces that are new. */
    Expr lower(Expr expression, KeyPath key) {
        return lowering.of(expression, key);
    }

    /** Rewrites the functions of known surfaces only. It changes nothing here, so any thread may call it. */
    Expr lowerKnown(Expr expression) {
        return expression.isSmooth() ? expression : new Lowering(names, this).of(expression, null);
    }

    /** Where a ψ is positive, even if that is everywhere or nowhere at the parameters' present values. */
    SignSet positiveSide(Expr psi, KeyPath key) {
        Polynomial shape = names.shape(psi);
        Side side = find(psi, shape, true).orElseGet(() -> add(nameFor(psi), psi, shape, Surface.PLAIN, key));
        jumpsAt(side.index());
        return SignSet.side(side.index(), side.same());
    }

    /** The surface on which a call switches. With a key it is added if it is new. There is none for a constant. */
    Optional<Side> sideOf(Expr psi, Expr call, @Nullable KeyPath key) {
        Polynomial shape = names.shape(psi);
        Optional<Side> known = shape.isConstant() ? Optional.empty() : find(psi, shape, key != null);
        if (key == null || shape.isConstant()) {
            return known;
        }
        Surface.Kind kind = call.op() == Op.FLOOR
                ? Surface.Kind.FLOOR
                : call.op() == Op.TABLE ? Surface.Kind.TABLE : Surface.Kind.PLAIN;
        Side side = known.orElseGet(() -> add(
                nameFor(kind == Surface.Kind.PLAIN ? psi : call),
                psi,
                shape,
                new Surface(kind, Expr.ZERO, Expr.ZERO, false),
                key));
        if (!Lowering.isKink(call)) {
            jumpsAt(side.index());
        }
        return Optional.of(side);
    }

    private void jumpsAt(int index) {
        SwitchingFunction function = functions.get(index);
        functions.set(index, new SwitchingFunction(function.name(), function.psi(), function.alpha(), false));
    }

    /** A surface's {@link Surface#tie}, which it is given if {@code wanted}. */
    Expr tie(int index, boolean wanted) {
        Surface purpose = purposes.get(index);
        if (wanted && !purpose.canTie() && !purpose.remembers()) {
            purposes.set(index, new Surface(purpose.kind(), Expr.flag("tie#" + (index + 1), 0), Expr.ZERO, false));
        }
        return purposes.get(index).tie();
    }

    /** The α of a hysteresis, with ψ = e − high while α was 0, and e − low while it was 1. Null if it is not known. */
    @Nullable
    Expr latch(Expr call, @Nullable KeyPath key) {
        if (key != null && !latches.containsKey(call)) {
            Expr memory = Expr.flag("ᾱ#" + (functions.size() + 1), 0.5);
            Expr psi = memory.times(call.operand(1)).plus(Expr.ONE.minus(memory).times(call.operand(0)));
            Surface.Kind kind = call.startsOn() ? Surface.Kind.HYSTERESIS_ON : Surface.Kind.HYSTERESIS;
            Side side = add(nameFor(call), psi, names.shape(psi), new Surface(kind, Expr.ZERO, memory, false), key);
            jumpsAt(side.index());
            latches.put(call, side.above());
        }
        return latches.get(call);
    }

    /** By what a floor or a table has become, its call. */
    Map<Expr, Expr> origins() {
        return origins;
    }

    /** The side of a known surface on which a ψ is positive. */
    Optional<Side> knownSide(Expr psi) {
        return find(psi, names.shape(psi), false);
    }

    /** The surfaces whose α are among these symbols. */
    List<Integer> indicesOf(Set<Expr> symbols) {
        return symbols.stream()
                .map(byAlpha::get)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }

    /** Marks the surfaces that conditions read, and that nothing else does. */
    void markWatched(List<Expr> conditions, List<Expr> others) {
        if (conditions.isEmpty()) {
            return;
        }
        BitSet watched = read(conditions);
        watched.andNot(read(others));
        watched.stream()
                .forEach(j -> purposes.set(
                        j,
                        new Surface(
                                purposes.get(j).kind(),
                                purposes.get(j).tie(),
                                purposes.get(j).memory(),
                                !purposes.get(j).remembers())));
    }

    private BitSet read(List<Expr> expressions) {
        BitSet read = new BitSet();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> waiting = new ArrayDeque<>(expressions);
        while (!waiting.isEmpty()) {
            Expr node = waiting.pop();
            if (seen.add(node)) {
                waiting.addAll(node.operands());
                Integer index = byAlpha.get(node);
                if (index != null) {
                    read.set(index);
                    waiting.add(functions.get(index).psi());
                }
            }
        }
        return read;
    }

    private Optional<Side> find(Expr psi, Polynomial shape, boolean record) {
        Optional<Side> side = shapes.find(shape).map(match -> new Side(match.index(), match.ratio() > 0));
        if (record) {
            side.ifPresent(
                    known -> noteCoincidence(psi, functions.get(known.index()).psi()));
        }
        return side;
    }

    private void noteCoincidence(Expr psi, Expr known) {
        for (Expr parameter : psi == known ? Set.<Expr>of() : Graph.symbols(List.of(psi, known))) {
            if (names.parameters.contains(parameter)) {
                Map<Expr, Expr> moved =
                        Map.of(parameter, parameter.times(Math.E).plus(Math.PI));
                Polynomial first = Polynomial.of(names.valued(Graph.substitute(psi, moved)));
                if (Double.isNaN(first.ratioTo(Polynomial.of(names.valued(Graph.substitute(known, moved)))))) {
                    coinciding.add(parameter);
                }
            }
        }
    }

    private Side add(String name, Expr psi, Polynomial shape, Surface purpose, KeyPath key) {
        if (functions.size() == MOST) {
            throw new ModelException(key, "the model has more switching functions than the limit of " + MOST);
        }
        functions.add(new SwitchingFunction(name, psi, SwitchingFunction.alphaSymbol(functions.size()), true));
        purposes.add(purpose);
        byAlpha.put(functions.get(functions.size() - 1).alpha(), shapes.add(shape));
        return new Side(functions.size() - 1, true);
    }

    private String nameFor(Expr psi) {
        String text = abbreviations.containsKey(psi)
                ? abbreviations.get(psi)
                : Printer.formula().naming(abbreviations).print(psi);
        if (!abbreviations.containsKey(psi) && (psi.op() == Op.LATCH || psi.op() == Op.TABLE)) {
            text = psi.op() == Op.LATCH ? "hysteresis" : names.tableName(psi.function());
            String stem = text;
            long namesakes = functions.stream()
                    .filter(function -> function.name().matches(Pattern.quote(stem) + "( [0-9]+)?"))
                    .count();
            return namesakes == 0 ? stem : stem + " " + (namesakes + 1);
        }
        return text.length() > LONGEST_NAME || text.contains("#")
                ? Notation.plainName("ψ#" + (functions.size() + 1))
                : text;
    }
}
