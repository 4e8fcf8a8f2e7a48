package org.switchbench.plane.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Scope;
import org.switchbench.model.KeyPath;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portraits;
import org.switchbench.plane.Slice;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

class SketchTest {
    static final Snap SNAP = new Snap(0.06, 0.06);
    static final String BLANK = "[states]\nx = -3\ny = 2\n\n[[regions]]\nwhere = \"otherwise\"\n";

    private static String formula(Form form, boolean turned, double... at) {
        return Sketch.between(form, turned, new Point(at[0], at[1]), new Point(at[2], at[3]), SNAP)
                .orElseThrow()
                .formulas("x", "y")
                .get(0);
    }

    static Point point(Random random) {
        return new Point(8 * random.nextDouble() - 4, 5 * random.nextDouble() - 2.5);
    }

    /** A sketch of any form. A polygon is star-shaped, and so often not convex. */
    static Sketch any(Random random) {
        Optional<Sketch> sketch = Optional.empty();
        while (sketch.isEmpty()) {
            Form form = List.of(Form.values()).get(random.nextInt(Form.values().length));
            int corners = 3 + random.nextInt(4);
            sketch = switch (form) {
                case POLYGON ->
                    Sketch.polygon(
                            IntStream.range(0, corners)
                                    .mapToObj(k -> {
                                        double radius = 0.6 + 2 * random.nextDouble();
                                        return new Point(
                                                radius * Math.cos(2 * Math.PI * k / corners),
                                                radius * Math.sin(2 * Math.PI * k / corners));
                                    })
                                    .toList(),
                            SNAP);
                case CURVE ->
                    new Sketch(
                                    form,
                                    random.nextBoolean(),
                                    IntStream.range(0, corners)
                                            .mapToObj(k -> new Point(k - 2.2, random.nextDouble()))
                                            .toList(),
                                    1)
                            .tidy(SNAP);
                default ->
                    Sketch.between(
                            form, form != Form.CIRCLE && random.nextBoolean(), point(random), point(random), SNAP);
            };
        }
        return sketch.get();
    }

    static String add(String text, Sketch sketch) {
        return CurveEdits.add(Project.read(text, null), sketch, "", Portraits.of(text));
    }

    private static List<Drawn> drawn(String text) {
        return new Matching(Plane.of(Project.read(text, null).system(), null), Portraits.FRAME).all();
    }

    private static double value(String formula, Point at) {
        Scope scope = Scope.of(Map.of("x", Expr.constant(at.x()), "y", Expr.constant(at.y())));
        return Parser.parse(formula, scope).value();
    }

    @Test
    void shakyDragsGiveRoundFormulas() {
        assertThat(formula(Form.LINE, false, -4.02, -0.97, 3.98, 3.03)).isEqualTo("y - 0.5*x - 1");
        assertThat(formula(Form.LINE, false, 4.02, 0.03, -3.1, -0.02)).isEqualTo("y");
        assertThat(formula(Form.LINE, false, 1.02, -2, 0.97, 2.3)).isEqualTo("x - 1");
        assertThat(formula(Form.THRESHOLD, true, -1.52, 0.3, -1.5, 2)).isEqualTo("x + 1.5");
        assertThat(formula(Form.CIRCLE, false, 1.03, -0.02, 2.05, 1.1)).isEqualTo("(x - 1)^2 + y^2 - 1.5^2");
        assertThat(formula(Form.ELLIPSE, false, 0.01, 0.52, 2.03, 1.5)).isEqualTo("(x/2)^2 + (y - 0.5)^2 - 1");
        assertThat(formula(Form.PARABOLA, false, 1, -1.02, 3.02, 1.01)).isEqualTo("y - 0.5*(x - 1)^2 + 1");
        assertThat(formula(Form.PARABOLA, true, 0, 0, -2, 2)).isEqualTo("x + 0.5*y^2");
    }

