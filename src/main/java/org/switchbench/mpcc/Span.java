package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;

/**
 * The elements between two points of the grid that no switch may move: a control interval, or the part of one between
 * the knots of a signal.
 *
 * @param planned how many elements it has unless it has more phases than that
 */
public record Span(int interval, int planned, List<Element> elements) implements Motion {

    /**
     * Lays elements over phases, which are stretched to fill the time. Each phase gets at least one element, and the
     * others go wherever the elements are longest.
     */
    public static Span of(
            int interval, double start, double end, Tableau tableau, Motion motion, List<Phase> phases, int elements) {
        int[] counts = new int[phases.size()];
        Arrays.fill(counts, 1);
        for (int given = counts.length; given < elements; given++) {
            int longest = 0;
            for (int p = 1; p < counts.length; p++) {
                if (phases.get(p).length() * counts[longest]
                        > phases.get(longest).length() * counts[p]) {
                    longest = p;
                }
            }
            counts[longest]++;
        }
        double stretch = (end - start) / Phase.total(phases);
        List<Element> laid = new ArrayList<>();
        double time = start;
        double[] state = motion.state(start);
        for (int p = 0; p < counts.length; p++) {
            for (int n = 1; n <= counts[p]; n++) {
                boolean closing = p == counts.length - 1 && n == counts[p];
                double next = closing ? end : time + stretch * phases.get(p).length() / counts[p];
                Element element = Element.sample(
                        tableau, motion, time, next, state, phases.get(p).mode());
                laid.add(element);
                time = next;
                state = element.last();
            }
        }
        return new Span(interval, elements, List.copyOf(laid));
    }

    /** The same motion on other elements. */
    public Span relaid(Tableau tableau, List<Phase> phases, int count) {
        return of(interval, start(), end(), tableau, this, phases, count);
    }

    public double start() {
        return elements.get(0).start();
    }

    public double end() {
        return lastElement().end();
    }

    public Element lastElement() {
        return elements.get(elements.size() - 1);
    }

    public double length() {
        return end() - start();
    }

    public List<Phase> phases() {
        return Phase.joined(Lists.map(elements, element -> new Phase(element.mode(), element.length())));
    }

    @Override
    public double[] state(double time) {
        Element element = elementAt(time);
        return element.state(fraction(element, time));
    }

    @Override
    public double[] alphas(double time) {
        Element element = elementAt(time);
        return element.alphas(fraction(element, time));
    }

    @API(status = INTERNAL)
    @Override
    public double[] forces(double time) {
        Element element = elementAt(time);
        return element.forces(fraction(element, time));
    }

    private Element elementAt(double time) {
        int n = 0;
        while (n + 1 < elements.size() && elements.get(n).end() < time) {
            n++;
        }
        return elements.get(n);
    }

    private static double fraction(Element element, double time) {
        return element.length() > 0 ? Math.max(0, Math.min(1, (time - element.start()) / element.length())) : 1;
    }
}
