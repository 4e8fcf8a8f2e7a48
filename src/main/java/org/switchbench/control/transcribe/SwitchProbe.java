package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Span;

/** Reads what is zero at a switch, in the model's units. Threads may share it. */
@API(status = INTERNAL)
public final class SwitchProbe {
    /** The model's own ψ, then each contact's gap, normal velocity and tangential velocity in turn. */
    public record Values(double[] all, int functions) {
        public double psi(int function) {
            return all[function];
        }

        public double gap(int contact) {
            return all[functions + 3 * contact];
        }

        public double normalVelocity(int contact) {
            return all[functions + 3 * contact + 1];
        }

        /** Zero without friction. */
        public double slip(int contact) {
            return all[functions + 3 * contact + 2];
        }
    }

    private final Probe probe;
    private final int functions;
    private final double[] noControls;

    public SwitchProbe(SwitchedSystem system) {
        List<Expr> outputs = new ArrayList<>(system.psis());
        for (MechanicalSystem.Contact contact : system.contacts()) {
            Collections.addAll(
                    outputs,
                    contact.gap(),
                    contact.normal().velocity(),
                    contact.tangent() == null ? Expr.ZERO : contact.tangent().velocity());
        }
        probe = new Probe(system, system.parameterValues(), outputs);
        functions = system.switches().size();
        noControls = new double[system.controls().size()];
    }

    /** For a system whose ψ read no control. */
    public synchronized Values at(double[] state, double[] alphas, double time) {
        return new Values(probe.at(state, noControls, alphas, time), functions);
    }

    synchronized Values atStage(Path path, Span span, Element element, int stage) {
        return new Values(probe.atStage(path, span, element, stage), functions);
    }
}
