package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Curve;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.ExprException;
import org.switchbench.expr.Fold;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Polynomial;
import org.switchbench.expr.Relation;
import org.switchbench.expr.Scope;
import org.switchbench.model.Control;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Model;
import org.switchbench.model.Parameter;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantity;
import org.switchbench.model.Signal;
import org.switchbench.model.State;
import org.switchbench.model.Unknown;

/** What each name of a model stands for. Formulas resolve to expressions of states, controls, parameters and time. */
final class Names implements Scope {
    static final Expr TIME = Expr.symbol("t");

    /** Stands for a formula that has an error, so that its users report nothing more. */
    private static final Expr BROKEN = Expr.symbol("#broken");

    final Model model;
    final List<Expr> states;
    final List<Expr> controls;
    final List<Expr> parameters;
    final List<Expr> unknowns;

    private final Map<String, Expr> meanings = new LinkedHashMap<>();
    private final Map<String, Signal> signals = new HashMap<>();
    private final Map<String, KeyPath> declared = new LinkedHashMap<>();
    private final Map<Expr, Expr> parameterValues = new HashMap<>();

    private final Fold<Expr> valued = Fold.substituting(parameterValues);
    private final Fold<Polynomial> shapes = Polynomial.expanding();
    private final Map<String, Double> startValues = new HashMap<>(Map.of("t", 0.0));

    private final List<Expr> variables;

    private boolean closed;

    Names(Model model, List<Problem> problems, Milestones milestones) {
        this.model = model;
        meanings.put("t", TIME);
        parameters = symbols("parameters", model.parameters().stream().map(Parameter::name), problems);
        states = symbols("states", model.states().stream().map(State::name), problems);
        controls = symbols("controls", model.controls().stream().map(Control::name), problems);
        unknowns = symbols("algebraic", model.unknowns().stream().map(Unknown::name), problems);
        model.parameters()
                .forEach(p -> parameterValues.put(
                        Expr.symbol(p.name()), Expr.constant(p.value().value())));
        model.parameters()
                .forEach(parameter ->
                        startValues.put(parameter.name(), parameter.value().value()));
        model.unknowns()
                .forEach(unknown ->
                        startValues.put(unknown.name(), unknown.guess().value()));
        model.states()
                .forEach(state -> startValues.put(state.name(), state.initial().value()));
        variables = Lists.indexed(Lists.join(states, controls, unknowns));
        for (Signal signal : model.signals()) {
            milestones.reached(
                    "signals", (double) signals.size() / model.signals().size());
            if (declare(KeyPath.of("signals", signal.name()), signal.name(), problems)) {
                signals.put(signal.name(), signal);
                meanings.put(signal.name(), Signals.expression(signal, TIME, this::quantity));
            }
        }
        Map<String, Formula> formulas = new LinkedHashMap<>();
        for (Map<String, Formula> table : List.of(model.definitions(), model.switches())) {
            table.forEach((name, formula) -> {
                if (declare(formula.key(), name, problems)) {
                    formulas.put(name, formula);
                    meanings.put(name, BROKEN);
                }
            });
        }
        int done = 0;
        for (String name : DefinitionOrder.of(formulas, problems)) {
            milestones.reached("definitions", (double) done++ / formulas.size());
            meanings.put(name, parse(Objects.requireNonNull(formulas.get(name)), problems));
        }
    }

    private List<Expr> symbols(String table, Stream<String> names, List<Problem> problems) {
        List<Expr> symbols = Lists.indexed(names.map(Expr::symbol).toList());
        for (Expr symbol : symbols) {
            if (declare(KeyPath.of(table, symbol.name()), symbol.name(), problems)) {
                meanings.put(symbol.name(), symbol);
            }
        }
        return symbols;
    }

    private boolean declare(KeyPath key, String name, List<Problem> problems) {
        KeyPath earlier = declared.putIfAbsent(name, key);
        String fault = null;
        if (!Lexer.isName(name)) {
            fault = "cannot be a name; use letters, digits and underscores, and start with a letter";
        } else if (Set.of("t", "pi", "π").contains(name) || Parser.WORDS.contains(name)) {
            fault = "already has a meaning in formulas; choose another name";
        } else if (earlier != null) {
            fault = "is already defined in [" + earlier.segments().get(0) + "]";
        }
        if (fault != null) {
            problems.add(Problem.error(key, "'" + name + "' " + fault));
        }
        return fault == null;
    }

