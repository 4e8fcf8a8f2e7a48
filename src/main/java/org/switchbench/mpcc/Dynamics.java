package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Derivatives;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.model.Discretization;
import org.switchbench.mpcc.mode.SurfaceContinuity;
import org.switchbench.mpcc.program.Program;

/** A switched system made ready for transcription: scaled, and with a probe of its surfaces. It serves one thread. */
public final class Dynamics {
    /**
     * The initial state.
     *
     * @param sliding the surfaces that it has been sliding on, and so is on whatever drift has left of their ψ
     */
    public record Start(double[] state, Set<Integer> sliding) {}

    /** A ψ̇ below this share of α's grip on it runs along the surface. */
    private static final double GRAZING = 1e-3;

    private final SwitchedSystem system;
    private final Discretization discretization;
    private final Scales scales;
    private final Start start;
    private final List<Expr> inverseScales;
    private final List<Expr> psiFactors;
    private final SwitchedSystem scaled;
    private final List<Expr> symbols;
    private final double[] values;
    private final Probe surfaces;
    private final SurfaceContinuity continuity;
    private final boolean readsTime;

    /** The size of each ψ is how much it varies around the guess. */
    public Dynamics(
            SwitchedSystem system,
            Discretization discretization,
            double[] parameters,
            Start start,
            Scales scales,
            Path guess) {
        this.system = system;
        this.discretization = discretization;
        this.scales = scales;
        this.start = start;
        continuity = new SurfaceContinuity(system);
        readsTime = Graph.symbols(Lists.join(system.rates(), system.psis())).contains(system.time());
        inverseScales = Expr.symbols("1/scale", system.states().size());
        psiFactors = Expr.symbols("1/ψ scale", system.switches().size());
        scaled = system.withPsis(
                Lists.tabulate(psiFactors.size(), j -> system.psis().get(j).times(psiFactors.get(j))));
        symbols = Lists.join(system.parameters(), inverseScales, psiFactors);
        double[] psiSizes = new Probe(system, parameters, system.psis()).variation(guess, scales, true);
        values = Arrays.copyOf(parameters, symbols.size());
        int next = parameters.length;
        for (double size : scales.states()) {
            values[next++] = 1 / size;
        }
        for (double size : psiSizes) {
            values[next++] = 1 / Scales.round(size);
        }
        surfaces = probe(Lists.join(scaled.psis(), grips(scaled), drifts(scaled)));
    }

    /** ∂ψ̇_j/∂α_j = ∇ψ_j · ∂f/∂α_j: how firmly each α can hold the motion on its surface. */
    private static List<Expr> grips(SwitchedSystem system) {
        return Lists.map(
                system.switches(),
                function -> Derivatives.directional(
                                List.of(function.psi()),
                                system.states(),
                                Derivatives.directional(system.rates(), List.of(function.alpha()), List.of(Expr.ONE)))
                        .get(0));
    }

    /** ψ̇ = ∇ψ · f + ∂ψ/∂t. */
    private static List<Expr> drifts(SwitchedSystem system) {
        return Derivatives.directional(
                system.psis(),
                Lists.join(system.states(), List.of(system.time())),
                Lists.join(system.rates(), List.of(Expr.ONE)));
    }

    /**
     * Whether the field of a side carries a state on a surface back into it, so that the motion cannot start on that side.
     *
     * @param values of {@link #surfaces} there, with this function's α as given
     */
    @API(status = INTERNAL)
    public boolean pushesBack(double[] values, int function, double alpha, int side) {
        double grip = values[functions() + function];
        double drift = values[2 * functions() + function] + grip * ((side > 0 ? 1 : 0) - alpha);
        return side * drift < -GRAZING * Math.abs(grip);
    }

    public SwitchedSystem system() {
        return system;
    }

    public Discretization discretization() {
        return discretization;
    }

    public Scales scales() {
        return scales;
    }

    @API(status = INTERNAL)
    public Start start() {
        return start;
    }

    boolean readsTime() {
        return readsTime;
    }

    @API(status = INTERNAL)
    public SurfaceContinuity continuity() {
        return continuity;
    }

    /** The system with each ψ divided by its size. */
    @API(status = INTERNAL)
    public SwitchedSystem scaled() {
        return scaled;
    }

    /** An expression in the units of a state, made dimensionless. */
    Expr perScale(Expr value, int state) {
        return value.times(inverseScales.get(state));
    }

    @API(status = INTERNAL)
    public int functions() {
        return psiFactors.size();
    }

    /** Gives each scaled ψ, then each one's ∂ψ̇/∂α, and then each ψ̇. */
    @API(status = INTERNAL)
    public Probe surfaces() {
        return surfaces;
    }

    @API(status = INTERNAL)
    public Probe probe(List<Expr> outputs) {
        return new Probe(system, symbols, values, outputs);
    }

    void setParameters(Program program) {
        for (int i = 0; i < values.length; i++) {
            program.set(symbols.get(i), values[i]);
        }
    }
}
