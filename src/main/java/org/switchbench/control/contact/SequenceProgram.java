package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.switchbench.control.contact.ElementBlocks.Quantity;
import org.switchbench.fesd.Tableau;
import org.switchbench.model.OptimalControl;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Program;
import org.switchbench.result.Mode;

/**
 * The smooth program of one sequence of modes. The times of its switches are unknowns, and the elements between two of
 * them are equal, as step equilibration asks.
 */
final class SequenceProgram {
    /** A piece that is this share of an element too long is not yet divided further. */
    private static final double SLACK = 0.1;

    /** A switch moves within one interval, so by a fraction of the unit of time. */
    private static final double TIME_SCALE = 0.2;

    final Skeleton skeleton;
    final Conditions conditions;

    /** The first variable and the first row of each piece, then the totals. */
    final List<int[]> extents = new ArrayList<>();

    private final Setting setting;
    private final Equations equations;
    private final Program program;
    private final ElementBlocks blocks;
    private final Tableau tableau;
    private final List<Piece> pieces;
    private final List<Site> nodes = new ArrayList<>();
    private final List<List<Element>> elements = new ArrayList<>();

    /** The guess must be {@link Sequence#tidy}. Each interval has at least its count of elements. */
    SequenceProgram(Setting setting, Motion guess, Tableau tableau, int[] counts) {
        this.setting = setting;
        this.tableau = tableau;
        equations = setting.equations;
        pieces = guess.pieces();
        skeleton = new Skeleton(setting, guess.times(), guess.controls());
        program = skeleton.program;
        blocks = new ElementBlocks(setting);
        conditions = new Conditions(skeleton, blocks);
        ModeRules rules = new ModeRules(setting, conditions, tableau, pieces);

        int[] state = skeleton.initialState();
        int[] beforeImpact = state;
        int time = skeleton.zero;
        for (int p = 0; p < pieces.size(); p++) {
            extents.add(new int[] {program.variableCount(), program.rowCount()});
            Piece piece = pieces.get(p);
            int k = piece.interval();
            boolean closesInterval = p + 1 == pieces.size() || pieces.get(p + 1).interval() != k;
            int[] span = {time, piece.impact() ? time : closesInterval ? skeleton.times[k + 1] : switchTime(piece)};
            Site start = new Site(state, span, skeleton.controls[k], alphas(piece, 0, false), 0, 1);
            int count = count(
                    piece,
                    (setting.options.refine() && slips(piece) ? 2 : 1)
                            * counts[k]
                            * piece.duration()
                            / guess.intervalLength());
            elements.add(
                    piece.impact() ? List.of(addImpact(p, start, beforeImpact)) : addElements(piece, start, count));
            rules.apply(p, elements.get(p));
            if (p == 0 || pieces.get(p - 1).interval() != k) {
                skeleton.addOpening(start, k);
            }
            Site end = elements.get(p).get(elements.get(p).size() - 1).end();
            state = end.state();
            time = span[1];
            beforeImpact = piece.impact() ? beforeImpact : state;
            if (!piece.impact() && (span[0] != skeleton.times[k] || !closesInterval)) {
                skeleton.linear(
                        "the order of the switches " + Skeleton.during(k),
                        span,
                        -1 / setting.scales.time,
                        1 / setting.scales.time);
            }
            if (closesInterval) {
                Site node = new Site(state, new int[] {skeleton.times[k], time}, end.controls(), end.alphas(), 1, 1);
                nodes.add(node);
                skeleton.addNode(node, k, setting.options.quadrature() == OptimalControl.Quadrature.NODES ? 1 : 0);
                if (p + 1 == pieces.size()) {
                    skeleton.addEnd(node);
                }
            }
        }
        extents.add(new int[] {program.variableCount(), program.rowCount()});
    }

    /** Friction that follows the normal force can amplify errors fast, so a slip gets twice the elements. */
    private static boolean slips(Piece piece) {
        return piece.mode().contacts().stream().anyMatch(grip -> Sequence.direction(grip) != 0);
    }

    /** A piece keeps the elements that it was solved with if they are about right, since the guess is then exact. */
    private int count(Piece piece, double wanted) {
        int needed = Math.max(1, (int) Math.ceil(wanted - SLACK));
        int own = (piece.samples().length - 1) / tableau.stages();
        return own == needed + 1 && piece.fractions()[1] == tableau.c(0) / own && own < wanted + 1.25 ? own : needed;
    }

    /** Adds a cost on leaving the guess, for each interval's controls and last states. */
    void anchor(double weight) {
        Block pull = setting.block(
                block -> block.addCost(block.variable()
                        .minus(block.constant())
                        .times(block.constant())
                        .pow(2)),
                "anchor");
        double[] guess = program.fromSolver(program.start());
        for (Site node : nodes) {
            int[] variables = Program.join(node.state(), node.controls());
            for (int i = 0; i < variables.length; i++) {
                double scale =
                        i < equations.states ? setting.scales.states[i] : setting.scales.controls[i - equations.states];
                program.place(pull, "", new int[] {variables[i]}, guess[variables[i]], Math.sqrt(weight) / scale);
            }
        }
    }

    private int switchTime(Piece piece) {
        return program.variable(-Skeleton.FREE, Skeleton.FREE, piece.end(), TIME_SCALE * setting.scales.time);
    }

    private int[] alphas(Piece piece, double fraction, boolean atStage) {
        int[] alphas = new int[equations.switches];
        Arrays.setAll(alphas, j -> {
            Mode.Side side = piece.mode().sides().get(j);
            return side == Mode.Side.SLIDING && atStage
                    ? program.variable(0, 1, piece.at(fraction)[equations.states + j], 1)
                    : side == Mode.Side.POSITIVE ? skeleton.one : skeleton.zero;
        });
        return alphas;
    }

