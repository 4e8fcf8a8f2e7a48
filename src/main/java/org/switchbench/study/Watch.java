package org.switchbench.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.model.Measure;
import org.switchbench.model.Model;
import org.switchbench.orbit.Rhythm;
import org.switchbench.result.Readout;
import org.switchbench.result.Series;
import org.switchbench.result.Status;
import org.switchbench.result.measure.Measures;

/** A quantity or a measure along one run, and the marks that it leaves in a diagram. */
final class Watch {
    /** The end of a run is nearest to its attractor, so those marks are the ones kept. */
    private static final int MOST_MARKS = 200;

    private final Readout readout;
    private final Optional<Measure> measure;
    final Signature signature;

    Watch(Readout readout, String quantity) {
        this.readout = readout;
        Model model = readout.system().model();
        measure = measure(model, quantity);
        Expr watched = measure.flatMap(one -> Measures.subject(readout, one))
                .or(() -> readout.series(quantity).map(Series::expression))
                .orElseThrow(() -> Sweep.unknown(
                        "quantity or measure",
                        quantity,
                        Lists.join(
                                Lists.map(model.measures(), Measure::name),
                                Lists.map(readout.series(), Series::name))));
        signature = new Signature(readout.result(), readout.probe(List.of(watched)));
    }

    private static Optional<Measure> measure(Model model, String name) {
        return model.measures().stream()
                .filter(measure -> measure.name().equals(name))
                .findFirst();
    }

    /** What the measure of a name is of; empty if there is none. */
    static String measured(Model model, String name) {
        return measure(model, name).map(one -> one.of().text()).orElse("");
    }

    /** From a time on. A measure has one mark, and so has a run without the points that are asked for. */
    double[] marks(Sweep.Marks kind, double from) {
        if (readout.result().status() != Status.SOLVED) {
            return new double[0];
        } else if (measure.isPresent()) {
            return new double[] {
                Measures.of(readout, List.of(measure.get())).get(0).value()
            };
        }
        double[] marks = switch (kind) {
            case EXTREMA -> signature.extrema(from);
            case SWITCHES -> signature.atSwitches(from);
            case FINAL -> new double[0];
            case STROBE -> signature.everyPeriod(from, forcingPeriod());
        };
        return marks.length == 0
                ? new double[] {signature.last()}
                : Arrays.copyOfRange(marks, Math.max(0, marks.length - MOST_MARKS), marks.length);
    }

    /** NaN at a value that happens to switch the forcing off. */
    private double forcingPeriod() {
        return new Rhythm(readout.system(), readout.result().trajectory()).period();
    }
}
