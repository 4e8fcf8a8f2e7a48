package org.switchbench.figure.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.figure.Run;

/**
 * A point of a body that has been taken hold of. A push is an impulse P there: Δv = M⁻¹JᵀP, with J = ∂point/∂q. Without
 * [mechanics], the velocities are the states that are another's rate, and M is the identity.
 */
@API(status = INTERNAL)
public final class Grab {
    /** The usual speed is this quantile of the point's speeds while it moves, so that a reset does not count. */
    private static final double USUAL = 0.9;

    /** A change of a velocity below this share of the largest is rounding. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Run run;
    private final Stage stage;
    private final double time;
    private final int shape;
    private final List<Expr> positions = new ArrayList<>();
    private final List<String> velocities = new ArrayList<>();

    /** How far the point lies along a line or link; any other body is pushed at its centre. */
    private final double along;

    private final List<Expr> point;

    Grab(Run run, Stage stage, double time, int shape, Pose pose, Vec at) {
        this.run = run;
        this.stage = stage;
        this.time = time;
        this.shape = shape;
        Vec span = pose.to().minus(pose.at());
        along = span.length() > 0 ? Math.max(0, Math.min(1, at.minus(pose.at()).dot(span) / span.dot(span))) : 0;
        List<Expr> ends = stage.puppet.expressions(shape);
        point = Lists.tabulate(
                2, i -> ends.get(i).plus(ends.get(2 + i).minus(ends.get(i)).times(Expr.constant(along))));
        SwitchedSystem system = run.system();
        MechanicalSystem mechanics = system.mechanics();
        for (int i = 0; i < (mechanics == null ? system.states() : mechanics.positions()).size(); i++) {
            int velocity = mechanics == null
                    ? system.states().indexOf(system.rates().get(i))
                    : mechanics.velocities().get(i);
            if (velocity >= 0) {
                positions.add(system.states()
                        .get(mechanics == null ? i : mechanics.positions().get(i)));
                velocities.add(system.stateNames().get(velocity));
            }
        }
    }

    boolean movable() {
        return point.stream().anyMatch(part -> Graph.dependsOn(part, positions));
    }

    public double time() {
        return time;
    }

    /**
     * The changes of the velocities, by name. A push of length one, in the direction in which the point gives way most
     * easily, adds the point's usual speed in this run. There are none if it cannot move that way.
     */
    public Map<String, Double> push(double right, double up) {
        int n = positions.size();
        MechanicalSystem mechanics = run.system().mechanics();
        List<Expr> outputs = new ArrayList<>();
        point.forEach(part -> outputs.addAll(Derivatives.gradient(part, positions)));
        for (int i = 0; i < n * n; i++) {
            outputs.add(
                    mechanics != null ? mechanics.mass().get(i / n).get(i % n) : i / n == i % n ? Expr.ONE : Expr.ZERO);
        }
        double[] values = run.readout().probe(outputs).at(time);
        Map<String, Double> changes = new LinkedHashMap<>();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return changes;
        }
        RealMatrix all = MatrixUtils.createRealMatrix(Lists.tabulate(
                        2 + n, row -> Arrays.copyOfRange(values, row * n, (row + 1) * n))
                .toArray(double[][]::new));
        RealMatrix jacobian = all.getSubMatrix(0, 1, 0, n - 1);
        RealMatrix response = new SingularValueDecomposition(all.getSubMatrix(2, n + 1, 0, n - 1))
                .getSolver()
                .solve(jacobian.transpose());
        double ease = new SingularValueDecomposition(jacobian.multiply(response)).getNorm();
        RealVector jump = response.operate(MatrixUtils.createRealVector(new double[] {right, up}))
                .mapMultiply(usualSpeed() / ease);
        for (int i = 0; i < n; i++) {
            if (Math.abs(jump.getEntry(i)) > NEGLIGIBLE * jump.getLInfNorm()) {
                changes.merge(velocities.get(i), jump.getEntry(i), Double::sum);
            }
        }
        return changes;
    }

    /** A point that never moves takes one unit of length in the whole run. */
    private double usualSpeed() {
        double[] speeds = IntStream.range(1, stage.times.length)
                .mapToDouble(i -> place(i).minus(place(i - 1)).length() / (stage.times[i] - stage.times[i - 1]))
                .filter(speed -> speed > 0 && Double.isFinite(speed))
                .sorted()
                .toArray();
        return speeds.length == 0 ? 1 / (run.endTime() - run.startTime()) : speeds[(int) (USUAL * (speeds.length - 1))];
    }

    private Vec place(int frame) {
        Pose pose = stage.frames.get(frame).poses().get(shape);
        return pose.at().plus(along, pose.to().minus(pose.at()));
    }
}
