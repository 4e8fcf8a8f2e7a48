package org.switchbench.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.View.Point;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.simulate.Simulator;

class EventPortraitTest {
    private static final String STATES = "[states]\nx = 0.1\ny = 0.2\n";

    private static Slice simulated(String toml, double time) {
        SwitchedSystem system = Project.read(toml, null).system();
        return Plane.of(system, Simulator.simulate(system, Monitor.NONE)).slice(time);
    }

    @Test
    void aGuardFiresWhereItsConditionTurnsTrueAndNowhereElse() {
        Portrait portrait =
                Portraits.of(STATES + "[dynamics]\nx = 'y'\n[[events]]\nwhen = 'x > 1 and y < 2'\nset = { x = 0 }\n");
        assertThat(portrait.guards().stream().filter(Guard::fires))
                .singleElement()
                .satisfies(guard -> {
                    assertThat(guard.points())
                            .allSatisfy(at -> assertThat(at.x()).isCloseTo(1, within(1e-9)));
                    DoubleSummaryStatistics heights =
                            guard.points().stream().mapToDouble(Point::y).summaryStatistics();
                    assertThat(new double[] {heights.getMin(), heights.getMax()})
                            .containsExactly(new double[] {0, 2}, within(1e-7));
                });
        assertThat(portrait.guards()).flatMap(Guard::points).allMatch(at -> at.x() > 1 - 1e-7 && at.y() < 2 + 1e-7);
    }

    @Test
    void aHysteresisShowsTheFieldThatItRemembersAndNeverSlides() {
        String toml = STATES + "[dynamics]\nx = '1 - 2*hysteresis(x, -1, 2)'\ny = '-y'\n[simulation]\nhorizon = 4\n";
        // It rises to 2 at t = 1.9, and then falls.
        for (boolean on : List.of(false, true)) {
            Portrait portrait = new Portrait(simulated(toml, on ? 3 : 1), Portraits.FRAME, 50, 30);
            assertThat(portrait.slice().velocityAt(new Point(0.5, 0)).x()).isEqualTo(on ? -1 : 1);
            assertThat(portrait.stretches()).isNotEmpty().allSatisfy(stretch -> {
                assertThat(stretch.kind()).isEqualTo(Stretch.Kind.CROSSING);
                assertThat(stretch.points().get(0).x()).isCloseTo(on ? -1 : 2, within(1e-9));
            });
            assertThat(portrait.idleThresholds())
                    .singleElement()
                    .satisfies(idle -> assertThat(idle.points().get(0).x()).isCloseTo(on ? 2 : -1, within(1e-9)));
            assertThat(portrait.equilibria().points()).isEmpty();
        }
    }

    @Test
    void aCounterAndASawtoothHaveTheirOrdinaryValuesOnTheirJumps() {
        String toml = STATES
                + "n = 0\n[switches]\ns = 'x - mod(t, 1)'\n[dynamics]\nx = 'if(n >= 2, 1, 0) + 10*mod(n, 2)'\ny = 'sign(s)'\n[[events]]\nevery = 1\nfirst = 1\nset = { n = 'n + 1' }\n[simulation]\nhorizon = 4\n";
        for (int n = 0; n < 4; n++) {
            assertThat(simulated(toml, n + 0.5).velocityAt(new Point(3, 1)).x())
                    .isCloseTo((n >= 2 ? 1 : 0) + 10 * (n % 2), within(1e-12));
        }
        assertThat(Portraits.of(toml).stretches())
                .isNotEmpty()
                .flatMap(Stretch::points)
                .allSatisfy(at -> assertThat(at.x()).isCloseTo(0, within(1e-9)));
    }

    @Property(tries = 10, seed = "15")
    void anUnknownGivesTheFieldAndTheSlidingOfItsClosedForm(@ForAll Random random) {
        double k = 0.5 + random.nextDouble();
        String rest = "[switches]\ns = 'y - w'\n[dynamics]\nx = '1 - w'\ny = '-3*sign(s)'\n";
        Portrait implicit = Portraits.of(STATES + "[algebraic]\nw = 'sinh(w) == " + k + "*x'\n" + rest);
        Point at = new Point(8 * random.nextDouble() - 4, 3);
        assertThat(implicit.slice().velocityAt(at).x())
                .isCloseTo(1 - Math.log(k * at.x() + Math.hypot(1, k * at.x())), within(1e-9));
        assertThat(implicit.stretches()).singleElement().satisfies(stretch -> {
            for (int i = 0; i < stretch.points().size(); i++) {
                // On the curve y = w, and ẇ = k ẋ / cosh w.
                double w = stretch.points().get(i).y();
                assertThat(stretch.sliding().get(i).y()).isCloseTo(k * (1 - w) / Math.cosh(w), within(1e-6));
            }
        });
        assertThat(implicit.equilibria().points()).singleElement().satisfies(point -> {
            assertThat(point.at().x()).isCloseTo(Math.sinh(1) / k, within(1e-8));
            assertThat(point.stability()).isEqualTo(Equilibrium.Stability.STABLE);
        });
    }

    @Test
    void aFurtherTrajectoryFollowsAnEditedReset() {
        String toml =
                STATES + "[dynamics]\nx = 1\n[[events]]\nat = [1]\nset = { y = 5 }\n[view]\nstarts = [{ x = 2 }]\n";
        Starts first = Starts.NONE.update(Portraits.of(toml).slice().plane(), Monitor.NONE);
        Starts second = first.update(
                Portraits.of(toml.replace("y = 5", "y = 7")).slice().plane(), Monitor.NONE);
        assertThat(second.results().get(0).trajectory().finalState()[1]).isEqualTo(7);
    }
}
