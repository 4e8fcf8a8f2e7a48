package org.switchbench.plane.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.switchbench.plane.edit.SketchTest.BLANK;
import static org.switchbench.plane.edit.SketchTest.SNAP;
import static org.switchbench.plane.edit.SketchTest.add;
import static org.switchbench.plane.edit.SketchTest.point;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.figure.Theme;
import org.switchbench.model.View.Point;
import org.switchbench.model.View.Range;
import org.switchbench.plane.Portrait;
import org.switchbench.plane.Portraits;
import org.switchbench.plane.Slice;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;

class EditsTest {
    private static final String STICK_SLIP =
            Samples.find("stick-slip").orElseThrow().text();

    private static Sketch threshold(boolean vertical, double at) {
        return Sketch.between(Form.THRESHOLD, vertical, new Point(at, at), new Point(at, at), SNAP)
                .orElseThrow();
    }

    private static Sketch circle(double x, double radius) {
        return Sketch.between(Form.CIRCLE, false, new Point(x, 0), new Point(x + radius, 0), SNAP)
                .orElseThrow();
    }

    private static String paint(String text, Point from, Point to) {
        Portrait view = Portraits.of(text);
        return RegionEdits.paint(
                text,
                view.slice().plane().system(),
                "",
                view.slice().cellAt(from),
                view.slice().cellAt(to),
                view.cells().keySet());
    }

    private static String split(String text, Point at) {
        Portrait view = Portraits.of(text);
        return RegionEdits.split(
                text,
                view.slice().plane().system(),
                "",
                view.slice().cellAt(at),
                view.cells().keySet());
    }

    private static List<String> conditions(String text) {
        return Project.read(text, null).model().regions().stream()
                .map(region -> region.where().text())
                .toList();
    }

    private static String delete(String text, String... names) {
        return CurveEdits.delete(Project.read(text, null), List.of(names));
    }

    private static List<Grip> grips(String text) {
        Portrait view = Portraits.of(text);
        return new Grips(view.slice(), view).all();
    }

    private static Color colorAt(String text, Point at) {
        Slice slice = Portraits.of(text).slice();
        FilippovSystem.Part region =
                slice.cellAt(at).region(slice.plane().system().groups().get(0)).orElseThrow();
        return Theme.LIGHT.region(region.index(), region.color());
    }

    @Property(tries = 15, seed = "41")
    void drawingAndSplittingLeaveTheBehaviourAsItWas(@ForAll Random random) {
        String original = Samples.find(
                        List.of("oscillator", "union-of-regions", "eight-regions", "three-blocks", "irma")
                                .get(random.nextInt(5)))
                .orElseThrow()
                .text();
        String text = split(add(add(original, SketchTest.any(random)), SketchTest.any(random)), point(random));
        Slice before = Portraits.of(original).slice();
        Slice after = Portraits.of(text).slice();

        assertThat(Project.read(text, null).warnings()).isEmpty();
        for (int k = 0; k < 40; k++) {
            Point at = new Point(4 * random.nextGaussian(), 4 * random.nextGaussian());
            assertThat(Portraits.FRAME.distance(after.velocityAt(at), before.velocityAt(at)))
                    .isLessThan(1e-12);
        }
    }

    @Property(tries = 8, seed = "42")
    void paintingChangesTheColourOfOneCellOnly(@ForAll Random random) {
        String text = add(add(add(BLANK, threshold(true, 0)), threshold(false, 0)), circle(0, 2));
        for (int step = 0; step < 4; step++) {
            Point from = point(random);
            Point to = point(random);
            Point other = point(random);
            String painted = paint(text, from, to);
            Slice slice = Portraits.of(text).slice();

            assertThat(colorAt(painted, to)).isEqualTo(colorAt(text, from));
            assertThat(colorAt(painted, other))
                    .isEqualTo(colorAt(text, slice.cellAt(other).equals(slice.cellAt(to)) ? from : other));
            text = painted;
        }
    }

    @Test
    void aCurveDividesOnlyTheRegionsThatItCutsAndKeepsComments() {
        String text = add(
                STICK_SLIP,
                Sketch.between(Form.THRESHOLD, false, new Point(0, -1), new Point(0, -1), SNAP)
                        .orElseThrow());

        assertThat(conditions(text))
                .containsExactly("slip < 0 and threshold > 0", "slip > 0", "slip < 0 and threshold < 0");
        assertThat(text).contains("name = \"lagging 2\"", "# the most that friction holds at rest");
        assertThat(delete(text, "threshold")).isEqualTo(STICK_SLIP);
    }

