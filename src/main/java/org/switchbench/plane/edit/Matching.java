package org.switchbench.plane.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Kernel;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Polynomial;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.ModelException;
import org.switchbench.model.View;
import org.switchbench.model.View.Point;
import org.switchbench.plane.Frame;
import org.switchbench.plane.Plane;

/**
 * Finds the named switching functions that handles can move. Saved handles count only if they give the formula as it
 * stands. Otherwise, handles are worked out from the formula if it has one of the forms.
 */
record Matching(Plane plane, Frame frame) {
    /** Two formulas are one if they agree in the frame to this share of their size, which a dozen digits leave. */
    private static final double AGREE = 1e-8;

    /** More points than a polynomial of any form has coefficients, in no pattern that a formula could follow. */
    private static final double[] SHARES = new Random(1).doubles(32).toArray();

    List<Drawn> all() {
        List<Drawn> drawn = polygons();
        for (String name : plane.system().model().switches().keySet()) {
            if (plain(name) && drawn.stream().noneMatch(known -> known.names().contains(name))) {
                first(name, saved(name))
                        .or(() -> first(name, Recognition.guesses(Polynomial.of(resolve(name)), plane, frame)))
                        .ifPresent(sketch -> drawn.add(new Drawn(List.of(name), sketch)));
            }
        }
        return drawn;
    }

    /** Whether a formula names nothing but the axes, so that rewriting it cuts no tie to a parameter or a definition. */
    private boolean plain(String name) {
        return Lexer.tokens(
                        Objects.requireNonNull(plane.system().model().switches().get(name))
                                .text())
                .stream()
                .allMatch(token -> token.kind() != Lexer.Kind.NAME
                        || token.text().equals(plane.xName())
                        || token.text().equals(plane.yName()));
    }

    private Expr resolve(String formula) {
        return plane.system().resolve(new Formula(formula, KeyPath.ROOT));
    }

    private Optional<View.Handles> handles(String name) {
        return Optional.ofNullable(plane.system().model().view().handles().get(name))
                .filter(handles -> Set.copyOf(handles.axes()).equals(Set.of(plane.xName(), plane.yName())));
    }

    private boolean turned(View.Handles handles) {
        return !handles.axes().get(0).equals(plane.xName());
    }

    private Stream<Sketch> saved(String name) {
        return handles(name).stream()
                .flatMap(handles -> Arrays.stream(Form.values())
                        .filter(form -> form != Form.POLYGON
                                && form.keyword().equals(handles.shape())
                                && form.takes(handles.points().size()))
                        .map(form -> new Sketch(form, turned(handles), handles.points(), 1))
                        .filter(Matching::canonical));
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

    /** The first sketch of which the function is a multiple, with that factor. */
    private Optional<Sketch> first(String name, Stream<Sketch> sketches) {
        return sketches.map(sketch -> {
                    double factor = ratio(
                            name, sketch.formulas(plane.xName(), plane.yName()).get(0));
                    return new Sketch(
                            sketch.form(),
                            sketch.turned(),
                            sketch.points(),
                            Snap.round(factor, AGREE * Math.abs(factor)));
                })
                .filter(sketch -> Double.isFinite(sketch.factor()))
                .findFirst();
    }

    /** The k for which a function is k times a formula, or NaN. */
    private double ratio(String name, String formula) {
        Kernel both;
        try {
            both = Kernel.compile(
                    List.of(Expr.symbol(plane.xName()), Expr.symbol(plane.yName())),
                    List.of(resolve(name), resolve(formula)));
        } catch (ModelException overflowing) {
            return Double.NaN;
        }
        double[][] values = new double[SHARES.length / 2][2];
        for (int k = 0; k < values.length; k++) {
            Point at = frame.at(SHARES[2 * k], SHARES[2 * k + 1]);
            both.evaluate(new double[] {at.x(), at.y()}, values[k]);
        }
        double[] largest = Arrays.stream(values)
                .max(Comparator.comparingDouble(pair -> Math.abs(pair[0])))
                .orElseThrow();
        double ratio = largest[0] / largest[1];
        return Arrays.stream(values)
                        .allMatch(pair -> Math.abs(pair[0] - ratio * pair[1]) < AGREE * Math.abs(largest[0]))
                ? ratio
                : Double.NaN;
    }

    private boolean isSide(String name, View.Handles side) {
        List<Point> ends = side.points();
        return side.shape().equals(Drawn.SIDE)
                && ends.size() == 2
                && plain(name)
                && ratio(
                                name,
                                Equation.side(
                                                ends.get(0),
                                                ends.get(1),
                                                side.axes().get(0),
                                                side.axes().get(1))
                                        .times(1))
                        > 0;
    }

    /** Sides that still match their formulas, and that follow each other round a closed polygon. */
    private List<Drawn> polygons() {
        List<Drawn> polygons = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        for (String name : plane.system().model().switches().keySet()) {
            View.Handles side =
                    handles(name).filter(handles -> isSide(name, handles)).orElse(null);
            if (side == null) {
                continue;
            }
            if (corners.isEmpty()
                    || !corners.get(corners.size() - 1).equals(side.points().get(0))) {
                names.clear();
                corners.clear();
                corners.add(side.points().get(0));
            }
            names.add(name);
            if (!side.points().get(1).equals(corners.get(0))) {
                corners.add(side.points().get(1));
            } else if (Form.POLYGON.takes(corners.size())
                    && !Polygons.simple(corners).isEmpty()) {
                polygons.add(
                        new Drawn(List.copyOf(names), new Sketch(Form.POLYGON, turned(side), List.copyOf(corners), 1)));
                corners.clear();
            }
        }
        return polygons;
    }
}
