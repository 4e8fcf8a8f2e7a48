package org.switchbench.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Kernel;
import org.switchbench.plane.Equilibrium.Stability;

/** Tells whether a root of a mode's equations is a state of rest of the system, and how stable it is. */
final class Verdicts {
    /**
     * A multiple root is found to about the square root of the precision. A verdict must therefore hold at this share
     * of the scales to either side, and a surface that passes this close is touched.
     */
    static final double DOUBT = 1e-6;

    /** Fields that agree to this share of their size are one field. */
    private static final double SAME = 1e-9;

    /** All sides of this many touched surfaces are compared. */
    private static final int MOST_TOUCHED = 6;

    private final Plane plane;
    private final Equations equations;
    private final Kernel levelKernel;
    private final Kernel rateKernel;
    private final @Nullable Unknowns unknowns;

    /** {@code singular} tells that the root may be one of a continuum. */
    record Verdict(Stability stability, String type, boolean singular) {
        static Verdict undecided(String why) {
            return new Verdict(Stability.UNDECIDED, why, false);
        }
    }

    Verdicts(Plane plane) {
        this.plane = plane;
        equations = plane.equations();
        levelKernel = equations.levelKernel.copy();
        rateKernel = equations.rateKernel.copy();
        unknowns = Unknowns.of(plane);
    }

    /** Nothing if the root lies outside the mode in which it was sought. */
    Optional<Verdict> judge(Rest rest, double[] root) {
        List<double[]> around = new ArrayList<>();
        for (int i = 0; i < rest.states; i++) {
            around.add(rest.moved(root, i, DOUBT));
            around.add(rest.moved(root, i, -DOUBT));
        }
        double[] levels = levels(root);
        List<double[]> nearby = around.stream().map(this::levels).toList();
        int[] signs = new int[plane.system().switches().size()];
        List<Integer> touched = new ArrayList<>();
        for (int j = 0; j < signs.length; j++) {
            int function = j;
            double alpha = root[equations.firstAlpha + j];
            if (rest.surfaces.contains(j)) {
                if (!(alpha > DOUBT && alpha < 1 - DOUBT)) {
                    return Optional.empty();
                }
            } else if (nearby.stream()
                    .anyMatch(values -> Math.signum(values[function]) != Math.signum(levels[function]))) {
                touched.add(j);
            } else if (alpha == 1 ? levels[j] > 0 : levels[j] < 0) {
                signs[j] = alpha == 1 ? 1 : -1;
            } else {
                return Optional.empty();
            }
        }
        if (plane.system().undefinedAt(signs).isPresent() || !clearOfContacts(root)) {
            return Optional.empty();
        }
        Verdict verdict = rest.surfaces.size() > 1
                ? new Verdict(Stability.UNDECIDED, "at a corner", true)
                : linear(rest, root, around);
        return Optional.of(verdict.singular || smooth(touched, around) ? verdict : Verdict.undecided("on a boundary"));
    }

    private double[] levels(double[] inputs) {
        double[] levels = new double[equations.levels.size()];
        levelKernel.evaluate(inputs, levels);
        return levels;
    }

    private boolean clearOfContacts(double[] root) {
        return plane.system().contacts().stream()
                .allMatch(contact ->
                        Evaluator.evaluate(contact.gap(), symbol -> root[equations.inputs.indexOf(symbol)]) > 0);
    }

    /** Whether the field is the same on all sides of the touched surfaces. */
    private boolean smooth(List<Integer> touched, List<double[]> around) {
        if (touched.size() > MOST_TOUCHED) {
            return false;
        }
        double[] own = new double[plane.time()];
        double[] other = new double[plane.time()];
        for (double[] point : around) {
            rates(point, own);
            double[] inputs = point.clone();
            for (int sides = 0; sides < 1 << touched.size(); sides++) {
                for (int k = 0; k < touched.size(); k++) {
                    inputs[equations.firstAlpha + touched.get(k)] = (sides >> k) & 1;
                }
                rates(inputs, other);
                if (!IntStream.range(0, own.length)
                        .allMatch(i -> Math.abs(own[i] - other[i]) <= SAME * Math.abs(own[i]))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void rates(double[] inputs, double[] into) {
        double[] solved = inputs.clone();
        if (unknowns != null) {
            unknowns.solve(solved);
        }
        rateKernel.evaluate(solved, into);
    }

    private Verdict linear(Rest rest, double[] root, List<double[]> around) {
        double[][] rows = rest.linearise(root);
        int across = rest.surfaces.isEmpty() ? 0 : across(rest, root, rows);
        if (!rest.surfaces.isEmpty() && across == 0) {
            return new Verdict(Stability.UNDECIDED, "where both fields touch the surface", true);
        }
        Spectrum spectrum = Spectrum.of(rows, rest.states);
        if (!around.stream().allMatch(point -> spectrum.agrees(Spectrum.of(rest.linearise(point), rest.states)))) {
            return spectrum.spirals() && rest.states == 2
                    ? Verdict.undecided("with a centre's linearisation")
                    : new Verdict(Stability.UNDECIDED, "with a neutral direction", true);
        }
        boolean inwards = spectrum.inwards() > 0 || across < 0;
        boolean outwards = spectrum.outwards() > 0 || across > 0;
        if (inwards && outwards) {
            return new Verdict(Stability.SADDLE, spectrum.spirals() ? "saddle-focus" : "saddle", false);
        }
        return new Verdict(
                inwards ? Stability.STABLE : Stability.UNSTABLE, spectrum.spirals() ? "focus" : "node", false);
    }

    /** −1 if the surface attracts from both sides, +1 if it repels, and 0 if that is not clear. */
    private int across(Rest rest, double[] root, double[][] rows) {
        double sign = Math.signum(Spectrum.grip(rows, rest.states));
        for (int alpha = 0; alpha <= 1; alpha++) {
            double[] side = root.clone();
            side[equations.firstAlpha + rest.surfaces.get(0)] = alpha;
            double[][] there = rest.linearise(side);
            double rise = 0;
            double slope = 0;
            double speed = 0;
            for (int i = 0; i < rest.states; i++) {
                rise += there[rest.states][i] * there[i][there.length];
                slope += Math.abs(there[rest.states][i]);
                speed += Math.abs(there[i][there.length]);
            }
            if (!(sign * (2 * alpha - 1) * rise > DOUBT * slope * speed)) {
                return 0;
            }
        }
        return (int) sign;
    }
}
