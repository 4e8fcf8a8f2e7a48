package org.switchbench.simulate.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.element.ActiveSet;
import org.switchbench.simulate.element.ElementSolver;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.equations.KernelLayout;
import org.switchbench.simulate.equations.KernelPoint;
import org.switchbench.simulate.equations.Side;
import org.switchbench.simulate.equations.VectorField;
import org.switchbench.simulate.journal.Halt;

/**
 * Predicts the active set that starts at a point. Levels and rates rule out most; where they cannot tell, as at a
 * tangency, the first element does, and a mode that it refutes is not offered again until the state has moved.
 */
@API(status = INTERNAL)
public final class ModeChooser {
    /** More refuted modes than this at one point mean that none will hold. */
    private static final int MOST_REFUTED = 200;

    /** Remarks on the last choice, which count only if it proves right. */
    public final List<String> remarks = new ArrayList<>();

    final ZeroBands bands;

    private final ElementSolver elementSolver;
    private final VectorField field;
    private final KernelLayout layout;
    private final ModeTrial trial;
    private final ZenoWatch accumulation;
    private final FiniteTimeArrival arrival;
    private final AmbiguityNotes ambiguity;
    private final Set<ByteBuffer> refuted = new HashSet<>();
    private final BitSet suspects = new BitSet();

    /** The ties that an element has broken here. Offering them again would try each subset of them. */
    private final BitSet broken = new BitSet();

    private boolean fresh = true;
    private boolean zeno;

    public ModeChooser(ElementSolver elementSolver) {
        this.elementSolver = elementSolver;
        field = elementSolver.field;
        layout = field.layout;
        bands = new ZeroBands(field);
        trial = new ModeTrial(elementSolver, bands);
        accumulation = new ZenoWatch(field, elementSolver.rounding);
        arrival = new FiniteTimeArrival(elementSolver);
        ambiguity = new AmbiguityNotes(elementSolver, trial);
    }

    /** Says that an element of a mode has been accepted. */
    public void moved(ActiveSet mode) {
        fresh |= !mode.frozen;
        remarks.clear();
        refuted.clear();
        suspects.clear();
        broken.clear();
    }

    /** The mode at the start of a run. The point takes it on. */
    public ActiveSet first(KernelPoint here) {
        Arrays.fill(here.in, layout.z, layout.z + layout.switches, 0.5);
        return anew(here, null);
    }

    /** The mode after the state or the controls have jumped. The point takes it on. */
    public ActiveSet afterJump(KernelPoint here, ActiveSet ended) {
        refuted.clear();
        suspects.clear();
        broken.clear();
        zeno = false;
        trial.trust(new byte[0]);
        here.in[layout.clock] = 1;
        field.roots.follow(here);
        return anew(here, ended);
    }

    private ActiveSet anew(KernelPoint here, @Nullable ActiveSet ended) {
        byte[] guess = new byte[layout.pairs];
        trial.findUnknowns(here);
        for (int pair = 0; pair < layout.switches; pair++) {
            if (pair == 0 || field.equations.nested[pair]) {
                field.evaluateLevels(here);
            }
            here.in[layout.z + pair] = here.out[pair] > 0 ? 1 : here.out[pair] < 0 ? 0 : 0.5;
            here.in[layout.held + pair] = 0;
        }
        field.evaluate(here);
        elementSolver.rounding.measure(here);
        bands.measure(here, elementSolver.rounding, ended == null);
        accumulation.observe(here);
        bands.aim(here, false);
        for (int pair = 0; pair < layout.pairs; pair++) {
            byte required = bands.required(pair, here, pair > 0 && guess[pair - 1] == Side.POSITIVE);
            guess[pair] =
                    required != ZeroBands.UNDECIDED ? required : field.equations.canTie(pair) ? Side.TIED : Side.HELD;
        }
        return choose(here, guess, ended, -1, null);
    }

    /** Whether a switching function is zero at the point of the last choice, as far as can be told. */
    public boolean isZero(int pair, double level) {
        return bands.isZero(pair, level);
    }

