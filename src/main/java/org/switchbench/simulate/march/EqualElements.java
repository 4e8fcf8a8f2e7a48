package org.switchbench.simulate.march;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.simulate.element.FiniteElement;
import org.switchbench.simulate.element.Guard;
import org.switchbench.simulate.event.SwitchLocator;

/** The elements of a grid step between two switches. They are solved together, because they must be equal. */
final class EqualElements {
    private static final int MOST_ITERATIONS = 12;

    /** The relative change of length with which the slope of a guard is first measured. */
    private static final double PROBE = 1e-6;

    /** Without step equilibration any lengths solve the equations; these scatter by this share, to show it. */
    private static final double SCATTER = 0.6;

    /** The elements that hold. */
    int count;

    private final RunState run;
    private final GridCheck gridCheck;
    private final boolean equal;
    private final List<FiniteElement> elements = new ArrayList<>();

    EqualElements(RunState run, boolean equal) {
        this.run = run;
        this.equal = equal;
        gridCheck = new GridCheck(run);
    }

    /** Solves and checks elements that share a length, as far as the first switch. */
    SwitchLocator.Outcome march(int planned, double length) {
        for (count = 0; count < planned; count++) {
            if (!solve(count, planned, length)) {
                return SwitchLocator.Outcome.FAILED;
            }
            FiniteElement element = elements.get(count);
            boolean rough = gridCheck.isRough(element);
            SwitchLocator.Outcome outcome = run.locator.check(element, run.mode);
            if (outcome == SwitchLocator.Outcome.AT_START || outcome == SwitchLocator.Outcome.FAILED) {
                return outcome;
            }
            if (rough && !gridCheck.hasSolution(element)) {
                return SwitchLocator.Outcome.FAILED;
            }
            if (outcome == SwitchLocator.Outcome.SWITCH) {
                count++;
                return outcome;
            }
        }
        return SwitchLocator.Outcome.CLEAR;
    }

    private boolean solve(int index, int planned, double length) {
        if (index == elements.size()) {
            elements.add(run.elementSolver.newElement());
        }
        double h = length / planned;
        if (!equal) {
            h = length
                    * weight(index)
                    / IntStream.range(0, planned).mapToDouble(this::weight).sum();
        }
        return run.elementSolver.solve(
                elements.get(index), index == 0 ? run.here : elements.get(index - 1).end, h, run.mode);
    }

    private double weight(int index) {
        return 1 + SCATTER * Math.sin(1 + 2.4 * (index + run.recorder.elements()));
    }

    double length() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += elements.get(i).h;
        }
        return sum;
    }

    boolean isEven() {
        return !equal
                || Math.abs(elements.get(count - 1).h - elements.get(0).h)
                        <= 4 * run.field.instant(run.here.time + length());
    }

    /** Finds the length near a guess at which so many elements end on the zero of a guard. NaN if there is none. */
    double refit(Guard guard, int planned, double guess, double longest) {
        double length = guess;
        double previousLength = Double.NaN;
        double previous = Double.NaN;
        for (int iteration = 0; iteration < MOST_ITERATIONS && length > 0 && length <= longest; iteration++) {
            for (int i = 0; i < planned; i++) {
                if (!solve(i, planned, length)) {
                    return Double.NaN;
                }
            }
            FiniteElement last = elements.get(planned - 1);
            run.elementSolver.measure(last);
            double value = guard.at(last.end);
            double slope = iteration > 0
                    ? (value - previous) / (length - previousLength)
                    : guard.kind() == Guard.Kind.LEVEL
                            ? guard.sign() * last.end.out[run.field.slopeOf(guard.index())]
                            : Double.NaN;
            if (Math.abs(value) <= SwitchLocator.LOCATED * planned * run.elementSolver.noise(guard)
                    || Math.abs(value) <= -slope * run.field.instant(last.end.time) / 16) {
                return length;
            }
            previous = value;
            previousLength = length;
            length -= slope < 0 ? value / slope : iteration == 0 ? PROBE * length : Double.NaN;
        }
        return Double.NaN;
    }

    void accept(double stop) {
        for (int i = 0; i < count; i++) {
            gridCheck.accept(elements.get(i));
            run.accept(elements.get(i), stop);
        }
    }
}
