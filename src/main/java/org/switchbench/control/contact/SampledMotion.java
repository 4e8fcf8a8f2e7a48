package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.control.problem.Candidate;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.verify.Verification;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;
import org.switchbench.result.Monitor;
import org.switchbench.result.Trajectory;

/**
 * A motion as a program gave it: each piece is sampled at its start and at the stage points of its equal elements.
 *
 * @param nodes the stage points within an element
 * @param weights of the quadrature at them
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record SampledMotion(Setting setting, Motion motion, double[] nodes, double[] weights) implements Candidate {

    private static final int GAP_SAMPLES = 8;

    static SampledMotion ofSteps(Setting setting, Motion steps) {
        return new SampledMotion(setting, steps, new double[] {0.5, 1}, new double[] {1, 0});
    }

    static SampledMotion ofElements(Setting setting, Motion motion, Tableau tableau) {
        double[] weights = new double[tableau.stages()];
        Arrays.setAll(weights, tableau::b);
        return new SampledMotion(setting, motion, tableau.nodes(), weights);
    }

    int elements(Piece piece) {
        return piece.impact() ? 1 : (piece.samples().length - 1) / nodes.length;
    }

    /** The last piece of each interval. */
    private List<Piece> closing() {
        List<Piece> closing = new ArrayList<>();
        for (Piece piece : motion.pieces()) {
            if (piece.interval() < closing.size()) {
                closing.remove(piece.interval());
            }
            closing.add(piece);
        }
        return closing;
    }

    /** Of each interval. */
    double[] runningCosts() {
        double[] sums = new double[motion.intervals()];
        if (setting.options.quadrature() == OptimalControl.Quadrature.NODES) {
            closing()
                    .forEach(piece -> sums[piece.interval()] =
                            motion.intervalLength() * costs(piece, piece.samples().length - 1)[0]);
            return sums;
        }
        for (Piece piece : motion.pieces()) {
            for (int i = 1; i < piece.samples().length && !piece.impact(); i++) {
                sums[piece.interval()] +=
                        piece.duration() / elements(piece) * weights[(i - 1) % nodes.length] * costs(piece, i)[0];
            }
        }
        return sums;
    }

    /** The user's cost alone. */
    double objective() {
        Piece last = motion.pieces().get(motion.pieces().size() - 1);
        return Arrays.stream(runningCosts()).sum() + costs(last, last.samples().length - 1)[1];
    }

    private double[] costs(Piece piece, int sample) {
        return setting.costs.atSample(
                piece.samples()[sample], piece.time(piece.fractions()[sample]), motion.controls()[piece.interval()]);
    }

    @Override
    public Trajectory trajectory() {
        return new Tracing(this).trajectory();
    }

    @Override
    public org.switchbench.mpcc.Scales scales() {
        return new org.switchbench.mpcc.Scales(setting.scales.states, setting.scales.controls);
    }

    @Override
    public double residual() {
        Trajectory trajectory = trajectory();
        ControlSolution solution = solution();
        return setting.problem.residual(
                trajectory,
                solution,
                element -> trajectory.time(element) == trajectory.time(element + 1)
                        || solution.intervalAt(trajectory.time(element))
                                != solution.intervalAt(trajectory.time(element - 1)));
    }

    /** The one verification, and that no gap is negative between the stage points. */
    Verification verified(Monitor monitor) {
        Verification verification = new Verification(setting.problem, this, runningCosts(), monitor);
        Trajectory trajectory = trajectory();
        double[] state = new double[setting.equations.states];
        for (int e = 0, k = 0; e < trajectory.elements(); e++) {
            while (k + 1 < motion.intervals() && trajectory.time(e) >= motion.times()[k + 1]) {
                k++;
            }
            for (int i = 1; i <= GAP_SAMPLES; i++) {
                double fraction = (double) i / GAP_SAMPLES;
                trajectory.interpolate(e, fraction, state);
                double[] psi = setting.switches.atSample(
                        state, trajectory.time(e) + fraction * (trajectory.time(e + 1) - trajectory.time(e)));
                for (int c = 0; c < setting.equations.contacts; c++) {
                    int contact = c;
                    verification.check(
                            k,
                            -psi[3 * c] / (setting.options.replayTolerance() * setting.scales.length),
                            "in ",
                            () -> "the gap of "
                                    + setting.equations.contact(contact).name() + " falls to "
                                    + Figures.number(psi[3 * contact]));
                }
            }
        }
        return verification;
    }

    @Override
    public ControlSolution solution() {
        List<double[]> states = new ArrayList<>(List.of(setting.problem.initialState()));
        closing().forEach(piece -> states.add(Arrays.copyOf(piece.last(), setting.equations.states)));
        return new ControlSolution(
                setting.problem.controlNames(),
                motion.times(),
                states.toArray(double[][]::new),
                motion.controls(),
                objective(),
                largestProduct(),
                Double.NaN);
    }

    /** The largest product of a λ at a stage point with the share of the region that excludes it, in the model's units. */
    private double largestProduct() {
        int contacts = setting.equations.contacts;
        double largest = 0;
        for (Piece piece : motion.pieces()) {
            for (int i = 1; i < piece.samples().length; i++) {
                double[] sample = piece.samples()[i];
                double[] psi = setting.switches.atSample(sample, piece.time(piece.fractions()[i]));
                for (int c = 0; c < contacts; c++) {
                    // θ of the impact regions, from the speed of time dτ/dt = 1 + force / a_n.
                    double force = Math.abs(sample[setting.force(c)]);
                    double theta = piece.impact() && piece.touches(c) ? 1 : force / (force + setting.impactRate);
                    double wrongSlip = -Sequence.direction(piece.grip(c)) * psi[3 * c + 2];
                    largest = Math.max(largest, theta * Math.max(psi[3 * c], wrongSlip));
                    largest = Math.max(
                            largest, piece.grip(c) == Mode.Contact.OPEN ? Math.min(-psi[3 * c], -psi[3 * c + 1]) : 0);
                }
                for (int j = 0; j < setting.equations.switches && !piece.impact(); j++) {
                    double value = psi[3 * contacts + j];
                    double alpha = sample[setting.equations.states + j];
                    largest = Math.max(largest, value * (value < 0 ? -alpha : 1 - alpha));
                }
            }
        }
        return largest;
    }
}
