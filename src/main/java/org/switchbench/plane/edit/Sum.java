package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.expr.Notation;

/** A sum of terms as a person would write it. */
final class Sum {
    private static final int DIGITS = 15;

    private record Term(double coefficient, String factor) {}

    private final List<Term> terms = new ArrayList<>();

    /** An empty factor makes a constant. */
    Sum plus(double coefficient, String factor) {
        if (coefficient != 0) {
            terms.add(new Term(coefficient, factor));
        }
        return this;
    }

    /** {@code name − centre}, in brackets if it needs them. */
    static String shifted(String name, double centre) {
        return new Sum().plus(1, name).plus(-centre, "").operand();
    }

    String operand() {
        return terms.size() > 1 ? "(" + times(1) + ")" : times(1);
    }

    static String number(double value) {
        return Notation.number(value, DIGITS);
    }

    String times(double factor) {
        if (Math.abs(factor) != 1) {
            return number(factor) + "*" + operand();
        }
        List<Term> ordered = new ArrayList<>(terms);
        terms.stream().filter(term -> factor * term.coefficient > 0).findFirst().ifPresent(first -> {
            ordered.remove(first);
            ordered.add(0, first);
        });
        StringBuilder text = new StringBuilder();
        for (Term term : ordered) {
            boolean negative = factor * term.coefficient < 0;
            double size = Math.abs(term.coefficient);
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            text.append(
                    term.factor.isEmpty() ? number(size) : size == 1 ? term.factor : number(size) + "*" + term.factor);
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
