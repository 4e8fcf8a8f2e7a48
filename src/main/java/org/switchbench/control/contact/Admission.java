package org.switchbench.control.contact;

import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Discretization;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.State;

/** Refuses by name what cannot be solved correctly together with contacts. */
final class Admission {

    private Admission() {}

    /** The problem, with a switching function for whatever is nonsmooth in its costs and constraints. */
    static ControlProblem admit(ControlProblem problem) {
        Discretization given = problem.settings().discretization();
        if (!given.fesd()) {
            throw new ModelException(
                    KeyPath.of("optimal_control", "fesd"),
                    "contacts need fesd = true: equal elements cannot place an impact");
        }
        if (given.scheme() != Discretization.Scheme.RADAU_IIA) {
            throw new ModelException(
                    KeyPath.of("optimal_control", "scheme"),
                    "contacts need scheme = \"radau-iia\": Gauss-Legendre does not keep a contact closed at the end of an element");
        }
        checkStart(problem);
        SwitchedSystem system = problem.system().watching(problem.formulas());
        return system == problem.system() ? problem : ControlProblem.of(system);
    }

    private static void checkStart(ControlProblem problem) {
        for (State state : problem.system().model().states()) {
            double initial = state.initial().value();
            if (initial < state.min() || initial > state.max()) {
                throw new ModelException(
                        KeyPath.of("states", state.name()),
                        "'" + state.name() + "' starts outside its bounds, so no motion can keep them");
            }
        }
    }

    /** The same for a start behind a surface, which takes the problem's scales to tell from rounding. */
    static void checkGaps(Setting setting) {
        double[] values = setting.switches.atSample(setting.problem.initialState(), 0);
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (values[3 * c] < -Sequence.ROUNDING * setting.scales.length) {
                throw new ModelException(
                        KeyPath.of("mechanics", "contacts"),
                        "the gap of '" + setting.equations.contact(c).name() + "' is " + Figures.number(values[3 * c])
                                + " at the start, and must not be negative");
            }
        }
    }
}
