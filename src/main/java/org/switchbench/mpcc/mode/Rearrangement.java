package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Phase;
import org.switchbench.mpcc.Span;

/**
 * Changes a sequence of modes where the smooth program cannot. It drops phases that a solve has squeezed to nothing. A
 * switch on the boundary of two spans cannot move, so it is handed to each of them once, as a short new phase.
 */
@API(status = INTERNAL)
public final class Rearrangement {
    /** A new phase starts with this share of its span. */
    static final double SEED = 0.01;

    private final SurfaceContinuity continuity;
    private final boolean exploring;
    private final BitSet triedLater = new BitSet();
    private final BitSet triedEarlier = new BitSet();

    /** Unless it is exploring, it hands over only switches that a solve has pushed against a boundary. */
    public Rearrangement(SurfaceContinuity continuity, boolean exploring) {
        this.continuity = continuity;
        this.exploring = exploring;
    }

    public static boolean hasEmptyPhase(Path path) {
        for (Span span : path.spans()) {
            List<Phase> phases = span.phases();
            if (Phase.without(phases, Phase.EMPTY).size() < phases.size()) {
                return true;
            }
        }
        return false;
    }

    private static List<Phase> filled(Span span) {
        return Phase.without(span.phases(), Phase.EMPTY);
    }

    public static Path withoutEmptyPhases(Path path) {
        return path.map(span -> relaid(span, filled(span)));
    }

    private static Span relaid(Span span, List<Phase> phases) {
        return phases.equals(span.phases())
                ? span
                : span.relaid(span.elements().get(0).tableau(), phases, span.planned());
    }

    /** The path to solve next. Its sequence is the given one's if nothing is left to try. */
    public Path next(Path path) {
        List<Span> spans = path.spans();
        List<List<Phase>> kept = Lists.map(spans, Rearrangement::filled);
        List<List<Phase>> changed = Lists.map(kept, ArrayList::new);
        for (int s = 1; s < spans.size(); s++) {
            List<Integer> left = lastMode(kept.get(s - 1));
            List<Integer> right = kept.get(s).get(0).mode();
            boolean pushedLater = lastMode(spans.get(s - 1).phases()).equals(right);
            boolean pushedEarlier = spans.get(s).elements().get(0).mode().equals(left);
            if (left.equals(right) || !(pushedLater || pushedEarlier || (exploring && isArrival(left, right)))) {
                continue;
            }
            if (!pushedEarlier && !triedLater.get(s)) {
                changed.get(s).add(0, new Phase(left, SEED * spans.get(s).length()));
                triedLater.set(s);
            } else if (!pushedLater && !triedEarlier.get(s)) {
                changed.get(s - 1).add(new Phase(right, SEED * spans.get(s - 1).length()));
                triedEarlier.set(s);
            }
            triedEarlier.set(s, triedEarlier.get(s) || pushedLater);
            triedLater.set(s, triedLater.get(s) || pushedEarlier);
        }
        return path.with(Lists.tabulate(spans.size(), s -> relaid(spans.get(s), changed.get(s))));
    }

    /** Whether the switch comes from reaching a surface. Leaving one on a boundary is the new control's doing. */
    private boolean isArrival(List<Integer> left, List<Integer> right) {
        return IntStream.range(0, left.size())
                .allMatch(j -> left.get(j).equals(right.get(j)) || (left.get(j) != 0 && !continuity.controlled(j)));
    }

    private static List<Integer> lastMode(List<Phase> phases) {
        return phases.get(phases.size() - 1).mode();
    }
}
