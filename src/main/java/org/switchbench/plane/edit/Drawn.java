package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Polynomial;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.View;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;
import org.switchbench.project.TomlEditor;

/** A sketch with the names of the switching functions that it stands for: one, or one for each side of a polygon. */
public record Drawn(List<String> names, Sketch sketch) {
    /** The shape under which each side of a polygon keeps its two corners. */
    private static final String SIDE = "side";

    /** A factor that was worked out from a formula is written with no more digits than this share gives. */
    private static final double FACTOR_ROUNDING = 1e-9;

    /**
     * The named switching functions that can be moved by handles in a plane. Saved handles count only if they give the
     * formula as it stands. Otherwise, handles are worked out from the formula if it has one of the forms.
     */
    public static List<Drawn> in(Plane plane, Frame frame) {
        List<Drawn> drawn = new ArrayList<>(polygons(plane));
        for (String name : plane.system().model().switches().keySet()) {
            if (plain(plane, name) && drawn.stream().noneMatch(known -> known.names.contains(name))) {
                saved(plane, name)
                        .or(() -> Recognition.of(polynomial(plane, name), plane, frame)
                                .flatMap(sketch -> scaled(plane, name, sketch)))
                        .ifPresent(sketch -> drawn.add(new Drawn(List.of(name), sketch)));
            }
        }
        return drawn;
    }

    /** Whether a formula names nothing but the axes, so that rewriting it cuts no tie to a parameter or a definition. */
    private static boolean plain(Plane plane, String name) {
        Formula formula = plane.system().model().switches().get(name);
        return formula != null
                && Lexer.tokens(formula.text()).stream()
                        .allMatch(token -> token.kind() != Lexer.Kind.NAME
                                || token.text().equals(plane.xName())
                                || token.text().equals(plane.yName()));
    }

    private static Polynomial polynomial(Plane plane, String formula) {
        return Polynomial.of(plane.system().resolve(new Formula(formula, KeyPath.ROOT)));
    }

    private static Optional<View.Handles> handles(Plane plane, String name) {
        return Optional.ofNullable(plane.system().model().view().handles().get(name))
                .filter(handles -> Set.copyOf(handles.axes()).equals(Set.of(plane.xName(), plane.yName())));
    }

    private static Optional<Sketch> saved(Plane plane, String name) {
        return handles(plane, name)
                .flatMap(handles -> Arrays.stream(Form.values())
                        .filter(form -> form != Form.POLYGON
                                && form.keyword().equals(handles.shape())
                                && form.takes(handles.points().size()))
                        .findFirst()
                        .map(form ->
                                new Sketch(form, !handles.axes().get(0).equals(plane.xName()), handles.points(), 1))
                        .filter(Drawn::canonical)
                        .flatMap(sketch -> scaled(plane, name, sketch)));
    }

    /** A formula reads only one coordinate of some points, so the other must be where the form has it. */
    private static boolean canonical(Sketch sketch) {
        List<Point> points = sketch.points();
        return switch (sketch.form()) {
            case CIRCLE -> points.get(1).y() == points.get(0).y();
            case ELLIPSE ->
                points.get(2).x() == points.get(0).x()
                        && points.get(1).x() != points.get(0).x();
            default -> points.stream().map(Point::x).distinct().count() == points.size();
        };
    }

    /** The sketch with the factor that makes its formula the function's, if any does. */
    private static Optional<Sketch> scaled(Plane plane, String name, Sketch sketch) {
        double factor =
                ratio(plane, name, sketch.formulas(plane.xName(), plane.yName()).get(0));
        return Optional.of(new Sketch(
                        sketch.form(),
                        sketch.turned(),
                        sketch.points(),
                        Snap.round(factor, FACTOR_ROUNDING * Math.abs(factor))))
                .filter(unused -> Double.isFinite(factor));
    }

    private static double ratio(Plane plane, String name, String formula) {
        try {
            return Recognition.ratio(polynomial(plane, name), polynomial(plane, formula));
        } catch (ModelException overflowing) {
            return Double.NaN;
        }
    }

    /** Sides that still match their formulas, and that join into a closed polygon. */
    private static List<Drawn> polygons(Plane plane) {
        Map<String, View.Handles> sides = new LinkedHashMap<>();
        for (String name : plane.system().model().switches().keySet()) {
            handles(plane, name)
                    .filter(side -> side.shape().equals(SIDE) && side.points().size() == 2 && plain(plane, name))
                    .filter(side -> ratio(
                                    plane,
                                    name,
                                    Equation.side(
                                                    side.points().get(0),
                                                    side.points().get(1),
                                                    side.axes().get(0),
                                                    side.axes().get(1))
                                            .times(1))
                            > 0)
                    .ifPresent(side -> sides.put(name, side));
        }
        List<Drawn> polygons = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        sides.forEach((name, side) -> {
            if (corners.isEmpty()
                    || !corners.get(corners.size() - 1).equals(side.points().get(0))) {
                names.clear();
                corners.clear();
                corners.add(side.points().get(0));
            }
            names.add(name);
            if (!side.points().get(1).equals(corners.get(0))) {
                corners.add(side.points().get(1));
                return;
            }
            if (Form.POLYGON.takes(corners.size()) && !Polygons.simple(corners).isEmpty()) {
                polygons.add(new Drawn(
                        List.copyOf(names),
                        new Sketch(Form.POLYGON, !side.axes().get(0).equals(plane.xName()), List.copyOf(corners), 1)));
            }
            corners.clear();
        });
        return polygons;
    }

    /** Sets the formulas and saves the handles. */
    String write(String text, String x, String y) {
        List<String> formulas = sketch.formulas(x, y);
        List<Point> points = sketch.points();
        String written = text;
        for (int i = 0; i < names.size(); i++) {
            boolean side = sketch.form() == Form.POLYGON;
            Map<String, Object> handles = new LinkedHashMap<>();
            handles.put("shape", side ? SIDE : sketch.form().keyword());
            handles.put("axes", sketch.turned() ? List.of(y, x) : List.of(x, y));
            handles.put(
                    "points",
                    (side ? List.of(points.get(i), points.get((i + 1) % points.size())) : points)
                            .stream()
                                    .map(at -> List.of(Snap.written(at.x()), Snap.written(at.y())))
                                    .toList());
            written = TomlEditor.set(written, KeyPath.of("switches", names.get(i)), formulas.get(i));
            written = TomlEditor.set(written, KeyPath.of("view", "handles", names.get(i)), handles);
        }
        return written;
    }
}
