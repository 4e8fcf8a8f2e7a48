package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.UnknownSolver;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Recent;
import org.switchbench.simulate.numerics.Precision;

/** The {@link ModeEquations} compiled, for one thread. */
@API(status = INTERNAL)
public final class Kernels {
    private static final int KEPT = 8;

    private static final Recent<List<List<Expr>>, Kernels> RECENT = new Recent<>(KEPT);

    public final ModeEquations equations;

    /** Three prefixes of the outputs: the levels; those and the flow; everything. */
    final Kernel levels;

    public final Kernel flow;
    public final Kernel full;

    /**
     * The size of each output, from the inputs followed by the sizes of the states, of time and of the unknowns. The rates come twice:
     * with the size of their terms, and last with that of their noise, which is larger near the zero of a root.
     */
    public final Kernel sizes;

    /** μ and e of each contact, then the impact rate. */
    final Kernel coefficients;

    public final SteepFunctions steep;

    /** What {@link RootWidths} reads. */
    final Kernel radicands;

    /** ∂(flow, rates)/∂(y, z). */
    public final SparseKernel jacobian;

    /** ∂rates/∂z. */
    public final SparseKernel coupling;

    /** ∂ψ/∂y. */
    public final SparseKernel normals;

    /** Whether the flow is affine in y with a constant matrix; and whether flow and rates are so in y and z together. */
    public final boolean linearFlow;

    public final boolean linear;
    public final boolean ratesAffineInZ;

    /** Whether ∂flow/∂y is the same in every mode and at all times, so that what decays never grows again. */
    public final boolean constantFlowSlopes;

    private final Map<Integer, IntervalBounds> enclosures = new HashMap<>();
    private final Influence influence;
    private @Nullable SparseKernel tangent;

    /** Parameters and initial values are inputs, so dragging either finds its kernels here. */
    public static Kernels of(ModeEquations equations) {
        List<List<Expr>> key = List.of(equations.inputs, equations.outputs, coefficients(equations.system));
        Kernels known = RECENT.get(key);
        if (known == null) {
            known = new Kernels(equations);
            RECENT.put(key, known);
        }
        return new Kernels(known, equations);
    }

    private Kernels(ModeEquations equations) {
        this.equations = equations;
        KernelLayout layout = equations.layout;
        List<Expr> inputs = equations.inputs;
        List<Expr> outputs = equations.outputs;
        levels = Kernel.compile(inputs, outputs.subList(0, layout.flow));
        flow = Kernel.compile(inputs, outputs.subList(0, layout.rate));
        full = Kernel.compile(inputs, outputs);
        sizes = sizes(equations);
        steep = new SteepFunctions(equations);
        influence = new Influence(equations);
        radicands = Kernel.compile(inputs, RootWidths.outputs(equations));
        coefficients = Kernel.compile(inputs, coefficients(equations.system));

        List<Expr> unknowns = new ArrayList<>(inputs.subList(0, layout.states));
        unknowns.addAll(equations.algebraics());
        jacobian = new SparseKernel(inputs, outputs.subList(layout.flow, layout.outputs), unknowns);
        coupling = new SparseKernel(inputs, outputs.subList(layout.rate, layout.outputs), equations.algebraics());
        normals = new SparseKernel(inputs, outputs.subList(0, layout.switches), inputs.subList(0, layout.states));

        Set<Expr> flowSlopes = jacobian.symbols(layout.states);
        linearFlow = Collections.disjoint(flowSlopes, inputs.subList(0, layout.z));
        constantFlowSlopes = Collections.disjoint(flowSlopes, inputs.subList(0, layout.parameters));
        linear = Collections.disjoint(jacobian.symbols(Integer.MAX_VALUE), inputs.subList(0, layout.clock));
        ratesAffineInZ = Collections.disjoint(coupling.symbols(Integer.MAX_VALUE), equations.algebraics());
    }

    /** The same functions, for another thread. */
    public Kernels copy() {
        return new Kernels(this, equations);
    }

    private Kernels(Kernels other, ModeEquations equations) {
        this.equations = equations;
        levels = other.levels.copy();
        flow = other.flow.copy();
        full = other.full.copy();
        sizes = other.sizes.copy();
        steep = other.steep.copy();
        influence = other.influence;
        radicands = other.radicands.copy();
        coefficients = other.coefficients.copy();
        jacobian = other.jacobian.copy();
        coupling = other.coupling.copy();
        normals = other.normals.copy();
        linearFlow = other.linearFlow;
        linear = other.linear;
        ratesAffineInZ = other.ratesAffineInZ;
        constantFlowSlopes = other.constantFlowSlopes;
    }

