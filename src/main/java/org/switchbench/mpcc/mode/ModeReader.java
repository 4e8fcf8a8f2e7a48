package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Span;

/** Reads the active set off a relaxed solution. */
@API(status = INTERNAL)
public final class ModeReader {
    /** Where α has no direct grip on ψ̇, it counts as moving ψ by this share of its size in one element. */
    private static final double LEAST_GRIP = 1e-2;

    /** A start this near a surface, as a share of ψ's size, is on it. */
    private static final double ON_SURFACE = 1e-10;

    /** A ψ that changes its sign in an element crosses there if it moves by this share of what α could move it. */
    private static final double CROSSING = 0.5;

    private final Dynamics dynamics;
    private final SurfaceContinuity continuity;
    private final Path path;
    private final int functions;

    public ModeReader(Dynamics dynamics, Path path) {
        this.dynamics = dynamics;
        this.path = path;
        continuity = dynamics.continuity();
        functions = dynamics.functions();
    }

    /** The path with its sides decided, on the elements that it has. */
    public Path decided() {
        return path.map(this::decided);
    }

    private Span decided(Span span) {
        return new Span(span.interval(), span.planned(), Lists.map(span.elements(), element -> decide(span, element)));
    }

    /** The path laid out for a solve on its active set, without the phases below a share of their span. */
    Path phased(double shortest) {
        Path decided = decided();
        if (!dynamics.discretization().fesd()) {
            return decided;
        }
        return decided.map(span -> {
            List<Phase> kept = Phase.without(phases(span), shortest);
            boolean asFound = !dynamics.discretization().equilibration() && kept.equals(span.phases());
            return asFound ? span : span.relaid(path.tableau(), kept, span.planned());
        });
    }

    private List<Phase> phases(Span decided) {
        List<Phase> phases = new ArrayList<>();
        for (Element element : decided.elements()) {
            phases.addAll(phases(decided, element));
        }
        return Phase.joined(phases);
    }

    /** An element whose ψ is zero on average looks like sliding, but may hold a crossing. */
    private List<Phase> phases(Span span, Element element) {
        List<Integer> mode = element.mode();
        int j = mode.indexOf(0);
        if (j >= 0 && j == mode.lastIndexOf(0) && element.length() > 0) {
            double[] first = dynamics.surfaces().atFirst(path, span, element);
            double last = dynamics.surfaces().atLast(path, span, element)[j];
            double grip = Math.abs(first[functions + j]) * element.length();
            if (first[j] * last < 0 && Math.abs(last - first[j]) > CROSSING * grip) {
                double share = first[j] / (first[j] - last);
                return List.of(
                        new Phase(with(mode, j, first[j]), share * element.length()),
                        new Phase(with(mode, j, last), (1 - share) * element.length()));
            }
        }
        return List.of(new Phase(mode, element.length()));
    }

    private static List<Integer> with(List<Integer> mode, int function, double psi) {
        List<Integer> sides = new ArrayList<>(mode);
        sides.set(function, psi > 0 ? 1 : -1);
        return List.copyOf(sides);
    }

    private Element decide(Span span, Element element) {
        int stages = element.tableau().stages();
        double usual = span.length() / span.elements().size();
        double[][] surfaces = new double[stages][];
        for (int i = 0; i < stages; i++) {
            surfaces[i] = dynamics.surfaces().atStage(path, span, element, i);
        }
        if (dynamics.discretization().fesd()) {
            return element.with(
                    Collections.nCopies(stages, sides(mean(surfaces), mean(element.alphas()), usual)), element.touch());
        }
        return element.with(
                Lists.tabulate(stages, i -> sides(surfaces[i], element.alphas()[i], usual)), element.touch());
    }

    private static double[] mean(double[][] rows) {
        double[] mean = new double[rows[0].length];
        for (double[] row : rows) {
            for (int j = 0; j < mean.length; j++) {
                mean[j] += row[j] / rows.length;
            }
        }
        return mean;
    }

    /** A side holds if ψ is further from zero than α's distance from that side's value could move it in one element. */
    private List<Integer> sides(double[] surfaces, double[] alphas, double usualLength) {
        List<Integer> sides = new ArrayList<>();
        for (int j = 0; j < functions; j++) {
            double psi = surfaces[j];
            double grip = Math.min(1, Math.max(LEAST_GRIP, Math.abs(surfaces[functions + j]) * usualLength));
            if (!continuity.canSlide(j)) {
                boolean kink = dynamics.system().switches().get(j).kink();
                sides.add(psi + (kink ? 0 : grip * (2 * alphas[j] - 1)) >= 0 ? 1 : -1);
            } else {
                sides.add(psi > grip * (1 - alphas[j]) ? 1 : -psi > grip * alphas[j] ? -1 : 0);
            }
        }
        return List.copyOf(sides);
    }

    /** Whether the motion starts off all surfaces, and slides on none. */
    public boolean onlyCrosses() {
        for (Span span : path.spans()) {
            for (Phase phase : phases(decided(span))) {
                if (phase.mode().contains(0)) {
                    return false;
                }
            }
        }
        return Arrays.stream(atStart(), 0, functions).allMatch(psi -> Math.abs(psi) > ON_SURFACE);
    }

    private double[] atStart() {
        double[] alphas = path.spans().get(0).elements().get(0).alphas()[0];
        return dynamics.surfaces().at(dynamics.start().state(), path.controls()[0], alphas, path.origin());
    }

    private int sideAtStart(int j, double[] psi, Element element) {
        int side = element.mode().get(j);
        if (!continuity.knownAtStart(j)) {
            return side;
        }
        if (Math.abs(psi[j]) > ON_SURFACE && !dynamics.start().sliding().contains(j)) {
            return (int) Math.signum(psi[j]);
        }
        // Sticking that ends before the first stage point leaves no trace in a relaxed solution.
        double alpha = element.alphas()[0][j];
        if (side != 0 && continuity.canSlide(j) && dynamics.pushesBack(psi, j, alpha, side)) {
            return dynamics.pushesBack(psi, j, alpha, -side) ? 0 : -side;
        }
        return side;
    }

    /** Puts a short phase in front if the motion cannot start in the first one's mode. */
    public Path startingRight() {
        Span first = path.spans().get(0);
        Element element = first.elements().get(0);
        double[] psi = atStart();
        List<Integer> mode = Lists.tabulate(functions, j -> sideAtStart(j, psi, element));
        if (mode.equals(element.mode())) {
            return path;
        }
        List<Phase> phases = new ArrayList<>(first.phases());
        phases.add(0, new Phase(mode, Rearrangement.SEED * first.length()));
        List<Span> spans = new ArrayList<>(path.spans());
        spans.set(0, first.relaid(path.tableau(), phases, first.planned()));
        return path.with(spans);
    }
}
