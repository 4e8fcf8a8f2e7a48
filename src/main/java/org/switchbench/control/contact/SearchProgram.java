package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;
import org.switchbench.result.Mode;

/** The problem on equal steps, with every contact free to close in every step: a program with complementarities. */
final class SearchProgram {
    /** The first guess of the impulses and multipliers, in their own units. */
    private static final double INSIDE = 0.1;

    private record Products(Placement placement, int row) {}

    final Skeleton skeleton;

    private final Setting setting;
    private final Equations equations;
    private final int steps;
    private final List<Site> sites = new ArrayList<>();
    private final List<int[]> impulses = new ArrayList<>();
    private final List<Products> products = new ArrayList<>();
    private final int[] beyond;

    /** With so many steps in each control interval, and the problem's guess. */
    SearchProgram(Setting setting, int steps, Reformulation form) {
        this.setting = setting;
        this.steps = steps;
        equations = setting.equations;
        int intervals = setting.options.intervals();
        double length = setting.options.horizon().guess() / intervals;
        double[] times = new double[intervals + 1];
        double[][] controls = new double[intervals][];
        Arrays.setAll(times, k -> k * length);
        Arrays.setAll(controls, k -> setting.problem.guessControl((k + 0.5) * length));
        skeleton = new Skeleton(setting, times, controls);
        Program program = skeleton.program;
        program.set(SearchBlocks.PENALTY, 0);
        program.set(Regions.DAMPING, 0);

        SearchBlocks blocks = new SearchBlocks(setting);
        int[] initial = skeleton.initialState();
        int[] state = withNewPositions(initial, setting.problem.initialState(), false);
        for (int step = 0; step < intervals * steps; step++) {
            int k = step / steps;
            int[] alphas = new int[equations.switches];
            Arrays.setAll(alphas, j -> program.variable(0, 1, 0.5, 1));
            int[] span = {skeleton.times[k], skeleton.times[k + 1]};
            Site site = new Site(state, span, skeleton.controls[k], alphas, (step % steps + 0.5) / steps, 1.0 / steps);
            double[] guess = setting.problem.guessState((step + 1) * length / steps);
            state = skeleton.state(guess);
            addStep(blocks, site, state, k, form);
            if (step % steps == steps - 1) {
                skeleton.addNode(site.at(state, 1), k, 0);
            }
        }
        beyond = state;
        sites.get(0)
                .at(initial, 0)
                .place(program, blocks.stagger(), "at the start", sites.get(0).state());
        // The last positions lie beyond the horizon, where no bound holds.
        equations.mechanics.positions().forEach(i -> program.setBounds(beyond[i], -Skeleton.FREE, Skeleton.FREE));
        Site end = sites.get(sites.size() - 1)
                .at(withNewPositions(beyond, setting.problem.guessState(times[intervals]), true), 1);
        end.place(program, blocks.stagger(), "at the end", beyond);
        for (int c = 0; c < equations.contacts; c++) {
            end.place(program, blocks.clear(c), "at the end", new int[0]);
        }
        skeleton.addEnd(end);
    }

    private int[] withNewPositions(int[] state, double[] guess, boolean bounded) {
        int[] changed = state.clone();
        for (int i : equations.mechanics.positions()) {
            changed[i] = bounded
                    ? skeleton.state(i, guess[i])
                    : skeleton.program.variable(-Skeleton.FREE, Skeleton.FREE, guess[i], setting.scales.states[i]);
        }
        return changed;
    }

