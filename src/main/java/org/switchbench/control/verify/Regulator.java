package org.switchbench.control.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Inspector;
import org.switchbench.control.problem.Plan;
import org.switchbench.control.problem.Replay;
import org.switchbench.control.problem.Sizes;
import org.switchbench.control.shooting.Shooter;
import org.switchbench.expr.Lists;
import org.switchbench.result.Feedback;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Probe;
import org.switchbench.result.Result;
import org.switchbench.result.Sensitivity;
import org.switchbench.result.Trajectory;
import org.switchbench.simulate.ControlLaw;
import org.switchbench.simulate.Request;
import org.switchbench.simulate.Simulation;

/**
 * Time-varying LQR on the simulator's own step maps. The deviation e from a reference, in shares of the states' ranges,
 * moves as e⁺ = A e + B δu + d, where d is what the replay of an interval misses its node by. The law δu = −K e − k
 * minimises Σ (|e|² + R |δu|²) over the samples, and ten times |e|² at the end.
 */
final class Regulator {
    private static final double FINAL_WEIGHT = 10;
    private static final double TOLERANCE = 1e-5;

    /** The step of a difference of the right-hand side, as a share of a range. */
    private static final double STEP = 1e-6;

    /** An impact may come this share of a sample early or late, with samples no longer than a 25th of an interval. */
    private static final double BLUR = 0.5;

    private static final int FINE = 25;

    private record Step(
            double time, double[] state, double[] controls, RealMatrix a, RealMatrix b, RealVector defect) {}

    private final ControlProblem problem;
    private final double[] ranges;
    private final double[] controlRanges;
    private final int samples;
    private final DoublePredicate jumpsNear;
    private final List<Step> steps = new ArrayList<>();

    private Regulator(ControlProblem problem, Candidate candidate, int samples) {
        this.problem = problem;
        this.samples = samples;
        Trajectory motion = candidate.trajectory();
        double blur = BLUR * motion.endTime() / (candidate.solution().controls().length * Math.max(samples, FINE));
        // A clock's tick is sure to come after the sample of its instant.
        double[] impacts = motion.jumps().stream()
                .filter(jump -> jump.cause() == Jump.Cause.IMPACT)
                .mapToDouble(jump -> motion.time(jump.before()))
                .toArray();
        jumpsNear = time -> Arrays.stream(impacts).anyMatch(impact -> Math.abs(impact - time) < blur);
        ranges = Replay.ranges(candidate.solution().nodes(), Verification.resolution(candidate));
        controlRanges = Sizes.extents(
                List.of(candidate.solution().controls()), candidate.scales().controls());
    }

    /**
     * With so many samples in each interval. Null if there are no controls, or an interval cannot be simulated.
     *
     * @param slipping whether a step that slides is linearised with its α held. While a body sticks, the exact map says
     *     that the controls do nothing, which is true of small deviations only
     */
    static @Nullable Regulator of(
            ControlProblem problem, Shooter shooter, Candidate candidate, int samples, boolean slipping) {
        Regulator regulator = new Regulator(problem, candidate, samples);
        Plan plan = candidate.plan();
        double[][] nodes = candidate.solution().nodes();
        for (int k = 0; k < plan.controls().length; k++) {
            int interval = k;
            double[] times = new double[samples];
            Arrays.setAll(times, j -> plan.time(interval) + j * plan.time(1) / samples);
            Request request =
                    problem.request(plan, ControlLaw.of(times, (j, state) -> plan.controls()[interval]), TOLERANCE);
            Mode memory =
                    k == 0 ? null : candidate.trajectory().mode(Inspector.arrival(candidate.trajectory(), times[0]));
            Simulation run =
                    shooter.run(request.withSettings(request.settings().withHorizon(plan.time(k + 1) - times[0]))
                            .withControls(plan.controls()[k])
                            .startingAt(times[0], nodes[k], memory)
                            .withSensitivities(Lists.join(problem.system().stateNames(), problem.controlNames())));
            Sensitivity last = run.result().sensitivity();
            if (last == null
                    || run.steps().size() + 1 != samples
                    || problem.controlNames().isEmpty()) {
                return null;
            }
            regulator.add(
                    run.result(),
                    times,
                    Lists.join(run.steps(), List.of(last)),
                    nodes[k + 1],
                    slipping,
                    problem.parameters(plan.unknowns()));
        }
        return regulator;
    }

