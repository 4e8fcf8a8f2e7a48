package org.switchbench.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.View.Point;
import org.switchbench.model.View.Range;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.result.Monitor;
import org.switchbench.simulate.Simulator;

class PortraitTest {
    private static List<Stretch> stretches(Portrait portrait, Stretch.Kind kind) {
        return portrait.stretches().stream()
                .filter(stretch -> stretch.kind() == kind)
                .toList();
    }

    private static double area(List<List<Point>> polygons) {
        double twice = 0;
        for (List<Point> polygon : polygons) {
            for (int i = 0; i < polygon.size(); i++) {
                Point next = polygon.get((i + 1) % polygon.size());
                twice += polygon.get(i).x() * next.y()
                        - next.x() * polygon.get(i).y();
            }
        }
        return twice / 2;
    }

    @Test
    void theBeltHoldsTheBlockUntilTheSpringBeatsTheGrip() {
        Portrait portrait =
                Portraits.of(Samples.find("stick-slip").orElseThrow().text());

        assertThat(portrait.tangencies().stream().map(Point::x).sorted())
                .satisfiesExactly(
                        x -> assertThat(x).isCloseTo(-1, within(1e-8)),
                        x -> assertThat(x).isCloseTo(1, within(1e-8)));
        assertThat(stretches(portrait, Stretch.Kind.CROSSING)).hasSize(2);
        assertThat(stretches(portrait, Stretch.Kind.ATTRACTING))
                .singleElement()
                .satisfies(stuck -> assertThat(stuck.sliding()).allSatisfy(velocity -> {
                    assertThat(velocity.x()).isCloseTo(0.2, within(1e-12));
                    assertThat(velocity.y()).isCloseTo(0, within(1e-8));
                }));
    }

    @Property(tries = 30, seed = "11")
    void constantFieldsMeetALineAsFilippovSays(@ForAll Random random) {
        double slope = 2 * random.nextDouble() - 1;
        double[] f = random.doubles(4, -2, 2).toArray();
        Portrait portrait =
                Portraits.of(Portraits.twoSided("y - (" + slope + ")*x", f[0] + ", " + f[1], f[2] + ", " + f[3]));
        double above = f[1] - slope * f[0];
        double below = f[3] - slope * f[2];
        double theta = below / (below - above);

        assertThat(portrait.stretches()).singleElement().satisfies(stretch -> {
            assertThat(stretch.kind())
                    .isEqualTo(
                            above * below > 0
                                    ? Stretch.Kind.CROSSING
                                    : above < 0 ? Stretch.Kind.ATTRACTING : Stretch.Kind.REPELLING);
            assertThat(stretch.sliding()).allSatisfy(velocity -> {
                assertThat(velocity.x()).isCloseTo(theta * f[0] + (1 - theta) * f[2], within(1e-10));
                assertThat(velocity.y()).isCloseTo(slope * velocity.x(), within(1e-10));
            });
        });
    }

    @Property(tries = 30, seed = "12")
    void aUniformFlowTouchesACircleAtItsTwoSidesAtAnyScale(@ForAll Random random) {
        double size = Math.pow(10, random.nextInt(25) - 12);
        double angle = 2 * Math.PI * random.nextDouble();
        String psi = "(x^2 + y^2 - " + size * size + ")*" + Math.pow(10, random.nextInt(25) - 12);
        Frame frame = new Frame(new Range(-2.5 * size, 2.5 * size), new Range(-1.5 * size, 1.5 * size));
        Portrait portrait =
                Portraits.of(Portraits.twoSided(psi, Math.cos(angle) + ", " + Math.sin(angle), "x, y"), frame);

        assertThat(portrait.tangencies()).hasSize(2).allSatisfy(at -> {
            assertThat(Math.hypot(at.x(), at.y()) / size).isCloseTo(1, within(1e-9));
            assertThat((at.x() * Math.cos(angle) + at.y() * Math.sin(angle)) / size)
                    .isCloseTo(0, within(1e-7));
        });
        assertThat(area(portrait.cells().get(new Cell(List.of(-1), Cell.Kind.OPEN))) / size / size)
                .isCloseTo(Math.PI, within(0.01));
    }

    @Test
    void aFieldThatRunsAlongTheCurveMakesNoTangenciesOfRounding() {
        Portrait portrait = Portraits.of(Portraits.twoSided("x^2 + y^2 - 2", "-y, x", "y, -x"));

        assertThat(portrait.tangencies()).isEmpty();
        assertThat(portrait.stretches()).extracting(Stretch::kind).containsExactly(Stretch.Kind.UNDECIDED);
    }

    @Test
    void aCurveWithOneFieldOnBothSidesHasNoTangencies() {
        Portrait portrait = Portraits.of(Portraits.twoSided("y - 0.5", "-y, x", "-y, x"));

        assertThat(portrait.tangencies()).isEmpty();
        assertThat(portrait.stretches()).noneMatch(Stretch::slides);
    }

