package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.switchbench.fesd.Tableau;

/**
 * A trajectory on a grid. It is a program's layout and first guess, and its solution too.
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
        List<Element> last = spans.get(spans.size() - 1).elements();
        return last.get(last.size() - 1);
    }

    public Path with(List<Span> newSpans) {
        return new Path(origin, List.copyOf(newSpans), controls);
    }

    public Path map(UnaryOperator<Span> change) {
        List<Span> changed = new ArrayList<>(spans);
        changed.replaceAll(change);
        return with(changed);
    }
}
