package org.switchbench.control;

import java.util.List;
import org.switchbench.control.problem.Constraint;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Figures;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Probe;
import org.switchbench.mpcc.Span;
import org.switchbench.result.Trajectory;

/** Measures how far a motion breaks the bounds and constraints, between the points of the grid too. */
final class Breaches {
    /** Samples in each element, enough to come near the peak of a polynomial of degree 5. */
    private static final int SAMPLES = 12;

    /** The worst breach in some stretch: by {@code amount} in the constraint's units, which is {@code share} of its size. */
    record Breach(String text, double amount, double share, double time) {
        static final Breach NONE = new Breach("", 0, 0, 0);

        Breach orWorse(Breach other) {
            return other.share > share ? other : this;
        }

        String describe() {
            return "'" + text + "' is violated by " + Figures.number(amount) + " at t = " + Figures.number(time);
        }
    }

    private record Group(List<Constraint> constraints, Probe gaps, double[] sizes) {
        static Group of(List<Constraint> constraints, Scaling scaling) {
            return new Group(
                    constraints, scaling.probe(Constraint.gaps(constraints)), scaling.constraintSizes(constraints));
        }

        Breach worse(Breach known, double[] values, double time) {
            Breach worst = known;
            for (int c = 0; c < values.length; c++) {
                double amount = constraints.get(c).breach(values[c]);
                if (amount / sizes[c] > worst.share) {
                    worst = new Breach(constraints.get(c).text(), amount, amount / sizes[c], time);
                }
            }
            return worst;
        }
    }

    private final ControlProblem problem;
    private final Scaling scaling;
    private final Group inequalities;
    private final Group equations;

    Breaches(ControlProblem problem, Scaling scaling) {
        this.problem = problem;
        this.scaling = scaling;
        inequalities = Group.of(inequalities(problem), scaling);
        equations = Group.of(Lists.filter(problem.path(), Constraint::equality), scaling);
    }

    private static List<Constraint> inequalities(ControlProblem problem) {
        return Lists.join(problem.stateBounds(), Lists.filter(problem.path(), c -> !c.equality()));
    }

    /** Of the inequalities that no control can mend because they concern the initial state. */
    static Breach atStart(ControlProblem problem, Scaling scaling) {
        SwitchedSystem system = problem.system();
        Group given = Group.of(
                Lists.filter(
                        inequalities(problem),
                        c -> !Graph.dependsOn(c.gap(), system.controls())
                                && !Graph.dependsOn(c.gap(), system.alphas())),
                scaling);
        double[] gaps = given.gaps.at(
                problem.initialState(),
                new double[system.controls().size()],
                new double[system.alphas().size()],
                0);
        return given.worse(Breach.NONE, gaps, 0);
    }

    /** The worst at the points where the transcription states its constraints. */
    Breach worst(Path path) {
        Group terminal = Group.of(problem.terminal(), scaling);
        Breach worst = terminal.worse(Breach.NONE, terminal.gaps.atEnd(path), path.horizon());
        for (int s = 0; s < path.spans().size(); s++) {
            Span span = path.spans().get(s);
            for (Element element : span.elements()) {
                for (int i = 0; i < element.stages().length; i++) {
                    worst = inequalities.worse(
                            worst, inequalities.gaps.atStage(path, span, element, i), element.stageTime(i));
                }
            }
            double[] controls = path.controls()[span.interval()];
            worst = at(inequalities, worst, span, controls, span.start());
            if (s + 1 == path.spans().size() || path.spans().get(s + 1).interval() != span.interval()) {
                worst = at(equations, worst, span, controls, span.end());
            }
        }
        return worst;
    }

    private static Breach at(Group group, Breach known, Span span, double[] controls, double time) {
        return group.worse(known, group.gaps.at(span.state(time), controls, span.alphas(time), time), time);
    }

    /** The worst of the inequalities, or of the equations, along some elements of a trajectory. */
    Breach along(Trajectory trajectory, int from, int to, double[] controls, boolean ofEquations) {
        Group group = ofEquations ? equations : inequalities;
        Breach worst = Breach.NONE;
        for (int e = from; e < to && group.sizes.length > 0; e++) {
            worst = inElement(group, worst, trajectory, e, controls);
        }
        return worst;
    }

    private Breach inElement(Group group, Breach known, Trajectory trajectory, int e, double[] controls) {
        Breach worst = known;
        double[] state = new double[trajectory.stateNames().size()];
        double[] alphas = new double[problem.system().alphas().size()];
        double start = trajectory.time(e);
        double length = trajectory.time(e + 1) - start;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double fraction = (sample + 0.5) / SAMPLES;
            double time = start + fraction * length;
            trajectory.interpolate(e, fraction, state);
            for (int j = 0; j < alphas.length; j++) {
                alphas[j] = trajectory.alpha(e, fraction, j);
            }
            worst = group.worse(worst, group.gaps.at(state, controls, alphas, time), time);
        }
        return worst;
    }
}
