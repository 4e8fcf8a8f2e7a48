package org.switchbench.result.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.Measure;
import org.switchbench.model.ModelException;
import org.switchbench.model.Quantity;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.Series;
import org.switchbench.result.Status;
import org.switchbench.result.Trajectory;

/** Takes measures of a run. They may be those of a later version of its model; their formulas use the run's values. */
@API(status = INTERNAL)
public final class Measures {
    private record Stretch(Expr expression, double from, double to) {}

    private final Readout readout;
    private final Map<Stretch, Optional<Gauge>> gauges = new HashMap<>();

    private Measures(Readout readout) {
        this.readout = readout;
    }

    /** One for each measure. A run that stopped early has none, since the rest of it could change any of them. */
    public static List<Measured> of(Readout readout, List<Measure> measures) {
        Status status = readout.result().status();
        boolean whole = status == Status.SOLVED || status == Status.UNVERIFIED;
        Measures taken = new Measures(readout);
        return measures.stream()
                .map(measure -> whole ? taken.take(measure) : Measured.NONE)
                .toList();
    }

    /** The values of the run's own measures by name, in file order; NaN for one that does not exist. */
    public static Map<String, Double> values(SwitchedSystem system, Result result) {
        List<Measure> measures = system.model().measures();
        List<Measured> measured = measures.isEmpty() ? List.of() : of(Readout.of(system, result), measures);
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < measures.size(); i++) {
            values.put(measures.get(i).name(), measured.get(i).value());
        }
        return values;
    }

    /** What a measure is of; empty if the run's model lacks one of its names. */
    public static Optional<Expr> subject(Readout readout, Measure measure) {
        try {
            return readout.series(measure.of().text().strip())
                    .map(Series::expression)
                    .or(() -> Optional.of(readout.system().resolve(measure.of())));
        } catch (ModelException unknown) {
            return Optional.empty();
        }
    }

    private Measured take(Measure measure) {
        Trajectory trajectory = readout.result().trajectory();
        double from = Math.max(trajectory.time(0), number(measure.from(), trajectory.time(0)));
        double to = Math.min(trajectory.endTime(), number(measure.to(), trajectory.endTime()));
        return subject(readout, measure)
                .filter(expression -> from < to)
                .flatMap(expression -> gauges.computeIfAbsent(new Stretch(expression, from, to), this::gauge))
                .map(gauge -> {
                    double target = number(measure.target(), gauge.finalValue());
                    double band = number(measure.band(), Double.NaN);
                    return Double.isNaN(target + band) ? Measured.NONE : gauge.read(measure.kind(), target, band);
                })
                .orElse(Measured.NONE);
    }

    private Optional<Gauge> gauge(Stretch stretch) {
        Trajectory trajectory = readout.result().trajectory();
        boolean orbit = readout.result().cycle() != null
                && stretch.from == trajectory.time(0)
                && stretch.to == trajectory.endTime();
        return Outliner.of(readout, stretch.expression, stretch.from, stretch.to)
                .map(outline -> new Gauge(outline, readout.result().switches(), stretch.from, stretch.to, orbit));
    }

    private double number(@Nullable Quantity given, double otherwise) {
        if (given == null) {
            return otherwise;
        }
        try {
            Expr value = readout.system().valued(readout.system().resolve(given.formula()));
            return value.isConstant() ? value.value() : Double.NaN;
        } catch (ModelException unknown) {
            return Double.NaN;
        }
    }
}
