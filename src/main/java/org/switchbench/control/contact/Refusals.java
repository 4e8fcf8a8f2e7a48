package org.switchbench.control.contact;

import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.model.Discretization;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.State;

/** Refuses by name what cannot be solved correctly together with contacts. */
final class Refusals {

    private Refusals() {}

    static void checkSettings(ControlProblem problem) {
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

        for (State state : problem.system().model().states()) {
            double initial = state.initial().value();
            if (initial < state.min() || initial > state.max()) {
                throw new ModelException(
                        KeyPath.of("states", state.name()),
                        "'" + state.name() + "' starts outside its bounds, so no motion can keep them");
            }
        }
    }

    /** The same for a start behind a surface, which takes the problem's units to tell from rounding. */
    static void checkGaps(Setting setting) {
        SwitchProbe.Values values = setting.switchesAtStart();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (values.gap(c) < -Sequence.ROUNDING * setting.units.length) {
                throw new ModelException(
                        KeyPath.of("mechanics", "contacts"),
                        "the gap of '" + setting.equations.contact(c).name() + "' is " + Figures.number(values.gap(c))
                                + " at the start, and must not be negative");
            }
        }
    }
}