    @Test
    void aDragOfNothingDrawsNothing() {
        for (Form form : List.of(Form.LINE, Form.CIRCLE, Form.ELLIPSE, Form.PARABOLA)) {
            assertThat(Sketch.between(form, false, new Point(1, 1), new Point(1.01, 1), SNAP))
                    .isEmpty();
        }
        assertThat(Sketch.polygon(List.of(new Point(0, 0), new Point(2, 2), new Point(2, 0), new Point(0, 1)), SNAP))
                .isEmpty();
        assertThat(Sketch.fitted(List.of(new Point(1, 1), new Point(1, 1)), SNAP))
                .isEmpty();
    }

    @Property(tries = 200, seed = "31")
    void roundingStaysWithinItsToleranceAtAnyMagnitude(@ForAll Random random) {
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(61) - 30);
        double tolerance = Math.abs(value) * 0.006;

        assertThat(Snap.round(value, tolerance)).isCloseTo(value, within(tolerance));
        assertThat(new BigDecimal(Snap.round(value, tolerance), new MathContext(3)).doubleValue())
                .isEqualTo(Snap.round(value, tolerance));
    }

    @Property(tries = 50, seed = "32")
    void handlesLieOnTheirCurveAndSurviveTheFile(@ForAll Random random) {
        Sketch first = any(random);
        Sketch sketch = first.moved(random.nextInt(first.points().size()), point(random), SNAP)
                .orElse(first);
        List<String> formulas = sketch.formulas("x", "y");
        List<Point> handles = sketch.handles();
        boolean centred = sketch.form() == Form.CIRCLE || sketch.form() == Form.ELLIPSE;

        for (int k = centred ? 1 : 0; k < handles.size(); k++) {
            assertThat(value(formulas.get(k % formulas.size()), handles.get(k))).isCloseTo(0, within(1e-9));
        }
        if (sketch.form() != Form.POLYGON) {
            assertThat(formulas.get(0)).doesNotContainPattern("\\d{7}");
            assertThat(sketch.outline(Portraits.FRAME))
                    .filteredOn(Portraits.FRAME::contains)
                    .allSatisfy(at -> assertThat(value(formulas.get(0), at)).isCloseTo(0, within(1e-7)));
        }
        assertThat(drawn(add(BLANK, sketch))).extracting(Drawn::sketch).containsExactly(sketch);
    }

    @Test
    void aLineKeepsItsSidesWhenItIsTurnedRightRound() {
        Sketch line = Sketch.between(Form.LINE, false, new Point(0, 0), new Point(2, 0), SNAP)
                .orElseThrow();
        for (int degrees = 10; degrees <= 360; degrees += 10) {
            double angle = Math.toRadians(degrees);
            line = line.moved(1, new Point(2 * Math.cos(angle), 2 * Math.sin(angle)), SNAP)
                    .orElseThrow();
            assertThat(value(line.formulas("x", "y").get(0), new Point(-Math.sin(angle), Math.cos(angle))))
                    .isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2*x - y + 1",
                "1 - x",
                "3 - x^2 - y^2",
                "x^2 + x*y + 2*y^2 - x - 3",
                "y + x^2/3 - x",
                "x - y^3 + y"
            })
    void aFormulaEditedByHandGetsHandlesThatFitIt(String typed) {
        String text = add(
                BLANK,
                Sketch.between(Form.LINE, false, new Point(-2, -1), new Point(2, 1), SNAP)
                        .orElseThrow());
        Sketch found = drawn(TomlEditor.set(text, KeyPath.of("switches", "line"), typed))
                .get(0)
                .sketch();

        for (Point at : List.of(new Point(0.3, -1.1), new Point(-2, 2), new Point(4, 0.5))) {
            assertThat(value(found.formulas("x", "y").get(0), at)).isCloseTo(value(typed, at), within(1e-6));
        }
        assertThat(value(typed, found.handles().get(found.handles().size() - 1)))
                .isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y - sin(x)", "x*y - 1", "y - 0.5*x + 0*t + t", "y - k*x", "y - 0.5*x + x^7"})
    void handlesThatNoLongerFitAreNotShown(String typed) {
        String text = add(
                "[parameters]\nk = 0.5\n" + BLANK,
                Sketch.between(Form.LINE, false, new Point(-2, -1), new Point(2, 1), SNAP)
                        .orElseThrow());

        assertThat(drawn(TomlEditor.set(text, KeyPath.of("switches", "line"), typed)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[[1, 1]]",
                "[[1, 1], [1, 1]]",
                "[[0, 0], [1e308, -1e308]]",
                "[[0, 0], [1e-320, 1]]",
                "[[0, 0], [1, 1], [1, 2]]"
            })
    void damagedHandlesAreReplacedByOnesFromTheFormula(String points) {
        for (String shape : List.of("line", "circle", "ellipse", "parabola", "curve", "side", "blob")) {
            String text = "[switches]\ns = \"y - 2\"\n" + BLANK + "[view.handles]\ns = { shape = \"" + shape
                    + "\", axes = [\"x\", \"y\"], points = " + points + " }";
            assertThat(drawn(text))
                    .singleElement()
                    .satisfies(curve -> assertThat(curve.sketch().handles()).allMatch(at -> at.y() == 2));
        }
    }

    private static Sketch stroke(DoubleFunction<Point> path) {
        Random hand = new Random(5);
        return Sketch.fitted(
                        IntStream.rangeClosed(0, 90)
                                .mapToObj(k -> path.apply(k / 90.0))
                                .map(at -> new Point(
                                        at.x() + 0.02 * hand.nextGaussian(), at.y() + 0.02 * hand.nextGaussian()))
                                .toList(),
                        SNAP)
                .orElseThrow();
    }

    @Test
    void aStrokeBecomesTheSimplestCurveNearIt() {
        assertThat(stroke(s -> new Point(6 * s - 3, 3 * s - 1)).formulas("x", "y"))
                .containsExactly("y - 0.5*x - 0.5");
        assertThat(stroke(s -> new Point(Math.pow(4 * s - 2, 2) / 2 - 1, 4 * s - 2))
                        .formulas("x", "y"))
                .containsExactly("x - 0.5*y^2 + 1");
        assertThat(stroke(s -> new Point(1 + 2 * Math.cos(6.2 * s), 2 * Math.sin(6.2 * s)))
                        .formulas("x", "y"))
                .containsExactly("(x - 1)^2 + y^2 - 2^2");
        assertThat(stroke(s -> new Point(3 * Math.cos(6.2 * s), 1.5 * Math.cos(6.2 * s) - Math.sin(6.2 * s)))
                        .formulas("x", "y"))
                .containsExactly("(x/3)^2 + (y - 0.5*x)^2 - 1");
        assertThat(stroke(s -> new Point(6 * s - 3, 0.2 * Math.pow(6 * s - 3, 3) - (6 * s - 3)))
                        .formulas("x", "y"))
                .containsExactly("y - 0.2*x^3 + x");
    }

    @Property(tries = 20, seed = "33")
    void aPolygonsRegionIsItsInside(@ForAll Random random) {
        Sketch polygon = Stream.generate(() -> any(random))
                .filter(sketch -> sketch.form() == Form.POLYGON)
                .findFirst()
                .orElseThrow();
        Slice slice = Portraits.of(add(BLANK, polygon)).slice();
        Path2D oracle = new Path2D.Double();
        oracle.moveTo(polygon.points().get(0).x(), polygon.points().get(0).y());
        polygon.points().forEach(corner -> oracle.lineTo(corner.x(), corner.y()));

        for (int k = 0; k < 100; k++) {
            Point at = new Point(2 * random.nextGaussian(), 2 * random.nextGaussian());
            assertThat(slice.cellAt(at)
                            .region(slice.plane().system().groups().get(0))
                            .orElseThrow()
                            .index())
                    .isEqualTo(oracle.contains(at.x(), at.y()) ? 1 : 0);
        }
    }
}
