package org.switchbench.control.transcribe;

import org.switchbench.control.problem.ControlProblem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Touch;
import org.switchbench.result.Mode;

/** How far a path is from complementary, in the model's units. */
final class LargestProduct {
    private LargestProduct() {}

    static double of(ControlProblem problem, Path path) {
        SwitchedSystem system = problem.system();
        SwitchProbe probe = new SwitchProbe(system);
        boolean fesd = problem.settings().discretization().fesd();
        double impactRate = system.impactRate();
        double largest = 0;
        for (Span span : path.spans()) {
            for (Element element : span.elements()) {
                double[][] alphas = element.alphas();
                for (int i = 0; i < alphas.length; i++) {
                    SwitchProbe.Values values = probe.atStage(path, span, element, i);
                    for (int m = fesd ? 0 : i;
                            m < (fesd ? alphas.length : i + 1)
                                    && !element.touch().impact();
                            m++) {
                        largest = Math.max(largest, ofSides(values, alphas[m]));
                    }
                    largest = Math.max(largest, ofContacts(values, element.touch(), i, impactRate));
                }
            }
        }
        return largest;
    }

    /** α λⁿ or (1 − α) λᵖ; with FESD, of any two points of an element. */
    private static double ofSides(SwitchProbe.Values values, double[] alphas) {
        double largest = 0;
        for (int j = 0; j < alphas.length; j++) {
            largest = Math.max(largest, values.psi(j) * (values.psi(j) < 0 ? -alphas[j] : 1 - alphas[j]));
        }
        return largest;
    }

    /** θ λ, where the θ of the impact regions follows from the speed of time dτ/dt = 1 + force / a_n. */
    private static double ofContacts(SwitchProbe.Values values, Touch touch, int stage, double impactRate) {
        double largest = 0;
        for (int c = 0; c < touch.grips().size(); c++) {
            Mode.Contact grip = touch.grips().get(c);
            double force = Math.abs(touch.forces()[stage][2 * c]);
            double theta = touch.impact() ? 1 : force / (force + impactRate);
            largest = Math.max(
                    largest,
                    grip == Mode.Contact.OPEN
                            ? Math.min(-values.gap(c), -values.normalVelocity(c))
                            : theta * Math.max(values.gap(c), -grip.direction() * values.slip(c)));
        }
        return largest;
    }
}
