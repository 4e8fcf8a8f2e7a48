package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.linear.Vectors;
import org.switchbench.orbit.Bifurcation.Kind;
import org.switchbench.orbit.Itinerary.Leg;
import org.switchbench.result.Mode;

/**
 * Names a change of itinerary from two paths that start side by side, one on each side of it. Where they first part,
 * either one has a switch that the other lacks, which is a tangency, or they switch together but to different modes.
 *
 * <pre>
 *   grazing            +  ↔  + − +, or a jump       crossing-sliding   + −  ↔  + 0 −
 *   grazing-sliding    +  ↔  + 0 +                  switching-sliding  + 0  ↔  + − 0
 *   adding-sliding     0  ↔  0 + 0                  border-collision   all else: two switches meet
 * </pre>
 *
 * @param place the surfaces, contacts or jumps that take part, in words
 * @param reordered whether all that differs is the order of two switches that do not act on each other
 */
record Border(Kind kind, String place, boolean reordered) {
    /** As a share of the period. Times this close are one, since a new leg grows like the root of the distance. */
    private static final double TOGETHER = 3e-3;

    /** How firmly a surface or a contact holds the state. */
    private static int grip(Enum<?> side) {
        if (side == Mode.Contact.STICK) {
            return 2;
        }
        boolean free = side == Mode.Side.NEGATIVE || side == Mode.Side.POSITIVE || side == Mode.Contact.OPEN;
        return free ? 0 : 1;
    }

    /** Null if only surfaces that the conditions of events watch are passed differently, and nothing comes of it. */
    static @Nullable Border between(Shot one, Shot other) {
        SwitchedSystem system = one.flow().system;
        List<Leg> a = one.itinerary().legs();
        List<Leg> b = other.itinerary().legs();
        if (story(a, leg -> felt(system, leg)).equals(story(b, leg -> felt(system, leg)))) {
            return null;
        }

        double origin = a.get(0).from() - b.get(0).from();
        int k = 0;
        while (k < Math.min(a.size(), b.size()) && a.get(k).isLike(b.get(k))) {
            double later = a.get(k).to() - b.get(k).to() - origin;
            double longer = Math.max(a.get(k).duration(), b.get(k).duration());
            List<Leg> early = later < 0 ? a : b;
            boolean brief = longer < TOGETHER * one.seed().period() / 10;
            if (!brief
                    && Math.abs(later) > Math.min(TOGETHER * one.seed().period(), longer / 5)
                    && k + 1 < early.size()) {
                return tangency(system, early.get(k), early.get(k + 1));
            }
            k++;
        }
        Border sliding = sliding(system, a, b, k);
        sliding = sliding != null ? sliding : sliding(system, b, a, k);
        if (sliding != null) {
            return sliding;
        }
        Set<String> names = new LinkedHashSet<>();
        for (List<Leg> legs : List.of(a, b)) {
            for (int at = Math.max(1, k); at < Math.min(legs.size(), k + 2); at++) {
                if (at == k || legs.get(k).duration() < TOGETHER * one.seed().period()) {
                    names.addAll(names(system, stayBefore(legs, at), legs.get(at)));
                }
            }
        }
        return new Border(
                Kind.BORDER_COLLISION,
                String.join(" and ", names),
                haveSameParts(system, a, b) && commute(one, a, b, k));
    }

    /** Whether two switches that change places each add their own jump to the field: f(a) + f(b) = f(before) + f(after). */
    private static boolean commute(Shot shot, List<Leg> a, List<Leg> b, int k) {
        if (k == 0 || k + 1 >= Math.min(a.size(), b.size())) {
            return true;
        }
        List<Mode> modes = Stream.of(a.get(k), b.get(k), stayBefore(a, k), a.get(k + 1))
                .map(Leg::mode)
                .filter(Objects::nonNull)
                .toList();
        double time = a.get(k).from();
        double[] state = shot.path().stateAt(time);
        for (Expr rate : modes.size() == 4 ? shot.flow().system.rates() : List.<Expr>of()) {
            double[] f = Matrices.vector(4, i -> shot.flow().value(rate, state, time, modes.get(i)));
            if (Math.abs(f[0] + f[1] - f[2] - f[3]) > 1e-5 * Vectors.largest(f)) {
                return false;
            }
        }
        return true;
    }

