package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;

/** Evaluates some of the model's expressions at numbers. Threads may share it. */
final class Gauge {
    private final Equations equations;
    private final Kernel kernel;
    private final int outputs;

    Gauge(Equations equations, List<Expr> expressions) {
        this.equations = equations;
        kernel = Kernel.compile(Equations.arguments(equations.symbols), equations.at(equations.symbols, expressions));
        outputs = expressions.size();
    }

    /** Each contact's gap, normal velocity and tangential velocity in turn, then the model's own ψ. */
    static Gauge ofSwitches(Equations equations) {
        List<Expr> functions = new ArrayList<>();
        for (int c = 0; c < equations.contacts; c++) {
            functions.add(equations.contact(c).gap());
            functions.add(equations.contact(c).normal().velocity());
            functions.add(equations.rough(c) ? equations.tangent(c).velocity() : Expr.ZERO);
        }
        functions.addAll(equations.system.psis());
        return new Gauge(equations, functions);
    }

    /** A sample holds the states and may go on with the α; what it or the controls leave out is zero. */
    synchronized double[] at(double[] sample, double time, double... controls) {
        int states = equations.states;
        double[] in =
                Arrays.copyOf(Arrays.copyOf(sample, states), states + 1 + equations.controls + equations.switches);
        in[states] = time;
        System.arraycopy(controls, 0, in, states + 1, controls.length);
        int alphas = Math.min(equations.switches, sample.length - states);
        System.arraycopy(sample, states, in, states + 1 + equations.controls, alphas);
        double[] out = new double[outputs];
        kernel.evaluate(in, out);
        return out;
    }
}
