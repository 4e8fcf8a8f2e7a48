package org.switchbench.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.model.Shape;
import org.switchbench.result.Probe;
import org.switchbench.result.Readout;
import org.switchbench.result.Series;

/**
 * Finds where in the scene a contact acts. A model gives only the gap, so the place is the point p of a shape that
 * moves as the gap does: ∂gap/∂q = nᵀ ∂p/∂q for some vector n, which is then the surface's normal.
 */
final class Touches {
    /** Fits whose misses differ by less than this share of the gap's gradient are equally good. */
    private static final double TIE = 1e-6;

    /** A point that explains less than a quarter of the squared gradient is not the contact's. */
    private static final double WORST_MISS = 0.75;

    /** Keeps the least-squares problem regular for a point that can move along one line only. */
    private static final double RIDGE = 1e-12;

    private final SwitchedSystem system;
    private final Probe probe;
    private final int coordinates;
    private final int shapes;

    /** A contact at one instant: its place, its normal of length one, and the force on the body. */
    record Touch(Vec point, Vec normal, Vec force) {}

    private record Fit(Vec direction, double miss) {}

    Touches(Readout readout, Puppet puppet) {
        system = readout.system();
        MechanicalSystem mechanics = system.mechanics();
        List<Expr> q = mechanics == null
                ? List.of()
                : mechanics.positions().stream().map(system.states()::get).toList();
        coordinates = q.size();
        shapes = system.model().scene().size();
        List<Expr> outputs = new ArrayList<>();
        for (int shape = 0; shape < shapes && !system.contacts().isEmpty(); shape++) {
            for (int value : new int[] {0, 1, 2, 3, Pose.ANGLE}) {
                outputs.addAll(Derivatives.gradient(puppet.expressions(shape).get(value), q));
            }
        }
        var forces = readout.series().stream()
                .filter(one -> one.kind() == Series.Kind.FORCE)
                .map(Series::expression)
                .iterator();
        for (MechanicalSystem.Contact contact : system.contacts()) {
            MechanicalSystem.Direction tangent = contact.tangent();
            outputs.addAll(contact.normal().jacobian());
            outputs.addAll((tangent == null ? contact.normal() : tangent).jacobian());
            outputs.add(forces.next());
            outputs.add(tangent == null ? Expr.ZERO : forces.next());
        }
        probe = readout.probe(outputs);
    }

    /** Nothing if no shape moves with the contact. Of points that fit equally, the one nearest a ground is taken. */
    synchronized Optional<Touch> at(double time, int contact, List<Pose> poses) {
        double[] values = probe.at(time);
        int normals = 5 * shapes * coordinates + contact * (2 * coordinates + 2);
        int forces = normals + 2 * coordinates;
        Optional<Touch> best = Optional.empty();
        double leastMiss = WORST_MISS;
        double leastDistance = Double.POSITIVE_INFINITY;
        for (int shape = 0; shape < shapes; shape++) {
            Pose pose = poses.get(shape);
            for (int point = 0;
                    pose.solid() && pose.visible() && point < pose.points().size();
                    point++) {
                Vec[] motion = motion(values, shape, pose, point);
                Fit fit = fit(motion, values, normals);
                Vec normal = fit.direction.unit();
                Vec place = pose.rim(point, normal.times(-1));
                double distance = distanceToGround(place, poses);
                if (fit.miss < leastMiss - TIE
                        || (fit.miss < leastMiss + TIE && distance < leastDistance * (1 - TIE))) {
                    // Friction acts across the normal, the way in which the tangent grows.
                    Vec across = normal.turned()
                            .times(fit(motion, values, normals + coordinates)
                                    .direction
                                    .dot(normal.turned()));
                    Vec force = fit.direction.times(values[forces]).plus(values[forces + 1], across);
                    best = Optional.of(new Touch(place, normal, force));
                    leastMiss = fit.miss;
                    leastDistance = distance;
                }
            }
        }
        return best;
    }

    /** ∂p/∂q of one of a pose's points. A box's corner also turns about the centre. */
    private Vec[] motion(double[] values, int shape, Pose pose, int point) {
        boolean box = pose.kind() == Shape.Kind.BOX;
        int start = 5 * shape * coordinates;
        int x = start + (box ? 0 : 2 * point * coordinates);
        Vec arm = box ? pose.points().get(point).minus(pose.at()).turned() : Vec.ZERO;
        Vec[] motion = new Vec[coordinates];
        for (int i = 0; i < coordinates; i++) {
            motion[i] =
                    new Vec(values[x + i], values[x + coordinates + i]).plus(values[start + 4 * coordinates + i], arm);
        }
        return motion;
    }

    /** The n that minimises Σ (nᵀ ∂p/∂qᵢ − gᵢ)², from the normal equations, and that sum as a share of Σ gᵢ². */
    private static Fit fit(Vec[] motion, double[] values, int gradient) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        Vec right = Vec.ZERO;
        for (int i = 0; i < motion.length; i++) {
            xx += motion[i].x() * motion[i].x();
            xy += motion[i].x() * motion[i].y();
            yy += motion[i].y() * motion[i].y();
            right = right.plus(values[gradient + i], motion[i]);
        }
        double ridge = RIDGE * (xx + yy);
        Vec n = new Vec((yy + ridge) * right.x() - xy * right.y(), (xx + ridge) * right.y() - xy * right.x())
                .times(1 / ((xx + ridge) * (yy + ridge) - xy * xy));
        double missed = 0;
        double whole = 0;
        for (int i = 0; i < motion.length; i++) {
            missed += Math.pow(n.dot(motion[i]) - values[gradient + i], 2);
            whole += Math.pow(values[gradient + i], 2);
        }
        return new Fit(n, missed / whole);
    }

    private static double distanceToGround(Vec point, List<Pose> poses) {
        return poses.stream()
                .filter(pose -> pose.kind() == Shape.Kind.GROUND && pose.visible())
                .mapToDouble(ground ->
                        Math.abs(point.minus(ground.at()).dot(ground.along().turned())))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