    private static Kernel sizes(ModeEquations equations) {
        KernelLayout layout = equations.layout;
        List<Expr> inputs = new ArrayList<>(equations.inputs);
        inputs.addAll(Expr.symbols("size", layout.z + layout.pairs - layout.firstUnknown));
        Map<Expr, Expr> given = new HashMap<>();
        for (int i = 0; i < layout.z; i++) {
            given.put(inputs.get(i), inputs.get(layout.inputs + i));
        }
        for (int pair = 0; pair < layout.pairs; pair++) {
            Expr z = inputs.get(layout.z + pair);
            given.put(z, layout.isSwitch(pair) ? inputs.get(layout.held + pair) : RoundingBounds.abs(z));
        }
        List<Expr> sizes = sizes(equations, given, RootWidths.RESOLVED, inputs);
        // A rate is zero below Precision.DEPENDENT of its size, which must not make more of a root's noise than it is.
        double share = RootWidths.RESOLVED * Precision.VIOLATION * Precision.EPSILON / Precision.DEPENDENT;
        List<Expr> terms = equations.roots.all.isEmpty() ? sizes : sizes(equations, given, share, inputs);
        return Kernel.compile(
                inputs,
                Lists.join(
                        sizes.subList(0, layout.rate),
                        terms.subList(layout.rate, layout.outputs),
                        sizes.subList(layout.rate, layout.outputs)));
    }

    /** An unknown is as uncertain as its equation makes it, so in that equation it has only its own rounding. */
    private static List<Expr> sizes(ModeEquations equations, Map<Expr, Expr> given, double share, List<Expr> inputs) {
        KernelLayout layout = equations.layout;
        Map<Expr, Expr> known = equations.roots.withSizes(given, share);
        int own = layout.rate + layout.firstUnknown;
        List<Expr> ofEquations = RoundingBounds.of(equations.outputs.subList(own, layout.outputs), known);
        for (int pair = layout.firstUnknown; pair < layout.pairs; pair++) {
            known.merge(
                    inputs.get(layout.z + pair),
                    inputs.get(layout.inputs + layout.z + pair - layout.firstUnknown),
                    Expr::plus);
        }
        return Lists.join(RoundingBounds.of(equations.outputs.subList(0, own), known), ofEquations);
    }

    private static List<Expr> coefficients(SwitchedSystem system) {
        List<Expr> list = new ArrayList<>();
        for (MechanicalSystem.Contact contact : system.contacts()) {
            list.add(contact.tangent() == null ? Expr.ZERO : contact.friction());
            list.add(contact.restitution());
        }
        list.add(system.mechanics() == null ? Expr.ONE : system.mechanics().impactRate());
        return list;
    }

    /** Whether a switch's rate reads no z but its own α, and that linearly. */
    public boolean standsAlone(int pair) {
        int entry = coupling.starts[pair];
        int entries = coupling.starts[pair + 1] - entry;
        return ratesAffineInZ
                && equations.roots.all.isEmpty()
                && !equations.nested[pair]
                && (entries == 0 || (entries == 1 && coupling.columns[entry] == pair));
    }

    /** The states that can move a pair's levels, its rate or its z, also by way of other z. */
    public BitSet statesBehind(int pair) {
        return influence.on(pair);
    }

    public IntervalBounds enclosure(int level) {
        IntervalBounds known = enclosures.get(level);
        if (known == null) {
            known = new IntervalBounds(List.of(equations.outputs.get(level)), equations.inputs);
            enclosures.put(level, known);
        }
        return known;
    }

    /** ∂(outputs, then each contact's e)/∂inputs, compiled at first use. */
    public SparseKernel tangent() {
        if (tangent == null) {
            List<Expr> outputs = new ArrayList<>(equations.outputs);
            equations.system.contacts().forEach(contact -> outputs.add(contact.restitution()));
            tangent = derivatives(outputs);
        }
        return tangent;
    }

    /** ∂outputs/∂inputs. The inputs that tell the mode are constant. */
    public SparseKernel derivatives(List<Expr> outputs) {
        List<Expr> variables = new ArrayList<>(equations.inputs);
        Collections.fill(
                variables.subList(equations.layout.clock, equations.layout.parameters), Expr.symbol("unused#"));
        return new SparseKernel(equations.inputs, outputs, variables);
    }

    public UnknownSolver unknownSolver() {
        return new UnknownSolver(equations.inputs, equations.system.unknowns(), equations.residuals);
    }
}