    private void add(
            Result run, double[] times, List<Sensitivity> maps, double[] node, boolean slipping, double[] parameters) {
        Trajectory trajectory = run.trajectory();
        int n = ranges.length;
        double[] sizes = DoubleStream.concat(Arrays.stream(ranges), Arrays.stream(controlRanges))
                .toArray();
        for (int j = 0; j < samples; j++) {
            double end = j + 1 < samples ? times[j + 1] : trajectory.endTime();
            int first = trajectory.elementAt(times[j]);
            int last = Inspector.arrival(trajectory, end);
            double[][] map = maps.get(j).values();
            RealMatrix both = MatrixUtils.createRealMatrix(n, sizes.length);
            if (slipping
                    && problem.system().contacts().isEmpty()
                    && IntStream.rangeClosed(first, last)
                            .anyMatch(e -> trajectory.mode(e).sides().contains(Mode.Side.SLIDING))) {
                map = withHeldAlphas(run, times[j], end, sizes, parameters);
            }
            for (int i = 0; i < n; i++) {
                for (int m = 0; m < sizes.length; m++) {
                    both.setEntry(i, m, map[i][m] * sizes[m] / ranges[i]);
                }
            }
            if (jumpsNear.test(times[j])) {
                // The state may be read on either side of the jump, so this sample does not steer.
                both.setSubMatrix(new double[n][controlRanges.length], 0, n);
            }
            double[] defect = new double[n];
            if (j + 1 == samples) {
                Arrays.setAll(defect, i -> (trajectory.state(trajectory.elements(), i) - node[i]) / ranges[i]);
                // More than the replay allows is a jump on the boundary, which one of the two has yet to make.
                if (Deviation.distance(trajectory.finalState(), node, ranges)
                        > 2 * problem.settings().replayTolerance()) {
                    Arrays.fill(defect, 0);
                }
            }
            steps.add(new Step(
                    times[j],
                    trajectory.state(j == 0 ? 0 : Inspector.arrival(trajectory, times[j]) + 1),
                    Objects.requireNonNull(run.control()).controls()[0],
                    both.getSubMatrix(0, n - 1, 0, n - 1),
                    both.getSubMatrix(0, n - 1, n, sizes.length - 1),
                    new ArrayRealVector(defect)));
        }
    }

    /** The trapezoidal rule, [A B] = (I − h f_x / 2)⁻¹ [I + h f_x / 2, h f_u]. */
    private double[][] withHeldAlphas(Result run, double start, double end, double[] sizes, double[] parameters) {
        int n = ranges.length;
        Probe rates = new Probe(problem.system(), run, problem.system().rates());
        rates.setParameters(parameters);
        double[] here = rates.at((start + end) / 2);
        RealMatrix left = MatrixUtils.createRealIdentityMatrix(n);
        RealMatrix right = MatrixUtils.createRealMatrix(n, sizes.length);
        for (int m = 0; m < sizes.length; m++) {
            double[] moved = rates.moved(
                    m < n ? m : rates.placeOf(problem.system().controls().get(m - n)), STEP * sizes[m]);
            for (int i = 0; i < n; i++) {
                double slope = (end - start) * (moved[i] - here[i]) / (STEP * sizes[m]);
                right.setEntry(i, m, m < n ? (i == m ? 1 : 0) + slope / 2 : slope);
                if (m < n) {
                    left.addToEntry(i, m, -slope / 2);
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(left, 0).getSolver();
        return (solver.isNonSingular() ? solver.solve(right) : right).getData();
    }

    /** The largest factor by which a deviation has grown at the end, with no feedback. */
    double growth() {
        RealMatrix product = MatrixUtils.createRealIdentityMatrix(ranges.length);
        double largest = 1;
        for (int j = steps.size() - 1; j >= 0; j--) {
            product = product.multiply(steps.get(j).a);
            largest = Math.max(largest, product.getNormInfty());
        }
        return largest;
    }

    /** Riccati's recursion for the cost to go, eᵀP e + 2 sᵀe. */
    Feedback law(double controlWeight) {
        int count = steps.size();
        Feedback law = new Feedback(new double[count], new double[count][], new double[count][], new double[count][][]);
        RealMatrix q = MatrixUtils.createRealIdentityMatrix(ranges.length).scalarMultiply(1.0 / samples);
        RealMatrix r =
                MatrixUtils.createRealIdentityMatrix(controlRanges.length).scalarMultiply(controlWeight / samples);
        RealMatrix p = q.scalarMultiply(FINAL_WEIGHT * samples);
        RealVector s = new ArrayRealVector(ranges.length);
        for (int j = count - 1; j >= 0; j--) {
            Step step = steps.get(j);
            RealMatrix bp = step.b.transposeMultiply(p);
            RealVector pull = p.operate(step.defect).add(s);
            DecompositionSolver solver = new LUDecomposition(r.add(bp.multiply(step.b)), 0).getSolver();
            RealMatrix gain = solver.solve(bp.multiply(step.a));
            RealVector offset = solver.solve(step.b.preMultiply(pull));
            RealMatrix closed = step.a.subtract(step.b.multiply(gain));
            s = closed.preMultiply(pull);
            p = q.add(gain.transposeMultiply(r.multiply(gain))).add(closed.transposeMultiply(p.multiply(closed)));
            law.times()[j] = step.time;
            law.states()[j] = step.state;
            law.controls()[j] = step.controls.clone();
            law.gains()[j] = gain.getData();
            for (int c = 0; c < controlRanges.length; c++) {
                law.controls()[j][c] -= offset.getEntry(c) * controlRanges[c];
                for (int i = 0; i < ranges.length; i++) {
                    law.gains()[j][c][i] *= controlRanges[c] / ranges[i];
                }
            }
        }
        return law;
    }
}