    /** A formula's expression; after an error, which goes to {@code problems}, a placeholder. */
    Expr parse(Formula formula, List<Problem> problems) {
        return attempt(formula, problems, () -> Parser.parse(formula.text(), this), BROKEN);
    }

    Expr condition(Formula formula, List<Problem> problems) {
        return attempt(formula, problems, () -> Parser.condition(formula.text(), this), Expr.ZERO);
    }

    Relation relation(Formula formula, List<Problem> problems) {
        return attempt(formula, problems, () -> Parser.relation(formula.text(), this), new Relation(BROKEN, false));
    }

    static <T> T attempt(Formula formula, List<Problem> problems, Supplier<T> reading, T fallback) {
        try {
            return reading.get();
        } catch (ExprException e) {
            problems.add(new Problem(Problem.Severity.ERROR, formula.key(), e.start(), e.end(), e.getMessage()));
            return fallback;
        }
    }

    /** Parses a formula that must not depend on some symbols; {@code rule} says what it may depend on. */
    Expr parseWithout(Formula formula, Collection<Expr> barred, String rule, List<Problem> problems) {
        Expr parsed = parse(formula, problems);
        requireWithout(parsed, formula, barred, rule, problems);
        return parsed;
    }

    static void requireWithout(
            Expr parsed, Formula formula, Collection<Expr> barred, String rule, List<Problem> problems) {
        if (barred.isEmpty()) {
            return;
        }
        Graph.symbols(List.of(parsed)).stream()
                .filter(barred::contains)
                .findFirst()
                .ifPresent(symbol -> problems.add(
                        Problem.error(formula.key(), rule + ", but this depends on '" + symbol.name() + "'")));
    }

    /** The states, controls and algebraic unknowns. */
    List<Expr> variables() {
        return variables;
    }

    /** A number as an expression of the parameters that it was written with. */
    Expr quantity(Quantity quantity) {
        String text = quantity.formula().text();
        List<Problem> notFormula = new ArrayList<>();
        if (namesParameter(text)) {
            Expr parsed = parse(quantity.formula(), notFormula);
            if (notFormula.isEmpty()) {
                return parsed;
            }
        }
        return Expr.constant(quantity.value());
    }

    /** A signal asks this of each of its values, and most are plain numbers without any letter. */
    private boolean namesParameter(String text) {
        return !parameters.isEmpty()
                && text.chars().anyMatch(letter -> letter > '9')
                && Lexer.tokens(text).stream()
                        .anyMatch(token ->
                                token.kind() == Lexer.Kind.NAME && parameters.contains(Expr.symbol(token.text())));
    }

    /** The expression with each parameter at its present value. */
    Expr valued(Expr expression) {
        return parameters.isEmpty() ? expression : valued.of(expression);
    }

    /** The same, multiplied out. */
    Polynomial shape(Expr expression) {
        return shapes.of(valued(expression));
    }

    /** Values at the start of a simulation. */
    Fold<Double> atStart() {
        return Evaluator.at(symbol -> startValues.getOrDefault(symbol.name(), Double.NaN));
    }

    /** The signals and definitions, by their expression, so that printed formulas can use the user's names. */
    Map<Expr, String> abbreviations() {
        Map<Expr, String> abbreviations = new HashMap<>();
        meanings.forEach((name, meaning) -> {
            if (!meaning.operands().isEmpty() && !model.switches().containsKey(name)) {
                abbreviations.putIfAbsent(meaning, name);
            }
        });
        return abbreviations;
    }

    @Override
    public @Nullable Expr lookup(String name) {
        return meanings.get(name);
    }

    @Override
    public Collection<String> names() {
        return Collections.unmodifiableSet(meanings.keySet());
    }

    @Override
    public @Nullable Expr table(String name, Expr argument) {
        Signal signal = signals.get(name);
        return signal == null ? null : Signals.expression(signal, argument, this::quantity);
    }

