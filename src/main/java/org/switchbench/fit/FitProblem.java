package org.switchbench.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.switchbench.control.problem.Unstarted;
import org.switchbench.dcs.FreeValues;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.model.Analysis;
import org.switchbench.model.Fit;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.Quantities;
import org.switchbench.model.Quantity;
import org.switchbench.model.Question;
import org.switchbench.model.Signal;
import org.switchbench.project.Field;
import org.switchbench.project.Schema;
import org.switchbench.result.Readout;
import org.switchbench.result.Status;
import org.switchbench.simulate.Request;

/** A checked {@code [fit]}: its unknowns with their bounds and sizes, and its data. */
final class FitProblem {
    /** Errors add up along a run, to about this many times the tolerance. */
    private static final double GLOBAL_ERROR = 100;

    /** An unknown near zero is measured against this share of its guess or of its range. */
    private static final double LEAST_SIZE = 0.2;

    /** Without the signals that only hold data, which every trial would otherwise read anew. */
    final SwitchedSystem system;

    final FreeValues free;
    final Data data;
    final double[] guess;
    final double[] min;
    final double[] max;

    /** @throws ModelException if there is nothing to fit, or it cannot be fitted as it is posed */
    FitProblem(SwitchedSystem whole) {
        Fit fit = whole.model().fit();
        if (fit == null) {
            throw new ModelException(
                    KeyPath.ROOT, "this project has no [fit] table, which names the unknowns and the data");
        } else if (fit.unknowns().isEmpty()) {
            throw new ModelException(
                    Fit.KEY, "a fit needs unknowns: a list of parameters, and of states whose initial value is free");
        }
        if (!whole.model().simulation().discretization().fesd()
                && !whole.timeFrozen().switches().isEmpty()) {
            throw new ModelException(
                    KeyPath.of("simulation", "fesd"),
                    "a fit needs fesd = true: the derivatives of plain time-stepping are wrong at a switch");
        }
        data = new Data(Observations.of(whole.model()));
        system = withoutData(whole).driven();
        Readout start = Readout.of(system, Unstarted.result(system, Status.FAILED, ""));
        free = FreeValues.of(system, fit.unknowns(), Lists.map(data.parts, part -> part.quantity(start)));
        guess = free.guess();
        min = free.min();
        max = free.max();
        fit.data().forEach(source -> check(whole, source));
        if (data.size < guess.length) {
            throw new ModelException(
                    Fit.KEY.child("data"),
                    "the data have " + data.size + (data.size == 1 ? " point" : " points")
                            + ", which is fewer than the " + guess.length + " unknowns");
        } else if (data.end() == 0) {
            throw new ModelException(Fit.KEY.child("data"), "a fit needs a measurement after t = 0");
        }
        Quantities.replace(system.model(), this::narrowBounds);
    }

    private static SwitchedSystem withoutData(SwitchedSystem whole) {
        Set<String> mentioned = Question.of(whole.model(), Analysis.FIT).settings().stream()
                .filter(setting -> setting.value() instanceof String && !namesData(setting.path()))
                .flatMap(setting -> Lexer.tokens(setting.value().toString()).stream())
                .map(Lexer.Token::text)
                .collect(Collectors.toSet());
        List<Signal> read = Lists.filter(whole.model().signals(), signal -> mentioned.contains(signal.name()));
        return SwitchedSystem.of(whole.model().withSignals(read));
    }

    private static boolean namesData(KeyPath path) {
        List<Object> segments = path.segments();
        return segments.get(0).equals("signals")
                || segments.get(segments.size() - 1).equals("signal");
    }

    private void check(SwitchedSystem whole, Fit.Measurement source) {
        Signal signal = Observations.signal(whole.model(), source);
        double first = signal.times().get(0).value();
        if (first < 0) {
            throw new ModelException(
                    source.quantity().key(),
                    "'" + signal.name() + "' starts at t = " + Notation.number(first, 6)
                            + ", but the model's time starts at 0; shift the data or leave out the points before that");
        }
        for (Quantity number : Lists.join(signal.times(), signal.values())) {
            if (!free.valued(whole.resolve(number)).isConstant()) {
                throw new ModelException(number.formula().key(), "measured data cannot be written with an unknown");
            }
        }
    }

    /** An unknown that stands for a restitution, say, stays within what the file format allows there. */
    private Quantity narrowBounds(Quantity quantity) {
        int j = free.names().indexOf(quantity.formula().text().strip());
        Field field = j < 0 ? null : Schema.at(quantity.formula().key());
        if (field != null) {
            min[j] = Math.max(min[j], field.min());
            max[j] = Math.min(max[j], field.max());
        }
        return quantity;
    }

    /** The system at other values of the unknowns, or a {@link ModelException} if no file could give them. */
    SwitchedSystem at(double[] values) {
        SwitchedSystem moved = system.at(free.named(values));
        Quantities.replace(moved.model(), quantity -> {
            Field field = Schema.at(quantity.formula().key());
            double value = quantity.value();
            if (!Double.isFinite(value) || (field != null && (value < field.min() || value > field.max()))) {
                throw new ModelException(quantity.formula().key(), "cannot be " + Notation.number(value, 6));
            }
            return quantity;
        });
        for (Signal signal : moved.model().signals()) {
            for (int i = 1; i < signal.times().size(); i++) {
                if (signal.times().get(i).value() <= signal.times().get(i - 1).value()) {
                    throw new ModelException(signal.times().get(i).formula().key(), "times must increase");
                }
            }
        }
        return moved;
    }

    static Request request(SwitchedSystem system, Data data) {
        return Request.of(system).withSettings(system.model().simulation().withHorizon(data.end()));
    }

    /** The size of each unknown, against which its steps are measured. */
    double[] sizes(double[] values) {
        double[] sizes = new double[values.length];
        Arrays.setAll(sizes, j -> {
            double range = max[j] - min[j];
            boolean spansZero = Double.isFinite(range) && range > 0 && min[j] <= 0 && max[j] >= 0;
            double typical = guess[j] != 0 ? Math.abs(guess[j]) : spansZero ? range : 1;
            return Math.max(Math.abs(values[j]), LEAST_SIZE * typical);
        });
        return sizes;
    }

    double tolerance() {
        return system.model().simulation().tolerance();
    }

    /** The sum of squares that the simulation's own error can cause. */
    double noiseFloor(Data part) {
        double floor = Math.pow(GLOBAL_ERROR * Math.min(tolerance(), 1e-5), 2) * part.energy();
        // On a large offset that could be most of what the data show.
        double variation = part.variation();
        return variation > 1e-24 * part.energy() ? Math.min(floor, 1e-5 * variation) : floor;
    }
}
