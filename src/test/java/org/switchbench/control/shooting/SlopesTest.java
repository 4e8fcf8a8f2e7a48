package org.switchbench.control.shooting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.switchbench.control.Problems;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Gap;
import org.switchbench.control.problem.Plan;
import org.switchbench.mpcc.Scales;
import org.switchbench.result.Monitor;

class SlopesTest {
    /** Friction, a bounce, an unknown parameter and start, a free horizon, and a constraint that peaks at the bounce. */
    private static final String MODEL = """
            parameters = { k = { value = 1, min = 0, max = 3 }, f = "0.2*k" }
            states = { x = { initial = 0, min = -9, max = 9 }, v = "1.5 + k" }
            controls = { u = { min = -2, max = 2 } }
            dynamics = { x = "v", v = "u - k*x - f*sign(v) + sin(t)" }
            events = [{ when = "x >= 1", set = { v = "-0.6*v" } }]
            [optimal_control]
            horizon = { min = 1, max = 4, guess = 2.5 }
            intervals = 3
            unknowns = ["k", "x"]
            running_cost = "u^2 + k*t*x^2"
            terminal_cost = "(v - start(v))^2 + t*x"
            constraints = ["x - v + 0.1*u <= 3"]
            waypoints = [{ share = 0.8, constraints = ["v == 0"] }, { time = 0.2, constraints = ["v == 0"] }]
            """;

    @Property(tries = 12, seed = "7")
    void theyAgreeWithDifferencesOfSimulations(@ForAll long seed, @ForAll boolean atNodes) {
        ControlProblem problem =
                ControlProblem.of(Problems.read(MODEL, "quadrature=" + (atNodes ? "nodes" : "runge-kutta")));
        Shooter shooter = new Shooter(problem, new Scales(new double[] {1, 1}, new double[] {1}), Monitor.NONE);
        Variables variables = new Variables(problem, new double[] {1}, Plan.of(problem, null));
        Random random = new Random(seed);
        double[] point = variables.of(Plan.of(problem, null));
        Arrays.setAll(point, v -> point[v] + (v < 3 ? 1 : 0.04) * (random.nextDouble() - 0.5));
        Shot shot = shooter.shoot(variables.plan(point), 1e-11);
        Slopes slopes = Slopes.of(shooter, variables, shot, shot.gaps(), 1e-11);
        for (int v = 0; v < point.length; v++) {
            Shot above = moved(shooter, variables, point, v, 1e-5);
            Shot below = moved(shooter, variables, point, v, -1e-5);
            assertThat(slopes.cost[v]).isCloseTo((above.cost() - below.cost()) / 2e-5, within(1e-4));
            for (int g = 0; g < shot.gaps().size(); g++) {
                Gap gap = shot.gaps().get(g);
                assertThat(slopes.rows.get(g)[v])
                        .as(v + " " + gap)
                        .isCloseTo((value(above, gap) - value(below, gap)) / 2e-5, within(1e-2));
            }
        }
    }

    private static Shot moved(Shooter shooter, Variables variables, double[] point, int variable, double by) {
        double[] other = point.clone();
        other[variable] += by;
        return shooter.shoot(variables.plan(other), 1e-11);
    }

    private static double value(Shot shot, Gap like) {
        return shot.gaps().stream()
                .filter(gap -> gap.key() == like.key())
                .findFirst()
                .orElseThrow()
                .value();
    }
}