    private int[] impulses(Piece piece, double[] sample, double factor) {
        int[] impulses = new int[2 * equations.contacts];
        Arrays.setAll(
                impulses,
                i -> piece.touches(i / 2) && (i % 2 == 0 || equations.rough(i / 2))
                        ? program.variable(
                                -Skeleton.FREE,
                                Skeleton.FREE,
                                factor * sample[setting.force(0) + i],
                                setting.scales.impulse)
                        : skeleton.zero);
        return impulses;
    }

    private List<Element> addElements(Piece piece, Site first, int count) {
        List<Element> added = new ArrayList<>();
        Site start = new Site(first.state(), first.span(), first.controls(), first.alphas(), 0, 1.0 / count);
        for (int e = 0; e < count; e++) {
            List<Site> stages = new ArrayList<>();
            int[][] impulses = new int[tableau.stages()][];
            for (int i = 0; i < tableau.stages(); i++) {
                double fraction = (e + tableau.c(i)) / count;
                double[] sample = piece.at(fraction);
                stages.add(new Site(
                        skeleton.state(sample),
                        start.span(),
                        start.controls(),
                        alphas(piece, fraction, true),
                        fraction,
                        start.share()));
                impulses[i] = impulses(piece, sample, piece.duration() / count);
            }
            Element element = new Element(start, stages, impulses);
            collocate(piece, element);
            added.add(element);
            start = element.end();
        }
        return added;
    }

    private void collocate(Piece piece, Element element) {
        int stages = tableau.stages();
        int[] shifts = new int[equations.contacts];
        Arrays.setAll(
                shifts, c -> piece.touches(c) ? program.variable(-Skeleton.FREE, Skeleton.FREE, 0, 1) : skeleton.zero);
        boolean integrates = setting.options.quadrature() == OptimalControl.Quadrature.RUNGE_KUTTA;
        for (int i = 0; i < stages; i++) {
            // h v_i = Σ_j A⁻¹_ij (X_j − x₀), with the weights in the order X_i, x₀, the other X_j.
            int[] others = element.start().state();
            double[] weights = new double[stages + 1];
            int next = 2;
            for (int j = 0; j < stages; j++) {
                weights[j == i ? 0 : next++] = tableau.inverse(i, j);
                weights[1] -= tableau.inverse(i, j);
                others = j == i
                        ? others
                        : Program.join(others, element.stages().get(j).state());
            }
            Site site = element.stages().get(i);
            site.place(
                    program,
                    blocks.stage(stages),
                    Skeleton.during(piece.interval()),
                    Program.join(others, element.impulses()[i], shifts),
                    weights);
            if (integrates || !setting.problem.path().isEmpty()) {
                skeleton.addStage(site, piece.interval(), integrates ? tableau.b(i) : 0);
            }
        }
    }

    private Element addImpact(int index, Site start, int[] beforeImpact) {
        Piece phase = pieces.get(index);
        String label = Skeleton.during(phase.interval());
        int[] state = start.state().clone();
        equations.mechanics.velocities().forEach(i -> state[i] = skeleton.state(i, phase.last()[i]));
        Site end = start.at(state, 1);
        int[] impulses = impulses(phase, phase.last(), 1);
        end.place(program, blocks.impact(), label, Program.join(start.state(), impulses));
        Piece next = pieces.get(index + 1);
        conditions.begin(index, phase.interval());
        for (int c = 0; c < equations.contacts; c++) {
            if (!phase.touches(c)) {
                continue;
            }
            if (Impacts.holds(pieces, index, c)) {
                conditions.zero(end, Quantity.NORMAL_VELOCITY, c);
            } else if (!next.impact() || !next.touches(c)) {
                end.place(program, blocks.rebound(c), label, beforeImpact);
            }
        }
        if (!next.impact() && !setting.problem.path().isEmpty()) {
            skeleton.addStage(end, phase.interval(), 0);
        }
        return new Element(start, List.of(end), new int[][] {impulses});
    }

    /** Each piece is sampled at its start and at every stage point. */
    Motion motion(double[] point) {
        double[] values = program.fromSolver(point);
        List<Piece> solved = new ArrayList<>();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            Site start = elements.get(p).get(0).start();
            double[] span = Skeleton.read(values, start.span());
            double h = piece.impact() ? 1 : (span[1] - span[0]) * start.share();
            List<double[]> samples = new ArrayList<>();
            List<Site> sites = new ArrayList<>(List.of(start));
            for (Element element : elements.get(p)) {
                for (int i = 0; i < element.stages().size(); i++) {
                    Site site = element.stages().get(i);
                    double[] sample =
                            Skeleton.read(values, Program.join(site.state(), site.alphas(), element.impulses()[i]));
                    for (int f = setting.force(0); f < sample.length; f++) {
                        sample[f] = h > 0 ? sample[f] / h : 0;
                    }
                    samples.add(sample);
                    sites.add(site);
                }
            }
            double[] first = samples.get(0).clone();
            System.arraycopy(Skeleton.read(values, start.state()), 0, first, 0, equations.states);
            samples.add(0, first);
            solved.add(new Piece(
                    piece.interval(),
                    piece.mode(),
                    piece.impact(),
                    span[0],
                    span[1],
                    sites.stream().mapToDouble(Site::fraction).toArray(),
                    samples.toArray(double[][]::new)));
        }
        return skeleton.motion(values, solved);
    }
}