    /**
     * The mode after another has ended. The point takes it on.
     *
     * @param fired the guard that reached zero; null at a breakpoint of a signal, or after a stall
     * @param refute whether the mode has shown that it cannot go on from here
     * @param stall what to report if no other can either
     */
    public ActiveSet next(
            KernelPoint here, ActiveSet ended, @Nullable Guard fired, boolean refute, @Nullable String stall) {
        elementSolver.rounding.measure(here);
        bands.measure(here, elementSolver.rounding, fresh);
        bands.inherit(ended, here);
        accumulation.observe(here);
        byte[] guess = ended.sides.clone();
        int accumulating = stall == null ? -1 : accumulation.hurrying(here);
        if (fired != null) {
            guess[fired.pair()] = fired.next();
            suspects.set(fired.pair());
            if (refute && ended.sides[fired.pair()] == Side.TIED) {
                broken.set(fired.pair());
            }
            for (int inner : field.equations.jumps[fired.pair()]) {
                suspects.set(inner);
            }
            if (fired.kind() == Guard.Kind.JUMP) {
                bands.exclude(fired.index());
            } else if (fired.kind() == Guard.Kind.LEVEL && arrive(fired, here, ended, refute)) {
                accumulating = fired.pair();
            }
        }
        zeno = accumulating >= 0;
        if (zeno) {
            accumulation.gather(accumulating, here, bands, guess);
        }
        int arrived = arrival.gather(here, ended, bands, guess);
        if (refute) {
            refuted.add(ByteBuffer.wrap(ended.sides));
        }
        if (field.atBreakpoint(here.time)) {
            field.enterPiece(here.time);
            field.place(here, here.time);
            field.evaluate(here);
            refuted.clear();
            broken.clear();
            fresh = true;
        }
        if (fresh) {
            bands.aim(here, zeno);
        }
        int arriving = fired != null && fired.kind() == Guard.Kind.LEVEL ? fired.pair() : -1;
        trial.trust(zeno ? guess : ended.sides);
        ActiveSet mode = choose(here, guess, ended, arriving, stall);
        if (arrived >= 0 && mode.sides[arrived] == Side.HELD) {
            zeno = true;
            remarks.add("'" + field.equations.name(arrived)
                    + "' reaches sliding of higher order in finite time; the run goes on from there");
        } else if (zeno && (!refute || accumulation.hurrying(here) >= 0)) {
            remarks.add(accumulation.describe(accumulating));
        }
        return mode;
    }

    /** Whether a mode should end although no guard has fired, because it has all but reached sliding of higher order. */
    public boolean hasArrived(KernelPoint here, ActiveSet mode) {
        return arrival.look(here, mode);
    }

    /** Whether the last mode that was chosen starts from the limit of infinitely many switches. */
    public boolean hasHandedOver() {
        return zeno;
    }

    /** Whether a level's return to zero ends an accumulation. */
    private boolean arrive(Guard fired, KernelPoint here, ActiveSet ended, boolean refute) {
        if (!refute) {
            return !ended.frozen && accumulation.arrive(fired, here, elementSolver.noise(fired));
        }
        bands.admit(fired.index(), fired.at(here));
        int slope = field.slopeOf(fired.index());
        // It was rising, and yet no element could see it above zero: the excursion is lost in rounding.
        boolean lost = !ended.frozen && !ended.resting[fired.pair()] && fired.sign() * here.out[slope] > 0;
        if (lost && slope < layout.flow) {
            bands.admit(slope, here.out[slope]);
        }
        return lost;
    }

