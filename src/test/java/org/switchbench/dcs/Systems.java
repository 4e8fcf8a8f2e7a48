package org.switchbench.dcs;

import java.util.List;
import java.util.Map;
import org.switchbench.expr.Evaluator;
import org.switchbench.expr.Expr;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;

/** Builds systems from project text. */
final class Systems {
    private Systems() {}

    static SwitchedSystem of(String text) {
        return Project.read(text, null).system();
    }

    static SwitchedSystem sample(String name) {
        return of(Samples.find(name).orElseThrow().text());
    }

    /** States x1 … xn with a switching function s_j = x_j each, then the given text. */
    static String coordinates(int count, String rest) {
        StringBuilder states = new StringBuilder("[states]\n");
        StringBuilder switches = new StringBuilder("[switches]\n");
        for (int j = 1; j <= count; j++) {
            states.append("x" + j + " = 1\n");
            switches.append("s" + j + " = 'x" + j + "'\n");
        }
        return states + switches.toString() + rest;
    }

    static String region(String where, String dynamics) {
        return "[[regions]]\nwhere = '" + where + "'\ndynamics = { " + dynamics + " }\n";
    }

    static double value(SwitchedSystem system, Expr expression, Map<String, Double> point) {
        return Evaluator.evaluate(system.valued(expression), point);
    }

    static List<String> lines(SwitchedSystem system, int lifting, Section.Topic topic) {
        return Structure.of(system, lifting).section(topic).lines().stream()
                .map(Section.Line::plain)
                .toList();
    }
}