    @Test
    void aMovingSurfaceCountsItsOwnSpeed() {
        // ψ̇ = −sign ψ − t, so the parabola attracts until t = 1.
        Portrait portrait = Portraits.of(
                "[states]\nx = 0\n[dynamics]\nx = \"-sign(x - t^2/2)\"", new Frame(new Range(0, 2), new Range(-1, 3)));

        assertThat(portrait.slice().plane().xName()).isEqualTo("t");
        assertThat(portrait.tangencies())
                .singleElement()
                .satisfies(at -> assertThat(at.x()).isCloseTo(1, within(1e-8)));
        Stretch sliding = stretches(portrait, Stretch.Kind.ATTRACTING).get(0);
        assertThat(portrait.slidingAt(sliding, new Point(0.5, 0.125)).y()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aPoleIsNoCurveAndAnUndefinedPartHasNoField() {
        assertThat(Portraits.of(Portraits.twoSided("1/(x - 0.3)", "1, 0", "-1, 0"))
                        .stretches())
                .isEmpty();
        Portrait root = Portraits.of(Portraits.twoSided("y - sqrt(x)", "0, -1", "0, 1"));
        assertThat(root.streamlets(20, 12))
                .isNotEmpty()
                .allMatch(streamlet -> streamlet.points().get(0).x() > 0);
        assertThat(root.stretches()).extracting(Stretch::kind).containsExactly(Stretch.Kind.ATTRACTING);
    }

    @Test
    void nullclinesStopAtTheCurveAndAJumpIsNone() {
        Portrait portrait = Portraits.of(Portraits.twoSided("y", "x - 1, -1", "x + 2, 1"));

        assertThat(portrait.nullclines(false)).isEmpty();
        assertThat(portrait.nullclines(true)).hasSize(2).allSatisfy(line -> {
            boolean upper = line.stream().anyMatch(at -> at.y() > 1);
            assertThat(line).allSatisfy(at -> {
                assertThat(at.x()).isCloseTo(upper ? 1 : -2, within(1e-12));
                assertThat(upper ? at.y() : -at.y()).isGreaterThan(-1e-12);
            });
        });
    }

    @Test
    void aSliceInsideASlidingSurfaceShowsTheSlidingField() {
        // On z = 0, sign z = y/2 while |y| < 2.
        String toml = "[states]\nx = 0\ny = 0\nz = 0\n[dynamics]\nx = \"sign(z)\"\nz = \"y - 2*sign(z)\"\n";
        Slice slice = Portraits.of(toml).slice();

        assertThat(slice.velocityAt(new Point(0, 1)).x()).isCloseTo(0.5, within(1e-12));
        assertThat(slice.velocityAt(new Point(0, -2.5)).x()).isEqualTo(-1);
        assertThat(Portraits.of(toml + "[view]\nslice = { z = 0.1 }")
                        .slice()
                        .velocityAt(new Point(0, 1))
                        .x())
                .isEqualTo(1);
    }

    @Test
    void theSliceFollowsTheTrajectoryUnlessItIsFixed() {
        SwitchedSystem system = Project.read(
                        "[states]\nx = 0\ny = 0\nz = 0\nw = 0\n[dynamics]\nx = \"z\"\nz = 2\nw = 1", null)
                .system();
        Plane plane = Plane.of(system, Simulator.simulate(system, Monitor.NONE));

        assertThat(plane.hidden()).containsExactly(2);
        assertThat(plane.slice(3).velocityAt(new Point(0, 0)).x()).isCloseTo(6, within(1e-9));
        assertThat(plane.slice(3).appearance())
                .isEqualTo(plane.slice(3).appearance())
                .isNotEqualTo(plane.slice(4).appearance());
    }

    @Test
    void twoSurfacesThatCoincideInTheSliceAreNotClassified() {
        Portrait portrait =
                Portraits.of("[states]\nx = 1\ny = 0\nz = 0\n[dynamics]\nx = \"-sign(x - y - z) - sign(x - y + z)\"");

        assertThat(portrait.stretches()).isNotEmpty().allMatch(stretch -> stretch.kind() == Stretch.Kind.UNDECIDED);
    }

    @Test
    void theFarSideOfAContactIsForbidden() {
        Portrait portrait =
                Portraits.of(Samples.find("bouncing-ball").orElseThrow().text());

        assertThat(portrait.slice().cellAt(new Point(-1, 0)).kind()).isEqualTo(Cell.Kind.FORBIDDEN);
        assertThat(portrait.walls())
                .singleElement()
                .satisfies(wall -> assertThat(wall.points())
                        .allSatisfy(at -> assertThat(at.x()).isCloseTo(0, within(1e-12))));
        assertThat(portrait.streamlets(20, 12))
                .allMatch(streamlet -> streamlet.points().stream().allMatch(at -> at.x() >= 0));
    }

    @Test
    void furtherStartsAreSimulatedOnceAndMayBeginLater() {
        String toml =
                "[states]\nx = 1\n[dynamics]\nx = \"-x\"\n[simulation]\nhorizon = 2\n[view]\nstarts = [{ x = 3, t = 0.5 }]";
        Starts first = Starts.NONE.update(Portraits.of(toml).slice().plane(), Monitor.NONE);
        Starts moved = first.update(
                Portraits.of(toml.replace("x = 1", "x = 2")).slice().plane(), Monitor.NONE);
        Starts faster =
                first.update(Portraits.of(toml.replace("-x", "-2*x")).slice().plane(), Monitor.NONE);

        assertThat(first.results().get(0).trajectory().finalState()[0]).isCloseTo(3 * Math.exp(-1.5), within(1e-6));
        assertThat(moved.results().get(0)).isSameAs(first.results().get(0));
        assertThat(faster.results().get(0).trajectory().finalState()[0]).isCloseTo(3 * Math.exp(-3), within(1e-6));
    }
}