    private ActiveSet choose(
            KernelPoint here, byte[] guess, @Nullable ActiveSet ended, int arriving, @Nullable String stall) {
        fresh = false;
        remarks.clear();
        trial.undefined = null;
        for (ModeTrial.Leniency leniency : ModeTrial.Leniency.values()) {
            byte[] sides = refuted.size() > MOST_REFUTED + broken.cardinality()
                    ? null
                    : SideSearch.find(guess, suspects, tried -> judge(tried, here, leniency));
            if (sides != null) {
                return adopt(
                        layout.hasFlags() ? withTies(sides, here, leniency) : sides, here, ended, arriving, leniency);
            }
        }
        String undefined = stall != null ? stall : trial.undefined;
        throw undefined != null ? Halt.failure(here.time, undefined) : Halt.noMode(here.time, noMode(here));
    }

    /** Where a level stays at zero without sliding, the comparisons have their ordinary values. */
    private byte[] withTies(byte[] found, KernelPoint here, ModeTrial.Leniency leniency) {
        byte[] sides = found;
        BitSet settled = tiesThatCannotSlide(found, here, leniency);
        for (int pair = 0; pair < layout.switches; pair++) {
            boolean tied = sides[pair] == Side.TIED;
            boolean doubtful = tied
                    ? !field.equations.isStill(pair) && !settled.get(pair)
                    : field.equations.canTie(pair)
                            && !broken.get(pair)
                            && (sides[pair] == Side.HELD ? !trial.slides(pair) : trial.isResting(pair));
            if (doubtful) {
                byte[] other = Side.with(sides, pair, tied ? Side.HELD : Side.TIED);
                if (judge(other, here, leniency).accepted() && (!tied || trial.slides(pair))) {
                    sides = other;
                } else {
                    judge(sides, here, leniency);
                }
            }
        }
        return sides;
    }

    /** Ties whose rates read no other z are tried together, so that a switch does not cost a trial for each. */
    private BitSet tiesThatCannotSlide(byte[] sides, KernelPoint here, ModeTrial.Leniency leniency) {
        BitSet alone = new BitSet();
        byte[] held = sides.clone();
        for (int pair = 0; pair < layout.switches; pair++) {
            if (sides[pair] == Side.TIED && !field.equations.isStill(pair) && field.kernels.standsAlone(pair)) {
                alone.set(pair);
                held[pair] = Side.HELD;
            }
        }
        BitSet settled = new BitSet();
        if (alone.cardinality() > 1) {
            if (judge(held, here, leniency).accepted()) {
                alone.stream().filter(pair -> !trial.slides(pair)).forEach(settled::set);
            }
            judge(sides, here, leniency);
        }
        return settled;
    }

    private SideSearch.Verdict judge(byte[] sides, KernelPoint here, ModeTrial.Leniency leniency) {
        SideSearch.Verdict verdict = trial.judge(sides, here, leniency);
        if (!refuted.isEmpty() && refuted.contains(ByteBuffer.wrap(sides))) {
            verdict.refuse();
        }
        return verdict;
    }

    private ActiveSet adopt(
            byte[] sides, KernelPoint here, @Nullable ActiveSet ended, int arriving, ModeTrial.Leniency leniency) {
        ActiveSet mode = trial.accepted(sides);
        here.set(trial.point);
        boolean turned = false;
        for (int pair = 0; pair < layout.switches && layout.hasFlags(); pair++) {
            if (field.equations.remembers(pair) && here.in[layout.flags + pair] != here.in[layout.z + pair]) {
                here.in[layout.flags + pair] = here.in[layout.z + pair];
                turned = true;
            }
        }
        if (turned || field.roots.any()) {
            field.roots.follow(here);
            elementSolver.coupling.settle(here, mode.basis, true);
        }
        elementSolver.project(here, mode);
        ambiguity.remark(mode, here, ended, arriving, leniency, bands, remarks);
        return mode;
    }

    private String noMode(KernelPoint here) {
        String names = IntStream.range(0, layout.pairs)
                .filter(pair -> bands.required(pair, here, true) == ZeroBands.UNDECIDED
                        || (layout.isNormal(pair) && bands.isTouching(pair, here)))
                .mapToObj(pair -> "'" + field.equations.name(pair) + "'")
                .collect(Collectors.joining(", "));
        return "no way to go on was found on " + names + ": neither crossing nor staying satisfies the equations";
    }
}
