package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Touch;
import org.switchbench.result.Mode;
import org.switchbench.result.Rounding;

/** A solved path as it is shown: without empty phases or the solver's noise, and with the striking contacts marked. */
final class Denoised {
    /** A phase with less than this of the scaled time or impulse is what the barrier leaves of an empty one. */
    private static final double EMPTY = 1e-5;

    /** A scaled force below this is a zero as the linear algebra leaves it. */
    private static final double ROUNDING = 1e-12;

    /** A scaled state that never exceeds this, the solver's tolerance, is zero, and would plot as noise. */
    private static final double STILL = 1e-7;

    private final Units units;
    private final boolean[] still;

    private Denoised(Setting setting, Path solved) {
        units = setting.units;
        double[] start = setting.problem.initialState();
        still = new boolean[start.length];
        List<Element> elements = solved.elements();
        for (int k = 0; k < still.length; k++) {
            int i = k;
            still[i] = start[i] == 0
                    && elements.stream()
                            .flatMap(element -> Arrays.stream(element.stages()))
                            .allMatch(state -> Math.abs(state[i]) < STILL * units.states[i]);
        }
    }

    /** It has a span for each phase. */
    static Path of(Setting setting, Path solved) {
        Denoised cleaning = new Denoised(setting, solved);
        List<Span> phases = solved.byPhases().spans();
        List<Leg> legs = Lists.map(phases, Leg::of);
        int[] kept = IntStream.range(0, legs.size())
                .filter(p -> !legs.get(p).shorter(setting.units, EMPTY))
                .toArray();
        List<Span> shown = new ArrayList<>();
        double time = 0;
        for (int n = 0; n < kept.length; n++) {
            int p = kept[n];
            Leg leg = legs.get(p);
            int next = n + 1;
            while (next < kept.length && legs.get(kept[next]).impact()) {
                next++;
            }
            boolean closing = next == kept.length || legs.get(kept[next]).interval() != leg.interval();
            double end = leg.impact()
                    ? time
                    : closing ? solved.spans().get(leg.interval()).end() : leg.end();
            // A contact that was closed before an impact only holds, and keeps its state.
            List<Mode.Contact> grips = Lists.tabulate(
                    leg.mode().contacts().size(),
                    c -> leg.impact() && leg.touches(c) && !Impacts.holds(legs, p, c)
                            ? Mode.Contact.IMPACT
                            : leg.grip(c));
            Element sided = leg.impact() && n > 0
                    ? shown.get(n - 1).lastElement()
                    : phases.get(p).lastElement();
            shown.add(cleaning.cleaned(phases.get(p), time, end, sided.mode(), grips));
            time = end;
        }
        return solved.with(shown);
    }

    private Span cleaned(Span phase, double start, double end, List<Integer> sides, List<Mode.Contact> grips) {
        int count = phase.elements().size();
        return new Span(phase.interval(), count, Lists.tabulate(count, e -> {
            Element element = phase.elements().get(e);
            return new Element(
                    element.tableau(),
                    start + (end - start) * e / count,
                    e + 1 == count ? end : start + (end - start) * (e + 1) / count,
                    state(element.first()),
                    Arrays.stream(element.stages()).map(this::state).toArray(double[][]::new),
                    state(element.last()),
                    element.alphas(),
                    Collections.nCopies(element.stages().length, sides),
                    new Touch(
                            grips,
                            element.touch().impact(),
                            Arrays.stream(element.touch().forces())
                                    .map(this::forces)
                                    .toArray(double[][]::new)));
        }));
    }

    private double[] state(double[] state) {
        return IntStream.range(0, state.length)
                .mapToDouble(i -> still[i] ? 0 : state[i])
                .toArray();
    }

    private double[] forces(double[] forces) {
        return Arrays.stream(forces)
                .map(force -> Rounding.drop(force, ROUNDING * units.impulse / units.time))
                .toArray();
    }
}
