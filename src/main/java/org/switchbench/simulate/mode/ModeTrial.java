package org.switchbench.simulate.mode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.numerics.Precision;

/** Judges whether an assignment of sides can start at a point, as far as the levels and their rates can tell. */
final class ModeTrial {
    /** What a mode may get away with. A later one is tried only when the earlier ones admit no mode. */
    enum Leniency {
        STRICT(256 * Precision.EPSILON),
        /** Signs that are wrong by so little that only an element can tell. */
        LOOSE(1e-7),
        /** Staying on a surface that repels. */
        REPELLING(1e-7),
        /** An impact at no normal speed, which resolves Painlevé's paradox. */
        TANGENTIAL_IMPACT(1e-7);

        final double tolerance;

        Leniency(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    /** Where the last assignment was judged, with its z. */
    final KernelPoint point;

    /** Why the last assignment with the right signs had no finite equations, if so. */
    @Nullable
    String undefined;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final KernelLayout layout;
    private final ZeroBands bands;
    private final HeldSolver solver;
    private final boolean[] resting;
    private int[] trusted = new int[0];

    ModeTrial(ElementSolver elementSolver, ZeroBands bands) {
        this.elementSolver = elementSolver;
        this.bands = bands;
        field = elementSolver.field;
        layout = field.layout;
        solver = new HeldSolver(elementSolver);
        point = new KernelPoint(layout);
        resting = new boolean[layout.pairs];
    }

    SideSearch.Verdict judge(byte[] sides, KernelPoint here, Leniency leniency) {
        point.set(here);
        field.impose(sides, point);
        int[] held = held(sides);
        solver.seed(point, held, 0, here);
        SideSearch.Verdict first = signs(sides, held.length == 0);
        if (!first.accepted()) {
            return first;
        }
        first = solved(sides, held, leniency);
        for (int start = 1; !first.accepted() && solver.hasStart(start, held); start++) {
            solver.seed(point, held, start, here);
            SideSearch.Verdict other = solved(sides, held, leniency);
            first = other.accepted() ? other : first;
        }
        return first;
    }

    private static int[] held(byte[] sides) {
        int[] held = new int[sides.length];
        int count = 0;
        for (int pair = 0; pair < sides.length; pair++) {
            if (sides[pair] == Side.HELD) {
                held[count++] = pair;
            }
        }
        return Arrays.copyOf(held, count);
    }

    /** Switches that have attracted the trajectory so far need no proof that they attract. */
    void trust(byte[] sides) {
        trusted = layout.contacts == 0 ? held(sides) : new int[0];
    }

    /** The mode that was just accepted. */
    ActiveSet accepted(byte[] sides) {
        return GuardList.activeSet(field, sides, solver.basis, resting.clone(), bands, point);
    }

    /** Whether a held switch of the last mode takes both of its sides to stay on its surface. */
    boolean slides(int pair) {
        return solver.basis.hasColumn(pair) && Math.abs(point.in[layout.z + pair] - 0.5) < 0.5 - Precision.DEPENDENT;
    }

    boolean isResting(int pair) {
        return resting[pair];
    }

    /** Checks the sides that the levels decide. A nested level counts only once the α in it are known. */
    private SideSearch.Verdict signs(byte[] sides, boolean nested) {
        SideSearch.Verdict verdict = new SideSearch.Verdict(sides);
        byte previous = Side.HELD;
        for (int pair = 0; pair < layout.pairs; pair++) {
            boolean known = !field.equations.nested[pair] || verdict.accepted();
            byte required = known ? bands.required(pair, point, previous == Side.POSITIVE) : sides[pair];
            if (field.equations.nested[pair] && !nested && sides[pair] != Side.HELD) {
                required = sides[pair];
            }
            if (required == ZeroBands.UNDECIDED) {
                verdict.undecided.set(pair);
                boolean undefined = Double.isNaN(point.out[pair]);
                required = sides[pair] == Side.IDLE
                        ? Side.HELD
                        : undefined && !Side.isSigned(sides[pair]) ? Side.NEGATIVE : sides[pair];
            }
            if (required != sides[pair]) {
                verdict.demand(pair, required);
            }
            previous = required;
        }
        return verdict;
    }

    private SideSearch.Verdict solved(byte[] sides, int[] held, Leniency leniency) {
        boolean converged = solver.solve(point, held);
        SideSearch.Verdict verdict = signs(sides, true);
        if (layout.unknowns > 0
                && ((solver.lost && !converged)
                        || !IntStream.range(layout.firstUnknown, layout.pairs).allMatch(solver.basis::hasRow))) {
            undefined = "the algebraic equations for " + field.equations.unknownNames()
                    + " are singular here, or have no solution that could be found; check them, and try another guess";
            solver.lost = true;
            verdict.refuse();
        }
        if (!verdict.accepted()) {
            return verdict;
        }
        boolean mustAttract = leniency.compareTo(Leniency.REPELLING) < 0 && !Arrays.equals(held, trusted);
        int repelling = converged && mustAttract ? elementSolver.coupling.repelling(solver.basis) : -1;
        if (repelling >= 0) {
            verdict.suggest(repelling, Side.POSITIVE, Side.NEGATIVE);
        }
        for (int pair = 0; pair < layout.firstUnknown; pair++) {
            resting[pair] = false;
            if (sides[pair] == Side.TIED) {
                checkTied(pair, verdict);
            } else if (sides[pair] == Side.HELD && pair != repelling) {
                checkHeld(pair, verdict, leniency.tolerance);
            } else if (sides[pair] != Side.HELD && verdict.undecided.get(pair)) {
                checkLeaving(pair, sides[pair], verdict, leniency);
            }
        }
        String cause = field.undefinedAt(point);
        if (cause != null || !converged) {
            undefined = cause != null ? cause : undefined;
            verdict.refuse();
        }
        return verdict;
    }

    private void checkTied(int pair, SideSearch.Verdict verdict) {
        double rate = point.out[layout.rate + pair];
        if (!(Math.abs(rate) <= Precision.DEPENDENT * elementSolver.rounding.size[layout.rate + pair])) {
            verdict.suggest(pair, Side.of(rate), Side.HELD);
        }
    }

    void findUnknowns(KernelPoint here) {
        solver.findUnknowns(here);
    }

    private void checkHeld(int pair, SideSearch.Verdict verdict, double tolerance) {
        double z = point.in[layout.z + pair];
        double slack = tolerance * elementSolver.coupling.size(pair);
        double rate = point.out[layout.rate + pair];
        byte side = Side.HELD;
        if (!solver.basis.hasRow(pair)
                && Math.abs(rate) > Precision.DEPENDENT * elementSolver.rounding.size[layout.rate + pair]) {
            side = Side.of(rate);
        } else if (layout.isSwitch(pair)) {
            side = Math.abs(z - 0.5) > 0.5 + slack ? Side.of(z - 0.5) : side;
        } else if (layout.isNormal(pair)) {
            side = z < -slack ? Side.POSITIVE : side;
        } else {
            double normal =
                    Math.max(0, point.in[layout.z + pair - 1]) + tolerance * elementSolver.coupling.size(pair - 1);
            side = Math.abs(z) > field.friction(layout.contact(pair)) * normal + slack ? Side.of(-z) : side;
        }
        if (side != Side.HELD) {
            verdict.suggest(pair, side, Side.opposite(side));
        }
    }

    private void checkLeaving(int pair, byte side, SideSearch.Verdict verdict, Leniency leniency) {
        double rate = side * point.out[layout.rate + pair];
        double size = elementSolver.rounding.size[layout.rate + pair];
        boolean impact = layout.isNormal(pair) && side == Side.NEGATIVE;
        if (rate < -leniency.tolerance * size || (impact && leniency != Leniency.TANGENTIAL_IMPACT)) {
            verdict.suggest(pair, Side.HELD, Side.opposite(side));
        }
        resting[pair] = !impact && rate <= Precision.DEPENDENT * size;
    }
}
