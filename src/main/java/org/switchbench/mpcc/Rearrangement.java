package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Changes a sequence of modes where a solve has squeezed a phase to nothing. A switch that was pushed against the end
 * of its span is handed to the next span, once for each boundary, so that it can go on moving.
 */
final class Rearrangement {
    /** A new phase starts with this share of its span. */
    static final double SEED = 0.01;

    private final BitSet crossed = new BitSet();

    /** The path without its empty phases, or null if it has none. */
    @Nullable
    Path next(Path path, boolean handOver) {
        List<List<Phase>> before = path.spans().stream().map(Span::phases).toList();
        List<List<Phase>> kept = before.stream()
                .map(phases -> Phase.without(phases, Phase.EMPTY))
                .toList();
        if (kept.equals(before)) {
            return null;
        }
        List<List<Phase>> after = kept.stream().<List<Phase>>map(ArrayList::new).toList();
        for (int s = 1; handOver && s < kept.size(); s++) {
            List<Integer> left = last(kept.get(s - 1)).mode();
            List<Integer> right = kept.get(s).get(0).mode();
            if (left.equals(right) || crossed.get(s)) {
                continue;
            }
            if (!last(before.get(s - 1)).mode().equals(left)) {
                after.get(s).add(0, new Phase(left, SEED * path.spans().get(s).length()));
                crossed.set(s);
            } else if (!before.get(s).get(0).mode().equals(right)) {
                after.get(s - 1)
                        .add(new Phase(right, SEED * path.spans().get(s - 1).length()));
                crossed.set(s);
            }
        }
        return path.with(IntStream.range(0, kept.size())
                .mapToObj(s -> {
                    Span span = path.spans().get(s);
                    return after.get(s).equals(before.get(s))
                            ? span
                            : span.relaid(
                                    path.tableau(),
                                    after.get(s),
                                    span.elements().size());
                })
                .toList());
    }

    private static Phase last(List<Phase> phases) {
        return phases.get(phases.size() - 1);
    }
}
