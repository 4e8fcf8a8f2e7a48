package org.switchbench.simulate.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.simulate.equations.Side;

/**
 * Solves a complementarity problem by walking through assignments of sides. It follows the changes that each failure
 * suggests, as a pivoting method does, and when those lead in a circle it tries every neighbour, so it misses nothing.
 */
@API(status = INTERNAL)
public final class SideSearch {
    /** Every assignment of seven undecided pairs; pivoting needs far fewer however many there are. */
    private static final int MOST_TRIALS = 4_000;

    private static final byte[] SIDES = {Side.POSITIVE, Side.NEGATIVE, Side.HELD};

    private SideSearch() {}

    /** What is wrong with one assignment. */
    public static final class Verdict {
        /** The entries that could take another side. */
        public final BitSet undecided = new BitSet();

        private final byte[] sides;
        private final List<byte[]> suggestions = new ArrayList<>();
        private byte[] all;
        private boolean accepted = true;

        public Verdict(byte[] sides) {
            this.sides = sides;
            all = sides;
        }

        boolean accepted() {
            return accepted;
        }

        public void refuse() {
            accepted = false;
        }

        /** An entry must have this side. */
        void demand(int index, byte side) {
            accepted = false;
            all = all == sides ? sides.clone() : all;
            all[index] = side;
        }

        /** An entry is wrong, and these sides are worth trying in turn. */
        public void suggest(int index, byte first, byte second) {
            demand(index, first);
            if (suggestions.isEmpty()) {
                suggestions.add(Side.with(sides, index, second));
                suggestions.add(Side.with(sides, index, first));
            }
        }
    }

    /**
     * The first assignment that is accepted, which is also the last one judged; or null.
     *
     * @param suspects the entries to change first, since many others may be free to take any side
     */
    public static byte @Nullable [] find(byte[] guess, BitSet suspects, Function<byte[], Verdict> judge) {
        Verdict first = judge.apply(guess);
        if (first.accepted) {
            return guess;
        }
        Deque<byte[]> pending = new ArrayDeque<>();
        Deque<Verdict> refused = new ArrayDeque<>();
        Set<ByteBuffer> seen = new HashSet<>();
        seen.add(ByteBuffer.wrap(guess));
        follow(first, pending, refused);
        while (seen.size() < MOST_TRIALS && !(pending.isEmpty() && refused.isEmpty())) {
            if (pending.isEmpty()) {
                addNeighbours(refused.remove(), suspects, pending);
            } else if (seen.add(ByteBuffer.wrap(pending.element()))) {
                Verdict verdict = judge.apply(pending.pop());
                if (verdict.accepted) {
                    return verdict.sides;
                }
                follow(verdict, pending, refused);
            } else {
                pending.pop();
            }
        }
        return null;
    }

    private static void follow(Verdict verdict, Deque<byte[]> pending, Deque<Verdict> refused) {
        refused.add(verdict);
        verdict.suggestions.forEach(pending::push);
        pending.push(verdict.all);
    }

    private static void addNeighbours(Verdict verdict, BitSet suspects, Deque<byte[]> pending) {
        IntStream.concat(suspects.stream().filter(verdict.undecided::get), verdict.undecided.stream())
                .forEach(index -> {
                    for (byte side : SIDES) {
                        pending.add(Side.with(verdict.sides, index, side));
                    }
                });
    }
}