    private void addStep(SearchBlocks blocks, Site site, int[] next, int interval, Reformulation form) {
        Program program = skeleton.program;
        String label = Skeleton.during(interval);
        double unit = setting.scales.impulse;
        int[] pushes = new int[2 * equations.contacts];
        Arrays.setAll(
                pushes,
                i -> i % 2 == 0 || equations.rough(i / 2)
                        ? program.variable(0, Skeleton.FREE, INSIDE * unit, unit)
                        : skeleton.zero);
        site.place(program, blocks.step(), label, Program.join(next, pushes));
        for (int c = 0; c < equations.contacts; c++) {
            int[] own = Program.join(next, Arrays.copyOfRange(pushes, 2 * c, 2 * c + 2));
            addProducts(
                    site,
                    blocks.contact(c, form),
                    "of " + equations.contact(c).name() + " " + label,
                    own,
                    Regions.unknowns(form, equations.rough(c)));
        }
        if (equations.switches > 0) {
            addProducts(site, blocks.ownSwitches(), label, next, 2 * equations.switches);
        }
        if (!sites.isEmpty() && !setting.problem.path().isEmpty()) {
            skeleton.addStage(site, interval, 0);
        }
        sites.add(site);
        impulses.add(pushes);
    }

    private void addProducts(Site site, Block block, String label, int[] known, int unknowns) {
        int[] added = new int[unknowns];
        Arrays.setAll(added, i -> skeleton.program.variable(0, Skeleton.FREE, INSIDE, 1));
        products.add(new Products(
                site.place(skeleton.program, block, label, Program.join(known, added)), block.rowCount() - 1));
    }

    /** Scholtes' relaxation: bounds the products of each contact in each step. */
    void boundProducts(double sigma) {
        products.forEach(sum -> sum.placement().setBounds(sum.row(), -Skeleton.FREE, sigma));
    }

    /** The largest product, from the values of the program's rows. */
    double complementarity(double[] rows) {
        return products.stream()
                .mapToDouble(sum -> rows[sum.placement().row(sum.row())])
                .max()
                .orElse(0);
    }

    /** One piece for each step, sampled at its start, middle and end. The modes are yet to be read. */
    Motion motion(double[] point) {
        double[] values = skeleton.program.fromSolver(point);
        Mode undecided = new Mode(
                Collections.nCopies(equations.switches, Mode.Side.SLIDING),
                Collections.nCopies(equations.contacts, Mode.Contact.OPEN));
        List<Piece> pieces = new ArrayList<>();
        for (int step = 0; step < sites.size(); step++) {
            Site site = sites.get(step);
            double[] span = Skeleton.read(values, site.span());
            double h = (span[1] - span[0]) / steps;
            double[] from = Skeleton.read(values, site.state());
            double[] to = Skeleton.read(
                    values, step + 1 < sites.size() ? sites.get(step + 1).state() : beyond);
            double[] middle = new double[setting.sampleSize()];
            for (int i = 0; i < from.length; i++) {
                middle[i] = equations.mechanics.positions().contains(i) ? from[i] : (from[i] + to[i]) / 2;
            }
            System.arraycopy(Skeleton.read(values, site.alphas()), 0, middle, from.length, equations.switches);
            double[] pushes = Skeleton.read(values, impulses.get(step));
            for (int c = 0; c < equations.contacts; c++) {
                middle[setting.force(c)] = (pushes[2 * c] + pushes[2 * c + 1]) / h;
                middle[setting.force(c) + 1] = equations.friction(c) * (pushes[2 * c + 1] - pushes[2 * c]) / h;
            }
            double start = span[0] + step % steps * h;
            double[][] samples = {unstaggered(from, h, middle), middle, unstaggered(to, h, middle)};
            pieces.add(new Piece(
                    step / steps,
                    undecided,
                    false,
                    start,
                    step % steps == steps - 1 ? span[1] : start + h,
                    new double[] {0, 0.5, 1},
                    samples));
        }
        return skeleton.motion(values, pieces);
    }

    private double[] unstaggered(double[] state, double h, double[] algebraics) {
        double[] sample = algebraics.clone();
        System.arraycopy(state, 0, sample, 0, state.length);
        for (int k = 0; k < equations.mechanics.positions().size(); k++) {
            sample[equations.mechanics.positions().get(k)] -=
                    h / 2 * state[equations.mechanics.velocities().get(k)];
        }
        return sample;
    }
}
