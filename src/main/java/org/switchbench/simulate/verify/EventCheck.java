package org.switchbench.simulate.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.EventRule;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.journal.Notes;

/**
 * Checks the firings on a finished trajectory, whose sides {@link InclusionCheck} has confirmed: each condition that turns
 * true has fired, each clock has fired at its times, and each state has the value that the event gives it.
 */
final class EventCheck {
    /** Times that agree to this share are the same. */
    private static final double SAME_TIME = 1e-12;

    private final SwitchedSystem system;
    private final Request request;
    private final Trajectory trajectory;
    private final double[] ranges;
    private final double share;
    private final Map<String, List<Jump>> firings = new HashMap<>();
    private final Map<Expr, Double> values = new HashMap<>();

    EventCheck(SwitchedSystem system, Request request, Trajectory trajectory, double share) {
        this.system = system;
        this.request = request;
        this.trajectory = trajectory;
        this.share = share;
        ranges = Extents.of(trajectory).ranges();
        trajectory
                .jumps()
                .forEach(jump -> firings.computeIfAbsent(jump.name(), name -> new ArrayList<>())
                        .add(jump));
        for (int j = 0; j < request.parameters().length; j++) {
            values.put(system.parameters().get(j), request.parameters()[j]);
        }
    }

    /** The first fault, as a clause for a message; or null. */
    @Nullable
    String fault() {
        for (EventRule event : system.events()) {
            List<Jump> own = firings.getOrDefault(event.name(), List.of());
            double missed =
                    event.condition() == null ? missedTick(event, own) : missedCondition(event.condition(), own);
            if (!Double.isNaN(missed)) {
                return Notes.at(missed) + ", '" + event.name() + "' should have fired";
            }
            String fault = resetFault(event, own);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private double value(Expr expression) {
        return Evaluator.evaluate(expression, symbol -> values.getOrDefault(symbol, Double.NaN));
    }

    private double missedTick(EventRule event, List<Jump> own) {
        double slack =
                SAME_TIME * (Math.abs(trajectory.endTime()) + request.settings().horizon());
        double first = value(event.first());
        double every = event.every() == null ? 0 : value(event.every());
        DoubleStream ticks = every == 0
                ? event.at().stream().mapToDouble(this::value).sorted()
                : LongStream.iterate((long) Math.max(0, (request.startTime() - first) / every), k -> k + 1)
                        .mapToDouble(k -> first + k * every);
        double[] times =
                own.stream().mapToDouble(jump -> trajectory.time(jump.before())).toArray();
        return ticks.takeWhile(tick -> tick < trajectory.endTime() - slack)
                .filter(tick -> {
                    int found = Arrays.binarySearch(times, tick - slack);
                    int next = found >= 0 ? found : -found - 1;
                    return tick >= request.startTime() && (next == times.length || times[next] > tick + slack);
                })
                .findFirst()
                .orElse(Double.NaN);
    }

    private double missedCondition(Expr condition, List<Jump> own) {
        IdentityHashMap<Mode, Boolean> truths = new IdentityHashMap<>();
        boolean held = true;
        int fired = 0;
        int since = 0;
        for (int element = 0; element < trajectory.elements(); element++) {
            if (trajectory.time(element + 1) > trajectory.time(element)) {
                boolean holds = truths.computeIfAbsent(trajectory.mode(element), mode -> holds(condition, mode));
                while (fired < own.size() && own.get(fired).before() < since) {
                    fired++;
                }
                // A level that leaves its rest with no switch shows that only in the element after.
                if (holds && !held && (fired == own.size() || own.get(fired).before() > element + 1)) {
                    return trajectory.time(element);
                }
                held = holds;
                since = element;
            }
        }
        return Double.NaN;
    }

    private boolean holds(Expr condition, Mode mode) {
        Map<Expr, Expr> sides = new HashMap<>();
        for (int j = 0; j < system.switches().size(); j++) {
            Mode.Side side = mode.sides().get(j);
            double alpha = side == Mode.Side.POSITIVE ? 1 : side == Mode.Side.NEGATIVE ? 0 : 0.5;
            sides.put(system.alphas().get(j), Expr.constant(alpha));
            sides.put(system.surface(j).tie(), alpha == 0.5 && system.surface(j).canTie() ? Expr.ONE : Expr.ZERO);
        }
        return value(Graph.substitute(condition, sides)) > 0.5;
    }

    /** Only what is a smooth function of the states and time is sure to be the same a rounding away. */
    private @Nullable String resetFault(EventRule event, List<Jump> own) {
        if (system.events().stream()
                .anyMatch(other -> other != event && other.name().equals(event.name()))) {
            return null;
        }
        List<Expr> inputs = Lists.join(system.states(), List.of(system.time()), system.parameters());
        List<Expr> outputs = new ArrayList<>();
        for (int i = 0; i < event.rows().size(); i++) {
            Expr value = event.values().get(i);
            boolean plain = value.isSmooth() && inputs.containsAll(Graph.symbols(List.of(value)));
            outputs.add(plain ? value : Expr.constant(Double.NaN));
        }
        Kernel kernel = Kernel.compile(inputs, outputs);
        double[] in = new double[inputs.size()];
        double[] given = new double[outputs.size()];
        double[] expected = new double[ranges.length];
        System.arraycopy(request.parameters(), 0, in, expected.length + 1, request.parameters().length);
        for (Jump jump : own) {
            trajectory.state(jump.before(), in);
            in[expected.length] = trajectory.time(jump.before()) * (1 + Math.ulp(4.0));
            kernel.evaluate(in, given);
            System.arraycopy(in, 0, expected, 0, expected.length);
            for (int i = 0; i < given.length; i++) {
                expected[event.rows().get(i)] = given[i];
            }
            for (int k = 0; k < expected.length; k++) {
                double error = trajectory.state(jump.after(), k) - expected[k];
                if (Math.abs(error) > share * (ranges[k] + Math.abs(expected[k]))) {
                    return Notes.at(trajectory.time(jump.before())) + ", '" + event.name() + "' leaves "
                            + system.stateNames().get(k) + " off by " + Notation.number(error, 3);
                }
            }
        }
        return null;
    }
}