    @Property(tries = 100, seed = "43")
    void aConditionReadsBackAsItsSet(@ForAll Random random) {
        SignSet set = Stream.generate(() -> SignSet.of(random.ints(4, -1, 2).toArray()))
                .limit(3)
                .reduce(
                        SignSet.NONE,
                        random.nextBoolean()
                                ? SignSet::or
                                : (some, other) -> some.or(other).without(some.and(other)));
        if (set != SignSet.NONE && set != SignSet.ALL) {
            String text =
                    "[states]\nx = 0\n[switches]\na = \"x\"\nb = \"x - 1\"\nc = \"x - 2\"\nd = \"x - 3\"\n[[regions]]\nwhere = \"%s\"\n[[regions]]\nwhere = \"otherwise\"";
            assertThat(Project.read(text.formatted(Conditions.of(set, List.of("a", "b", "c", "d"))), null)
                            .system()
                            .regions()
                            .get(0)
                            .signs())
                    .isSameAs(set);
        }
    }

    @Test
    void conditionsStayShortAfterAPolygon() {
        String text = add(
                add(
                        BLANK,
                        Sketch.polygon(List.of(new Point(-4, 0), new Point(-2, 0), new Point(-3, 2)), SNAP)
                                .orElseThrow()),
                circle(2, 1));

        assertThat(conditions(text).get(0)).isEqualTo("circle > 0 and (side1 > 0 or side2 > 0 or side3 > 0)");
    }

    @Test
    void aCurveThatIsThereAlreadyIsNotAdded() {
        String text = add(BLANK, threshold(false, 1));

        assertThat(conditions(text)).containsExactly("threshold > 0", "threshold < 0");
        assertThat(add(text, threshold(false, 1))).isEqualTo(text);
    }

    @Test
    void paintingTheLastCellOfARegionLeavesNoGhost() {
        String text = add(add(BLANK, circle(-2, 1)), circle(2, 1));

        assertThat(conditions(text)).hasSize(3);
        assertThat(conditions(paint(paint(text, new Point(0, 2), new Point(-2, 0)), new Point(0, 2), new Point(2, 0))))
                .containsExactly("otherwise");
    }

    @Test
    void deletingKeepsTheSideWithMoreRegionsAndWhatOtherFormulasUse() {
        String text = add(add(BLANK, threshold(false, 2)), circle(0, 1));
        assertThat(conditions(delete(text, "threshold"))).containsExactly("circle > 0", "circle < 0");

        String used = delete(text + "\n[dynamics]\nx = \"circle\"\n", "circle");
        assertThat(Project.read(used, null).model().definitions().get("circle").text())
                .isEqualTo("x^2 + y^2 - 1");
        assertThat(conditions(used)).containsExactly("threshold > 0", "threshold < 0");
    }

    @Test
    void deletingOneNameOfASurfaceLeavesItsRegions() {
        String text = Portraits.twoSided("y", "1, -1", "1, 1").replace("s = \"y\"", "s = \"y\"\nr = \"-2*y\"");

        assertThat(conditions(delete(text, "s"))).containsExactly("r < 0", "r > 0");
    }

    @Test
    void deletingAPolygonLeavesWhatWasOutside() {
        List<Point> ell = List.of(
                new Point(0, 0), new Point(2, 0), new Point(2, 1), new Point(1, 1), new Point(1, 2), new Point(0, 2));
        String text = add(STICK_SLIP, Sketch.polygon(ell, SNAP).orElseThrow());
        Portrait view = Portraits.of(text);

        assertThat(delete(text, new Grips(view.slice(), view).names(1).toArray(String[]::new)))
                .isEqualTo(STICK_SLIP);
    }

    @Test
    void aGroupIsDividedOnItsOwn() {
        String text =
                RegionEdits.addGroup(STICK_SLIP, Project.read(STICK_SLIP, null).system());
        text = CurveEdits.add(Project.read(text, null), threshold(true, 1), "group 2", Portraits.of(text));

        assertThat(conditions(text)).containsExactly("slip < 0", "slip > 0", "threshold > 0", "threshold < 0");
        assertThat(conditions(paint(text, new Point(0, -1), new Point(0, 1))))
                .containsExactly("otherwise", "threshold > 0", "threshold < 0");
    }

