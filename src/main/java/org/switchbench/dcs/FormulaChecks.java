package org.switchbench.dcs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Scope;
import org.switchbench.model.Formula;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Problem;
import org.switchbench.model.Shape;

/** Checks the formulas that are not part of the dynamics, so that their mistakes show at once and not on first use. */
final class FormulaChecks {
    private FormulaChecks() {}

    static void run(Names names, List<Problem> problems) {
        Model model = names.model;
        OptimalControl control = model.optimalControl();
        if (control != null) {
            check(control, names, problems);
        }
        for (Shape shape : model.scene()) {
            Stream<Formula> points = Stream.of(shape.at(), shape.from(), shape.to(), shape.size())
                    .filter(Objects::nonNull)
                    .flatMap(pair -> Stream.of(pair.x(), pair.y()));
            Stream<Formula> numbers = Stream.of(
                            shape.radius(), shape.angle(), shape.width(), shape.shift(), shape.visible())
                    .filter(Objects::nonNull);
            Stream.concat(points, numbers).forEach(formula -> names.parse(formula, problems));
        }
        if (model.view().follow() != null) {
            names.parse(model.view().follow(), problems);
        }
    }

    private static void check(OptimalControl control, Names names, List<Problem> problems) {
        requireNoStart(names.parse(control.runningCost(), problems), control.runningCost(), names, problems);
        names.parse(control.terminalCost(), problems);
        control.constraints()
                .forEach(formula ->
                        requireNoStart(names.relation(formula, problems).difference(), formula, names, problems));
        control.waypoints()
                .forEach(waypoint -> waypoint.constraints().forEach(formula -> names.relation(formula, problems)));
        control.terminalConstraints().forEach(formula -> names.relation(formula, problems));
        List<Expr> guessed =
                Stream.concat(names.states.stream(), names.controls.stream()).toList();
        control.guess().forEach((name, formula) -> {
            if (!guessed.contains(Expr.symbol(name))) {
                problems.add(SystemBuilder.unknown(formula.key(), name, "state", names.states));
            } else if (names.controls.contains(Expr.symbol(name))) {
                problems.add(Problem.error(formula.key(), "a control's first guess is its 'value' in [controls]"));
            }
            names.parseWithout(
                    formula,
                    Lists.join(
                            names.variables(),
                            Lists.map(names.states, Scope::startOf),
                            Lists.map(names.states, Names::rateOf)),
                    "a guess is an expression of t",
                    problems);
        });
    }

    private static void requireNoStart(Expr parsed, Formula formula, Names names, List<Problem> problems) {
        Names.requireWithout(
                parsed,
                formula,
                Lists.map(names.states, Scope::startOf),
                "start() is available only in the terminal cost, terminal constraints and waypoints",
                problems);
    }
}