    /** The first signal that has the inner knots of a curve. */
    String tableName(Curve curve) {
        double[] knots = curve.knots();
        return model.signals().stream()
                .filter(signal -> signal.times().size() == knots.length
                        && IntStream.range(1, knots.length - 1)
                                .allMatch(i -> signal.times().get(i).value() == knots[i]))
                .map(Signal::name)
                .findFirst()
                .orElse("table");
    }

    @Override
    public double number(Expr expression) {
        return Scope.super.number(valued(expression));
    }

    /** The model's own hysteresis, which is in its definitions, dynamics and events. */
    @Override
    public boolean remembers() {
        return !closed;
    }

    /** These names as the model's own formulas see them, to read one of those again. */
    Scope reopened() {
        return new Scope() {
            @Override
            public @Nullable Expr lookup(String name) {
                return Names.this.lookup(name);
            }

            @Override
            public Collection<String> names() {
                return Names.this.names();
            }

            @Override
            public Expr der(Expr position) {
                return Names.this.der(position);
            }

            @Override
            public @Nullable Expr table(String name, Expr argument) {
                return Names.this.table(name, argument);
            }

            @Override
            public double number(Expr expression) {
                return Names.this.number(expression);
            }

            @Override
            public boolean remembers() {
                return true;
            }
        };
    }

    /** Ends the reading of the model's own formulas. */
    void close() {
        closed = true;
    }

    @Override
    public Expr start(Expr expression) {
        if (!closed) {
            return Scope.super.start(expression);
        } else if (Graph.dependsOn(expression, controls) || Graph.dependsOn(expression, unknowns)) {
            throw new ExprException("start() takes an expression of states and parameters");
        }
        Map<Expr, Expr> starts = new HashMap<>(Map.of(TIME, Expr.ZERO));
        Graph.symbols(List.of(expression)).stream()
                .filter(states::contains)
                .forEach(state -> starts.put(state, Scope.startOf(state)));
        return Graph.substitute(expression, starts);
    }

    /** Stands for a state's right-hand side, which is known only once the whole model has been read. */
    static Expr rateOf(Expr state) {
        return Expr.symbol("der(" + state.name() + ")");
    }

    /** The other way round, or null for any other symbol. */
    static @Nullable Expr stateOfRate(Expr symbol) {
        String name = symbol.name();
        return name.startsWith("der(") ? Expr.symbol(name.substring(4, name.length() - 1)) : null;
    }

    /** der(e) = ∂e/∂x · ẋ + ∂e/∂t. The model's own formulas know ẋ of the coordinates only. */
    @Override
    public Expr der(Expr position) {
        Mechanics mechanics = model.mechanics();
        if (mechanics == null && !closed) {
            throw new ExprException("der() needs the coordinates of a [mechanics] table");
        }
        Map<String, String> velocities = mechanics == null ? Map.of() : mechanics.coordinates();
        List<Expr> moving = new ArrayList<>(List.of(TIME));
        List<Expr> speeds = new ArrayList<>(List.of(Expr.ONE));
        for (Expr symbol : Graph.symbols(List.of(position))) {
            String velocity = velocities.get(symbol.name());
            if (velocity == null && !variables.contains(symbol) && stateOfRate(symbol) == null) {
                continue;
            } else if (velocity != null) {
                moving.add(symbol);
                speeds.add(Expr.symbol(velocity));
                continue;
            } else if (!closed || !states.contains(symbol)) {
                throw new ExprException("der() takes an expression of " + (closed ? "states" : "coordinates")
                        + ", and '" + symbol.name() + "' is not one");
            } else if (model.hasContacts() && velocities.containsValue(symbol.name())) {
                throw new ExprException(
                        "der() cannot take the velocity '" + symbol.name() + "', which jumps in an impact");
            }
            moving.add(symbol);
            speeds.add(rateOf(symbol));
        }
        if (jumps(position)) {
            throw new ExprException(
                    "der() cannot take a function with a jump, such as step or sign, whose derivative is an impulse");
        }
        return Derivatives.directional(List.of(position), moving, speeds).get(0);
    }

    /** Whether a function with a jump occurs, of anything but parameters. */
    boolean jumps(Expr expression) {
        return Graph.order(List.of(valued(expression)), node -> !node.isSmooth()).stream()
                .anyMatch(node -> node.op().nonsmooth() && !Lowering.isKink(node));
    }
}