    @Test
    void aGapAndAnOverlapOfADraftCanBeMended() {
        String text = Portraits.twoSided("y", "1, -1", "1, 1").replace("s < 0", "s > 0");
        SwitchedSystem draft = SwitchedSystem.draft(Project.readModel(text, null));
        String filled = RegionEdits.assign(text, draft, SignSet.side(0, false), 1);

        assertThat(Project.read(filled, null).system().regions())
                .extracting(FilippovSystem.Part::signs)
                .containsExactly(SignSet.side(0, true), SignSet.side(0, false));
    }

    @Test
    void anArrowIsTheWholeFieldAtItsTailAndLeavesKinematicsAlone() {
        Slice slice = Portraits.of(STICK_SLIP).slice();
        Point tail = new Point(0.5, -1);
        String text =
                new Aim(slice, slice.plane().system().regions().get(0), tail).at(STICK_SLIP, new Point(2, 1), SNAP);

        assertThat(text).contains("dynamics = { v = 2.5 }");
        assertThat(Portraits.of(text).slice().velocityAt(tail)).isEqualTo(new Point(-1, 2));
    }

    @Test
    void againstTimeAnArrowIsASlope() {
        Slice slice = Portraits.of("[states]\nx = 0\n[[regions]]\nwhere = \"otherwise\"")
                .slice();
        Aim aim = new Aim(slice, slice.plane().system().regions().get(0), new Point(1, 1));

        assertThat(aim.rates(new Point(3, 0), SNAP)).isEqualTo(Map.of("x", -0.5));
        assertThat(aim.rates(new Point(0, 0), SNAP)).isEmpty();
    }

    @Test
    void aCurveWithOneParameterMovesThatParameterWithinItsSlider() {
        String text = Samples.find("oscillator").orElseThrow().text();
        Grip rim = grips(text).get(1);

        assertThat(rim.mover().move(text, new Point(0.9, 1.2), SNAP))
                .isEqualTo(text.replace("radius = { value = 1,", "radius = { value = 1.5,"));
        assertThat(rim.mover().move(text, new Point(3, 0), SNAP)).contains("radius = { value = 1.7,");
    }

    @Test
    void startsMoveWithoutEnteringTheFloor() {
        String text = Samples.find("bouncing-ball").orElseThrow().text();
        Grip start = grips(text).get(0);

        assertThat(start.mover().move(text, new Point(-1, 0), SNAP)).isEqualTo(text);
        assertThat(Project.read(start.mover().move(text, new Point(2.004, -0.5), SNAP), null)
                        .system()
                        .initialState())
                .containsExactly(0, 2, 1, -0.5);

        String further = ViewEdits.addStart(STICK_SLIP, Portraits.of(STICK_SLIP).slice(), new Point(1, 1));
        assertThat(grips(further).get(1).mover().move(further, new Point(0.5, -2), SNAP))
                .contains("starts = [{ x = 0.5, v = -2 }]");
        assertThat(ViewEdits.removeStart(further, 0)).isEqualTo(STICK_SLIP);
    }

    @Test
    void rangesAndHandlesFollowTheirAxes() {
        String text = add(STICK_SLIP, circle(1, 0.5));
        String swapped = ViewEdits.axes(text, Portraits.of(text).slice().plane(), "v", "x");

        assertThat(Project.read(swapped, null).model().view().xRange()).isEqualTo(new Range(-0.9, 0.6));
        assertThat(grips(swapped)).extracting(Grip::at).contains(new Point(0, 1), new Point(0, 1.5));
        assertThat(ViewEdits.axes(text, Portraits.of(text).slice().plane(), "t", "v"))
                .doesNotContain("x_range")
                .contains("y_range = [-0.9, 0.6]");
    }

    @Test
    void theColoursOfRegionsAreTheThemes() {
        for (int index = 0; index < Partition.COLORS.size(); index++) {
            assertThat(Theme.LIGHT.region(0, Partition.COLORS.get(index))).isEqualTo(Theme.LIGHT.region(index, ""));
        }
    }
}
