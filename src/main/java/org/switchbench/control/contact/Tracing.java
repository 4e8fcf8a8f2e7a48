package org.switchbench.control.contact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Trajectory;

/** Writes a candidate as a trajectory in physical time. */
final class Tracing {
    /** A piece with less than this of the scaled time or impulse is what the barrier leaves of an empty one. */
    private static final double EMPTY = 1e-5;

    /** A scaled force below this is a zero as the linear algebra leaves it. */
    private static final double ROUNDING = 1e-12;

    /** A scaled state that never exceeds this, the solver's tolerance, is zero, and would plot as noise. */
    private static final double STILL = 1e-7;

    private final SampledMotion candidate;
    private final Setting setting;

    private final Trajectory.Builder builder;
    private final boolean[] still;
    private @Nullable Mode last;
    private double time;
    private double numericalTime;

    Tracing(SampledMotion candidate) {
        this.candidate = candidate;
        setting = candidate.setting();
        still = new boolean[setting.equations.states];
        for (int k = 0; k < still.length; k++) {
            int state = k;
            still[k] = setting.problem.initialState()[k] == 0
                    && candidate.motion().pieces().stream()
                            .flatMap(piece -> Arrays.stream(piece.samples()))
                            .allMatch(sample -> Math.abs(sample[state]) < STILL * setting.scales.states[state]);
        }
        builder = Trajectory.startingAt(
                setting.equations.system.stateNames(), candidate.nodes(), 0, setting.problem.initialState());
        List<Piece> pieces = candidate.motion().pieces().stream()
                .filter(piece -> !Pivots.shorter(setting, piece, EMPTY))
                .toList();
        for (int p = 0; p < pieces.size(); p++) {
            Piece piece = pieces.get(p);
            if (piece.impact()) {
                addImpact(piece);
                continue;
            }
            int next = p + 1;
            while (next < pieces.size() && pieces.get(next).impact()) {
                next++;
            }
            double boundary = candidate.motion().times()[piece.interval() + 1];
            boolean closes = next == pieces.size() || pieces.get(next).interval() != piece.interval();
            addElements(piece, Math.max(time, closes ? boundary : Math.min(boundary, piece.end())));
        }
    }

    Trajectory trajectory() {
        return builder.build();
    }

    private void addElements(Piece piece, double end) {
        Mode mode = enter(
                piece.mode().sides(),
                piece.mode().contacts(),
                time > candidate.motion().times()[piece.interval()]);
        int stages = candidate.nodes().length;
        int count = candidate.elements(piece);
        double start = time;
        for (int e = 0; e < count; e++) {
            double[][] samples = Arrays.copyOfRange(piece.samples(), 1 + e * stages, 1 + (e + 1) * stages);
            double to = e + 1 == count ? end : start + (end - start) * (e + 1) / count;
            add(mode, samples, to, to - time);
        }
    }

    private void addImpact(Piece phase) {
        // A contact that was closed before only holds, and keeps its state.
        List<Contact> contacts = IntStream.range(0, setting.equations.contacts)
                .mapToObj(c -> phase.touches(c) && !holds(phase, c) ? Contact.IMPACT : phase.grip(c))
                .toList();
        Mode mode = enter(last == null ? phase.mode().sides() : last.sides(), contacts, true);
        double duration = setting.normalSum(phase.last()) / setting.impactRate;
        double[][] samples = new double[candidate.nodes().length][];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = phase.at(candidate.nodes()[i]);
            for (int f = setting.force(0); f < samples[i].length; f++) {
                samples[i][f] = phase.last()[f] / duration;
            }
        }
        add(mode, samples, time, duration);
    }

    private boolean holds(Piece phase, int contact) {
        List<Piece> pieces = candidate.motion().pieces();
        return Impacts.holds(pieces, pieces.indexOf(phase), contact);
    }

    private void add(Mode mode, double[][] samples, double end, double numericalDuration) {
        int states = setting.equations.states;
        int alphas = mode.sides().size();
        int forces = 2 * setting.equations.contacts;
        double[] stageStates = new double[samples.length * states];
        double[] algebraics = new double[samples.length * (alphas + forces)];
        for (int i = 0; i < samples.length; i++) {
            for (int k = 0; k < states; k++) {
                stageStates[i * states + k] = still[k] ? 0 : samples[i][k];
            }
            System.arraycopy(samples[i], states, algebraics, i * (alphas + forces), alphas);
            for (int f = 0; f < forces; f++) {
                algebraics[i * (alphas + forces) + alphas + f] =
                        rounded(samples[i][setting.force(0) + f], setting.scales.impulse / setting.scales.time);
            }
        }
        time = end;
        numericalTime += numericalDuration;
        builder.add(
                time,
                numericalTime,
                mode,
                stageStates,
                Arrays.copyOfRange(stageStates, stageStates.length - states, stageStates.length),
                algebraics);
    }

    private static double rounded(double value, double scale) {
        return Math.abs(value) < ROUNDING * scale ? 0 : value;
    }

    /** One instance serves while a mode lasts. One that resumes after an empty piece has steps of its own. */
    private Mode enter(List<Mode.Side> sides, List<Contact> contacts, boolean resumes) {
        Mode mode = new Mode(sides, contacts);
        Mode before = last;
        if (before != null && mode.equals(before) && !resumes) {
            return before;
        }
        last = mode;
        return mode;
    }
}
