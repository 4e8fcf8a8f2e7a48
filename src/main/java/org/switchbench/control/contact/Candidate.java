package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.OptimalControl;
import org.switchbench.result.ControlSolution;
import org.switchbench.result.Mode;

/**
 * A motion as a program gave it: each piece is sampled at its start and at the stage points of its equal elements.
 *
 * @param nodes the stage points within an element
 * @param weights of the quadrature at them
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Candidate(Setting setting, Motion motion, double[] nodes, double[] weights) {

    static Candidate ofSteps(Setting setting, Motion steps) {
        return new Candidate(setting, steps, new double[] {0.5, 1}, new double[] {1, 0});
    }

    static Candidate ofElements(Setting setting, Motion motion, Tableau tableau) {
        double[] weights = new double[tableau.stages()];
        Arrays.setAll(weights, tableau::b);
        return new Candidate(setting, motion, tableau.nodes(), weights);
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

    double runningCost() {
        double sum = 0;
        if (setting.options.quadrature() == OptimalControl.Quadrature.NODES) {
            for (Piece piece : closing()) {
                sum += motion.intervalLength() * costs(piece, piece.samples().length - 1)[0];
            }
            return sum;
        }
        for (Piece piece : motion.pieces()) {
            for (int i = 1; i < piece.samples().length && !piece.impact(); i++) {
                sum += piece.duration() / elements(piece) * weights[(i - 1) % nodes.length] * costs(piece, i)[0];
            }
        }
        return sum;
    }

    /** The user's cost alone. */
    double objective() {
        Piece last = motion.pieces().get(motion.pieces().size() - 1);
        return runningCost() + costs(last, last.samples().length - 1)[1];
    }

    private double[] costs(Piece piece, int sample) {
        return setting.costs.at(
                piece.samples()[sample], piece.time(piece.fractions()[sample]), motion.controls()[piece.interval()]);
    }

    ControlSolution solution(double replayError) {
        List<double[]> states = new ArrayList<>(List.of(setting.problem.initialState()));
        closing().forEach(piece -> states.add(Arrays.copyOf(piece.last(), setting.equations.states)));
        return new ControlSolution(
                setting.problem.controlNames(),
                motion.times(),
                states.toArray(double[][]::new),
                motion.controls(),
                objective(),
                largestProduct(),
                replayError);
    }

    /** The largest product of a λ at a stage point with the share of the region that excludes it, in the model's units. */
    private double largestProduct() {
        int contacts = setting.equations.contacts;
        double largest = 0;
        for (Piece piece : motion.pieces()) {
            for (int i = 1; i < piece.samples().length; i++) {
                double[] sample = piece.samples()[i];
                double[] psi = setting.switches.at(sample, piece.time(piece.fractions()[i]));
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
