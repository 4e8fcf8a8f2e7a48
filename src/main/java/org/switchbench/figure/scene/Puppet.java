package org.switchbench.figure.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.model.Formula;
import org.switchbench.model.Shape;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;

/** A scene's formulas, compiled: it gives every shape's pose at any time, to any thread. */
final class Puppet {
    private final Readout readout;
    private final List<Shape> shapes;
    private final List<Expr> expressions = new ArrayList<>();
    private final Map<String, Expr> resolved = new HashMap<>();
    private final Probe probe;

    /** All shapes at one instant, and where the camera is asked to look: NaN if the project does not say. */
    record Frame(List<Pose> poses, double follow) {}

    Puppet(Readout readout) {
        this.readout = readout;
        this.shapes = readout.system().model().scene();
        shapes.forEach(shape -> Pose.formulas(shape).forEach(formula -> expressions.add(resolve(formula))));
        expressions.add(resolve(readout.system().model().view().follow()));
        this.probe = readout.probe(expressions);
    }

    private Expr resolve(@Nullable Formula formula) {
        return formula == null
                ? Expr.ZERO
                : resolved.computeIfAbsent(
                        formula.text(), text -> readout.system().resolve(formula));
    }

    /** The expression of each of a shape's values, in the order of {@link Pose#formulas}. */
    List<Expr> expressions(int shape) {
        return expressions.subList(shape * Pose.VALUES, (shape + 1) * Pose.VALUES);
    }

    synchronized Frame at(double time) {
        double[] values = probe.at(time);
        List<Pose> poses = new ArrayList<>(shapes.size());
        for (int i = 0; i < shapes.size(); i++) {
            poses.add(Pose.read(shapes.get(i), Arrays.copyOfRange(values, i * Pose.VALUES, (i + 1) * Pose.VALUES)));
        }
        return new Frame(
                poses, readout.system().model().view().follow() == null ? Double.NaN : values[expressions.size() - 1]);
    }
}
