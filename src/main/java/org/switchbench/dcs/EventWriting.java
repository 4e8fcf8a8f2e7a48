package org.switchbench.dcs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.switchbench.expr.Comparison;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Parser;
import org.switchbench.model.Event;
import org.switchbench.model.Unknown;

/** Writes events and algebraic equations, with the two sides of each comparison as their author put them. */
final class EventWriting {
    /** More times than this are counted, not listed. */
    private static final int MOST_TIMES = 6;

    private final SwitchedSystem system;
    private final Writing out;

    EventWriting(SwitchedSystem system, Writing out) {
        this.system = system;
        this.out = out;
    }

    /** Returns the section's note. */
    String events() {
        for (int e = 0; e < system.events().size(); e++) {
            Event event = system.model().events().get(e);
            EventRule rule = system.events().get(e);
            if (event.when() != null) {
                condition(event.when().text(), rule.name());
            } else if (rule.every() != null) {
                Expr count = Expr.symbol(Stream.iterate("k", name -> name + "k")
                        .filter(name -> !system.names().contains(name))
                        .findFirst()
                        .orElseThrow());
                out.labelled(
                        "at t = %s, %s = 0, 1, …",
                        "\\text{at } t = %s,\\; %s = 0, 1, \\ldots",
                        rule.name(),
                        List.of(rule.first().plus(count.times(rule.every())), count));
            } else {
                times(rule);
            }
            event.set()
                    .forEach((state, value) -> out.equation(
                            "  %s⁺ = %s",
                            "\\quad {%s}^{+} = %s", null, Expr.symbol(state), AsWritten.formula(system, value.text())));
            if (rule.stop()) {
                out.equation("  stop", "\\quad \\text{stop}", null);
            }
        }
        return system.events().stream().allMatch(rule -> rule.rows().isEmpty())
                ? ""
                : "New values are computed from those just before the event.";
    }

    private void times(EventRule rule) {
        List<Expr> listed = rule.at().subList(0, Math.min(MOST_TIMES, rule.at().size()));
        String places = String.join(", ", Collections.nCopies(listed.size(), "%s"));
        boolean more = listed.size() < rule.at().size();
        out.labelled(
                "at t = " + places + (more ? ", …" : ""),
                "\\text{at } t = " + places + (more ? ", \\ldots" : ""),
                rule.name(),
                listed);
    }

    /** What stands between the terms stays: signs, brackets, and the words and, or and not. */
    private void condition(String text, String name) {
        List<String> terms = new ArrayList<>();
        List<Lexer.Token> tokens = Lexer.tokens(text);
        StringBuilder plain = new StringBuilder("when ");
        StringBuilder latex = new StringBuilder("\\text{when }");
        Deque<Comparison> waiting = new ArrayDeque<>(AsWritten.comparisons(system, text));
        int done = 0;
        boolean signed = false;
        for (Lexer.Token token : tokens.subList(0, tokens.size() - 1)) {
            if (token.start() < done) {
                continue;
            }
            String term = waiting.isEmpty()
                    ? null
                    : signed ? waiting.element().right() : waiting.element().left();
            if (!waiting.isEmpty() && token.is(waiting.element().sign())) {
                signed = true;
                plain.append(" " + token.text().replace("<=", "≤").replace(">=", "≥") + " ");
                latex.append(" " + token.text().replace("<=", "\\le").replace(">=", "\\ge") + " ");
            } else if (term != null && !Parser.WORDS.contains(token.text()) && text.startsWith(term, token.start())) {
                terms.add(term);
                done = token.start() + term.length();
                plain.append("%s");
                latex.append("%s");
                if (signed) {
                    waiting.remove();
                }
                signed = false;
            } else {
                String word = token.is("not") ? "not " : " " + token.text() + " ";
                plain.append(token.kind() == Lexer.Kind.NAME ? word : token.text());
                latex.append(token.kind() == Lexer.Kind.NAME ? "\\text{" + word + "}" : token.text());
            }
        }
        out.labelled(
                plain.toString(), latex.toString(), name, Lists.map(terms, term -> AsWritten.formula(system, term)));
    }

    /** Returns the section's note. */
    String equations() {
        for (Unknown unknown : system.model().unknowns()) {
            List<Expr> sides = Stream.of(unknown.equation().text().split("==", 2))
                    .map(side -> AsWritten.formula(system, side))
                    .toList();
            out.labelled("%s = %s", "%s = %s", unknown.name(), sides);
        }
        return system.unknowns().size() > 1 ? "They are solved together for their unknowns." : "";
    }
}
