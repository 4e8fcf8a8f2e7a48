package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.switchbench.control.problem.Plan;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
import org.switchbench.mpcc.Touch;
import org.switchbench.result.Mode;

/** Lays elements over the legs of a sequence, equal within each. */
final class Layout {
    /** A leg that is this share of an element too long is not yet divided further. */
    private static final double SLACK = 0.1;

    private Layout() {}

    /** The legs must be {@link Sequence#tidy}. Each interval has at least its count of elements. */
    static Path of(Setting setting, Plan plan, List<Leg> legs, Tableau tableau, int[] counts) {
        List<Span> spans = new ArrayList<>();
        List<Element> elements = new ArrayList<>();
        double time = 0;
        for (int p = 0; p < legs.size(); p++) {
            Leg leg = legs.get(p);
            int k = leg.interval();
            boolean closing = p + 1 == legs.size() || legs.get(p + 1).interval() != k;
            double end = leg.impact()
                    ? time
                    : closing ? plan.time(k + 1) : Math.max(time, Math.min(plan.time(k + 1), leg.end()));
            // Friction that follows the normal force can amplify errors fast, so a slip gets twice the elements.
            boolean slips =
                    setting.options.refine() && leg.mode().contacts().stream().anyMatch(grip -> grip.direction() != 0);
            int count =
                    leg.impact() ? 1 : count(leg, tableau, (slips ? 2 : 1) * counts[k] * leg.duration() / plan.time(1));
            for (int e = 0; e < count; e++) {
                elements.add(element(leg, leg.impact() ? Setting.ONE_STAGE : tableau, e, count, time, end));
            }
            time = end;
            if (closing) {
                spans.add(new Span(k, counts[k], List.copyOf(elements)));
                elements.clear();
            }
        }
        return new Path(0, List.copyOf(spans), plan.controls());
    }

    /** A leg keeps the elements that it was solved with if they are about right, since the guess is then exact. */
    private static int count(Leg leg, Tableau tableau, double wanted) {
        int needed = Math.max(1, (int) Math.ceil(wanted - SLACK));
        int own = leg.motion() instanceof Span solved && solved.lastElement().tableau() == tableau
                ? solved.elements().size()
                : 0;
        return own == needed + 1 && own < wanted + 1.25 ? own : needed;
    }

    private static Element element(Leg leg, Tableau tableau, int index, int count, double start, double end) {
        List<Snapshot> stages = Lists.tabulate(tableau.stages(), i -> leg.at((index + tableau.c(i)) / count));
        return new Element(
                tableau,
                start + (end - start) * index / count,
                index + 1 == count ? end : start + (end - start) * (index + 1) / count,
                leg.at((double) index / count).state(),
                stages.stream().map(Snapshot::state).toArray(double[][]::new),
                stages.get(stages.size() - 1).state(),
                stages.stream().map(Snapshot::alphas).toArray(double[][]::new),
                Collections.nCopies(stages.size(), Lists.map(leg.mode().sides(), Mode.Side::sign)),
                new Touch(
                        leg.mode().contacts(),
                        leg.impact(),
                        stages.stream().map(Snapshot::forces).toArray(double[][]::new)));
    }
}
