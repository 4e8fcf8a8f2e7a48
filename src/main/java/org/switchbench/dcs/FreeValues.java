package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Formula;
import org.switchbench.model.FreeValue;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Parameter;
import org.switchbench.model.Problem;
import org.switchbench.model.Quantities;
import org.switchbench.model.Quantity;
import org.switchbench.model.State;

/**
 * The checked {@code unknowns} of a system, in the order of their list. In the expressions here, the symbol of a free
 * state stands for its initial value.
 */
@API(status = INTERNAL)
public final class FreeValues {
    private final SwitchedSystem system;
    private final List<FreeValue> list;
    private final List<Expr> symbols;
    private final Map<Expr, Expr> parameters;

    private FreeValues(SwitchedSystem system, List<FreeValue> list) {
        this.system = system;
        this.list = list;
        symbols = Lists.map(list, free -> Expr.symbol(free.name()));
        parameters = inTermsOf(system, symbols);
    }

    /**
     * Checks a list of unknowns.
     *
     * @param goals what the problem reads beside the dynamics: its costs, constraints or measured quantities
     * @throws ModelException for a guess outside its bounds, or an unknown that nothing reads
     */
    public static FreeValues of(SwitchedSystem system, List<FreeValue> list, List<Expr> goals) {
        FreeValues free = new FreeValues(system, list);
        Set<Expr> read = list.isEmpty() ? Set.of() : free.read(goals);
        double[] guess = free.guess();
        List<Problem> problems = new ArrayList<>();
        for (int j = 0; j < guess.length; j++) {
            FreeValue one = list.get(j);
            if (guess[j] < one.min() || guess[j] > one.max()) {
                boolean low = guess[j] < one.min();
                problems.add(Problem.error(
                        free.quantity(one.name()).formula().key(),
                        "the guess for the unknown '" + one.name() + "', " + Notation.number(guess[j], 10) + ", is "
                                + (low ? "below its min, " : "above its max, ")
                                + Notation.number(low ? one.min() : one.max(), 10)));
            } else if (!read.contains(free.symbols.get(j))) {
                problems.add(Problem.error(
                        one.key(), "nothing in the problem reads '" + one.name() + "', so it cannot be an unknown"));
            }
        }
        if (!problems.isEmpty()) {
            throw new ModelException(problems);
        }
        return free;
    }

    private Set<Expr> read(List<Expr> goals) {
        List<Expr> all = new ArrayList<>(Lists.join(goals, system.rates(), system.psis(), system.equations()));
        for (EventRule event : system.events()) {
            all.addAll(Lists.join(event.values(), event.at(), List.of(event.first())));
            all.add(Objects.requireNonNullElse(event.every(), Expr.ZERO));
        }
        for (MechanicalSystem.Contact contact : system.contacts()) {
            all.addAll(List.of(contact.gap(), contact.restitution(), contact.friction()));
            all.addAll(contact.normal().response());
            all.add(contact.tangent() == null ? Expr.ZERO : contact.tangent().velocity());
        }
        all.addAll(system.opaqueParameters());
        all.addAll(Lists.filter(initialState(), start -> !system.states().contains(start)));
        return Graph.symbols(Graph.substitute(all, parameters));
    }

    /** Each parameter in terms of the free symbols alone; it is a constant unless it is written with one. */
    static Map<Expr, Expr> inTermsOf(SwitchedSystem system, Collection<Expr> free) {
        Map<Expr, Expr> written = new HashMap<>();
        for (Parameter parameter : system.model().parameters()) {
            Expr symbol = Expr.symbol(parameter.name());
            written.put(symbol, free.contains(symbol) ? symbol : system.resolve(parameter.value()));
        }
        // Parameters may be defined in any order, and each round halves the longest chain.
        for (int chain = 1; chain < written.size(); chain *= 2) {
            Map<Expr, Expr> before = Map.copyOf(written);
            written.replaceAll((symbol, value) -> Graph.substitute(value, before));
        }
        return written;
    }

    /** The model with new values for some parameters and initial states, and for all that is written with them. */
    static Model revalued(SwitchedSystem system, Map<String, Double> values) {
        Map<Expr, Expr> parameters =
                inTermsOf(system, values.keySet().stream().map(Expr::symbol).toList());
        Map<Quantity, Double> given = new HashMap<>();
        values.forEach((name, value) -> given.put(quantity(system.model(), name), value));
        return Quantities.replace(system.model(), quantity -> {
            Double value = given.get(quantity);
            if (value != null) {
                return new Quantity(
                        value, new Formula(value.toString(), quantity.formula().key()));
            }
            Expr written = system.resolve(quantity);
            return written.isConstant()
                    ? quantity
                    : new Quantity(
                            Evaluator.evaluate(Graph.substitute(written, parameters), values), quantity.formula());
        });
    }

    private static Quantity quantity(Model model, String name) {
        return Stream.concat(
                        model.parameters().stream()
                                .filter(p -> p.name().equals(name))
                                .map(Parameter::value),
                        model.states().stream()
                                .filter(x -> x.name().equals(name))
                                .map(State::initial))
                .findFirst()
                .orElseThrow(() -> new ModelException(KeyPath.ROOT, "'" + name + "' is not a parameter or a state"));
    }

    /** An unknown's value in the model, with its place. */
    public Quantity quantity(String name) {
        return quantity(system.model(), name);
    }

    public List<String> names() {
        return Lists.map(list, FreeValue::name);
    }

    public List<Expr> symbols() {
        return symbols;
    }

    public double[] guess() {
        return list.stream().mapToDouble(free -> quantity(free.name()).value()).toArray();
    }

    public double[] min() {
        return list.stream().mapToDouble(FreeValue::min).toArray();
    }

    public double[] max() {
        return list.stream().mapToDouble(FreeValue::max).toArray();
    }

    /** Like {@link SwitchedSystem#valued}, but what is free, or written with what is free, stays in those terms. */
    public Expr valued(Expr expression) {
        return Graph.substitute(expression, parameters);
    }

    /** Each of the model's initial values in terms of the unknowns. */
    public List<Expr> initialState() {
        return Lists.map(system.model().states(), state -> {
            Expr symbol = Expr.symbol(state.name());
            return symbols.contains(symbol) ? symbol : valued(system.resolve(state.initial()));
        });
    }

    /** Values in the order of the list, as a result holds them and {@link SwitchedSystem#at} takes them. */
    public Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int j = 0; j < list.size(); j++) {
            named.put(list.get(j).name(), values[j]);
        }
        return Collections.unmodifiableMap(named);
    }
}