    private static Border tangency(SwitchedSystem system, Leg stay, Leg next) {
        String place = String.join(" and ", names(system, stay, next));
        if (next.mode() == null
                || changed(stay, next).stream().anyMatch(j -> sides(stay).get(j) == Mode.Contact.OPEN)) {
            return new Border(Kind.GRAZING, place, false);
        }
        Set<Integer> tightenings = new HashSet<>();
        for (int j : changed(stay, next)) {
            tightenings.add(
                    Integer.signum(grip(sides(next).get(j)) - grip(sides(stay).get(j))));
        }
        Kind kind = tightenings.size() != 1
                ? Kind.BORDER_COLLISION
                : tightenings.contains(0)
                        ? Kind.GRAZING
                        : tightenings.contains(1) ? Kind.GRAZING_SLIDING : Kind.ADDING_SLIDING;
        return new Border(kind, place, false);
    }

    /** Whether leg k of one list is put in between two that follow each other in the other, all on one surface. */
    private static @Nullable Border sliding(SwitchedSystem system, List<Leg> longer, List<Leg> shorter, int k) {
        if (k == 0
                || k + 1 >= longer.size()
                || k >= shorter.size()
                || !longer.get(k + 1).isLike(shorter.get(k))) {
            return null;
        }
        Leg before = stayBefore(longer, k);
        Leg inserted = longer.get(k);
        Leg after = longer.get(k + 1);
        if (before.mode() == null || inserted.mode() == null || after.mode() == null) {
            return null;
        }
        List<Integer> changed = changed(before, inserted);
        if (changed.size() != 1
                || !changed.equals(changed(inserted, after))
                || !changed.equals(changed(before, after))) {
            return null;
        }
        int j = changed.get(0);
        int first = grip(sides(before).get(j));
        int middle = grip(sides(inserted).get(j));
        int last = grip(sides(after).get(j));
        Kind kind = first == last && middle > first
                ? Kind.CROSSING_SLIDING
                : first == middle && last > first ? Kind.SWITCHING_SLIDING : null;
        return kind == null ? null : new Border(kind, name(system, j), false);
    }

    private static Leg stayBefore(List<Leg> legs, int k) {
        int at = k - 1;
        while (at > 0 && legs.get(at).mode() == null) {
            at--;
        }
        return legs.get(at);
    }

    /** Of the surfaces, then of the contacts; none for a jump. */
    private static List<Enum<?>> sides(Leg leg) {
        Mode mode = leg.mode();
        return mode == null ? List.of() : Lists.<Enum<?>>join(mode.sides(), mode.contacts());
    }

    private static List<Integer> changed(Leg a, Leg b) {
        return IntStream.range(0, Math.min(sides(a).size(), sides(b).size()))
                .filter(j -> sides(a).get(j) != sides(b).get(j))
                .boxed()
                .toList();
    }

    private static List<String> names(SwitchedSystem system, Leg stay, Leg next) {
        return next.mode() == null
                ? List.of("'" + next.jump().lines().findFirst().orElse("") + "'")
                : Lists.map(changed(stay, next), j -> name(system, j));
    }

    private static String name(SwitchedSystem system, int j) {
        int surfaces = system.switches().size();
        return "'"
                + (j < surfaces
                        ? system.switches().get(j).name()
                        : system.contacts().get(j - surfaces).name()) + "'";
    }

    private static boolean isFelt(SwitchedSystem system, int j) {
        return j >= system.switches().size() || !system.surface(j).watchedOnly();
    }

    /** What of a leg acts on the motion. */
    private static Object felt(SwitchedSystem system, Leg leg) {
        List<Enum<?>> sides = sides(leg);
        return leg.mode() == null
                ? leg.jump()
                : Lists.tabulate(
                        sides.size(), j -> isFelt(system, j) ? sides.get(j).name() : "");
    }

    /** Something of each leg, without repeats. */
    private static List<Object> story(List<Leg> legs, Function<Leg, Object> aspect) {
        List<Object> story = new ArrayList<>();
        for (Leg leg : legs) {
            Object now = aspect.apply(leg);
            if (story.isEmpty() || !story.get(story.size() - 1).equals(now)) {
                story.add(now);
            }
        }
        return story;
    }

    /** Whether each surface, looked at alone, is passed in the same way, and the same jumps occur. */
    private static boolean haveSameParts(SwitchedSystem system, List<Leg> a, List<Leg> b) {
        Function<List<Leg>, List<Object>> parts = legs -> {
            List<Leg> stays = Lists.filter(legs, leg -> leg.mode() != null);
            List<Object> all = new ArrayList<>(legs.stream()
                    .map(Leg::jump)
                    .filter(jump -> !jump.isEmpty())
                    .sorted()
                    .toList());
            IntStream.range(0, system.switches().size() + system.contacts().size())
                    .filter(j -> isFelt(system, j))
                    .forEach(j -> all.add(story(stays, leg -> sides(leg).get(j))));
            return all;
        };
        return parts.apply(a).equals(parts.apply(b));
    }
}
