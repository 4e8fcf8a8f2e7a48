package org.switchbench.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Lists;
import org.switchbench.result.Jump;
import org.switchbench.result.Mode;
import org.switchbench.result.Trajectory;

/** The modes and jumps that a path passes, in order. Orbits with one itinerary depend smoothly on a parameter. */
record Itinerary(List<Leg> legs) {
    /** A mode that lasts less than this share of the period lies between two switches that are one. */
    private static final double INSTANT = 1e-10;

    /** Bounces whose flights get this short, as a share of the period, accumulate, and their number means nothing. */
    private static final double CHATTER = 1e-6;

    /** The share of the period in which a start may still fall onto its surface. */
    private static final double SETTLING = 1e-3;

    /** A start on a surface that holds the state is worth this share of one in the open. */
    private static final double HELD = 0.05;

    /** Where in a leg a start is put. It is not the middle, where a symmetric orbit has its extreme. */
    private static final double INSIDE = 0.4382;

    /**
     * A stay in one mode, or a jump.
     *
     * @param mode null for a jump
     * @param jump the contact, or the event and on a second line the pieces that its reset took; empty for a stay
     */
    record Leg(double from, double to, @Nullable Mode mode, String jump) {
        double duration() {
            return to - from;
        }

        boolean isImpact() {
            return mode == null && !jump.contains("\n");
        }

        boolean isLike(Leg other) {
            return Objects.equals(mode, other.mode) && jump.equals(other.jump);
        }

        private double worth() {
            if (mode == null) {
                return 0;
            }
            int held = Collections.frequency(mode.sides(), Mode.Side.SLIDING)
                    + Collections.frequency(mode.contacts(), Mode.Contact.STICK)
                    + mode.contacts().size()
                    - Collections.frequency(mode.contacts(), Mode.Contact.OPEN);
            return Math.pow(HELD, held);
        }
    }

    /** Of a path between two times. {@code naming} tells jumps apart. */
    static Itinerary of(Trajectory path, double from, double to, Function<Jump, String> naming) {
        List<Leg> legs = new ArrayList<>();
        for (int element = path.elementAt(from); element < path.elements() && path.time(element) < to; element++) {
            Jump jump = path.jump(element);
            double start = Math.max(from, path.time(element));
            if (jump == null) {
                Leg stay = new Leg(start, Math.min(to, path.time(element + 1)), path.mode(element), "");
                append(legs, stay, to - from);
            } else if (jump.before() == element) {
                append(legs, new Leg(start, start, null, naming.apply(jump)), to - from);
            }
        }
        return new Itinerary(legs);
    }

    private static void append(List<Leg> legs, Leg leg, double period) {
        int last = legs.size() - 1;
        if (last >= 0 && leg.mode != null && legs.get(last).isLike(leg)) {
            legs.set(last, new Leg(legs.get(last).from, leg.to, leg.mode, ""));
        } else if (last >= 0 && legs.get(last).mode != null && legs.get(last).duration() < INSTANT * period) {
            legs.remove(last);
            append(legs, leg, period);
        } else if (leg.mode == null && chatters(legs, leg, period)) {
            // All the bounces become their first.
            while (bouncesBefore(legs, leg)) {
                legs.subList(legs.size() - 2, legs.size()).clear();
            }
            legs.add(leg);
        } else if (last > 0 && settles(legs.get(legs.get(last).isImpact() ? last - 1 : last), leg)) {
            dropLanding(legs);
            legs.add(leg);
        } else if (leg.mode != null || last < 0 || !legs.get(last).isLike(leg)) {
            legs.add(leg);
        }
    }

    /** The gentlest of landings has no impact, and others any number, so none counts. */
    private static void dropLanding(List<Leg> legs) {
        for (int last = legs.size() - 1; last > 0; last--) {
            boolean rebound =
                    last > 1 && legs.get(last - 1).isImpact() && legs.get(last).isLike(legs.get(last - 2));
            if (!rebound && !legs.get(last).isImpact()) {
                return;
            }
            legs.remove(last);
        }
    }

    /** Whether a contact is open in one leg and closed in the other. */
    private static boolean settles(Leg before, Leg after) {
        return before.mode != null
                && after.mode != null
                && Collections.frequency(after.mode.contacts(), Mode.Contact.OPEN)
                        < Collections.frequency(before.mode.contacts(), Mode.Contact.OPEN);
    }

    private static boolean chatters(List<Leg> legs, Leg jump, double period) {
        return bouncesBefore(legs, jump) && legs.get(legs.size() - 1).duration() < CHATTER * period;
    }

    private static boolean bouncesBefore(List<Leg> legs, Leg jump) {
        return legs.size() > 2 && legs.get(legs.size() - 2).isLike(jump) && legs.get(legs.size() - 1).mode != null;
    }

    /** Without the first moments, in which a start that rounding has put beside its surface falls onto it. */
    Itinerary settled() {
        Leg last = legs.get(legs.size() - 1);
        double soon = legs.get(0).from + SETTLING * (last.to - legs.get(0).from);
        for (int k = 1; k < legs.size() && legs.get(0).worth() > last.worth() && legs.get(k).from < soon; k++) {
            Leg leg = legs.get(k);
            if (leg.worth() == last.worth()) {
                Leg first = new Leg(legs.get(0).from, leg.to, leg.mode, "");
                return new Itinerary(Lists.join(List.of(first), legs.subList(k + 1, legs.size())));
            }
        }
        return this;
    }

    boolean isLike(Itinerary other) {
        boolean like = legs.size() == other.legs.size();
        for (int k = 0; like && k < legs.size(); k++) {
            like = legs.get(k).isLike(other.legs.get(k));
        }
        return like;
    }

    /**
     * A time at which to start a period: well away from switches, and off the surfaces if possible. It is the present
     * start if that will do. The last leg is taken to go on in the first.
     */
    double start() {
        Leg first = legs.get(0);
        Leg last = legs.get(legs.size() - 1);
        double joined = first.duration() + last.duration();
        double best = joined * Math.min(first.worth(), last.worth());
        double time = first.duration() > last.duration() ? first.to - INSIDE * joined : last.from + INSIDE * joined;
        for (Leg leg : legs.subList(1, Math.max(1, legs.size() - 1))) {
            if (leg.duration() * leg.worth() > best) {
                best = leg.duration() * leg.worth();
                time = leg.from + INSIDE * leg.duration();
            }
        }
        double room = Math.min(first.duration() * first.worth(), last.duration() * last.worth());
        return room > best / 8 ? first.from : time;
    }
}
