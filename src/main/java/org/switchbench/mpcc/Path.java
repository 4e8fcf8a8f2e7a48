package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.switchbench.expr.Lists;
import org.switchbench.fesd.Tableau;

/**
 * A trajectory on a grid, with its sequence of modes and impacts. It is a program's layout and first guess, and its solution too.
 *
 * @param origin the model's time at the start; the elements' times count from there
 * @param controls {@code [interval][control]}
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Path(double origin, List<Span> spans, double[][] controls) {
    public double horizon() {
        return spans.get(spans.size() - 1).end();
    }

    public Tableau tableau() {
        return spans.get(0).elements().get(0).tableau();
    }

    public List<Element> elements() {
        List<Element> all = new ArrayList<>();
        for (Span span : spans) {
            all.addAll(span.elements());
        }
        return Collections.unmodifiableList(all);
    }

    public Element lastElement() {
        return spans.get(spans.size() - 1).lastElement();
    }

    public Path with(List<Span> newSpans) {
        return new Path(origin, List.copyOf(newSpans), controls);
    }

    public Path map(UnaryOperator<Span> change) {
        return with(Lists.map(spans, change));
    }

    /** The same elements with a span for each phase, those of impacts too. */
    @API(status = INTERNAL)
    public Path byPhases() {
        List<Span> phases = new ArrayList<>();
        for (Span span : spans) {
            List<Element> all = span.elements();
            for (int from = 0, to = 1; to <= all.size(); to++) {
                if (to == all.size() || !all.get(to - 1).continuesIn(all.get(to))) {
                    phases.add(new Span(span.interval(), to - from, all.subList(from, to)));
                    from = to;
                }
            }
        }
        return with(phases);
    }

    /** The modes of each span, in order. */
    public List<List<List<Integer>>> sequence() {
        return Lists.map(spans, span -> Lists.map(span.phases(), Phase::mode));
    }
}
