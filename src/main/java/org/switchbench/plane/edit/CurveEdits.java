package org.switchbench.plane.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.SignSet;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Parser;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Region;
import org.switchbench.plane.Cell;
import org.switchbench.plane.Plane;
import org.switchbench.plane.Portrait;
import org.switchbench.project.Project;
import org.switchbench.project.TomlEditor;

/** Adds and deletes switching functions, and keeps the regions a partition. */
public final class CurveEdits {
    /** Squares along each side of the frame in which a new curve's cells are looked for. */
    private static final int GRID = 96;

    private CurveEdits() {}

    /**
     * Adds a curve, and divides each region of a group that it cuts in view into two with the same field, so that the
     * model behaves as it did. A surface that the model has already is not added again.
     *
     * @param view the portrait that it was drawn on
     */
    public static String add(Project project, Sketch sketch, String group, Portrait view) {
        Plane plane = view.slice().plane();
        List<String> names = freeNames(project.system(), sketch);
        String text = new Drawn(names, sketch).write(project.text(), plane.xName(), plane.yName());
        SwitchedSystem system = Project.read(text, project.folder()).system();
        if (system.switches().stream().noneMatch(function -> names.contains(function.name()))) {
            return project.text();
        }
        SignSet inside = inside(system, sketch, names);
        List<SignSet> seen = new Portrait(view.slice().in(system), view.frame(), GRID, GRID)
                .cells().keySet().stream()
                        .filter(cell -> cell.kind() == Cell.Kind.OPEN)
                        .map(cell -> SignSet.of(cell.signs().stream()
                                .mapToInt(Integer::intValue)
                                .limit(system.switches().size())
                                .toArray()))
                        .toList();
        Predicate<SignSet> visible = set -> seen.stream().anyMatch(cell -> cell.and(set) != SignSet.NONE);
        Partition partition = new Partition(system, group);
        if (partition.sets().isEmpty()) {
            partition.add(inside.not(), -1);
            partition.add(inside, -1);
        }
        partition.sets().forEach((index, set) -> {
            if (visible.test(set.and(inside)) && visible.test(set.without(inside))) {
                partition.change(index, unused -> set.without(inside));
                partition.add(set.and(inside), index);
            }
        });
        return partition.write(text);
    }

    private static List<String> freeNames(SwitchedSystem system, Sketch sketch) {
        boolean polygon = sketch.form() == Form.POLYGON;
        String stem = polygon ? "side" : sketch.form().keyword();
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> k == 1 && !polygon ? stem : stem + k)
                .filter(name -> !system.names().contains(name))
                .limit(polygon ? sketch.points().size() : 1)
                .toList();
    }

    /** The negative side, or the inside of a polygon. */
    private static SignSet inside(SwitchedSystem system, Sketch sketch, List<String> names) {
        List<SignSet> negative =
                names.stream().map(name -> positiveSide(system, name).not()).toList();
        if (sketch.form() != Form.POLYGON) {
            return negative.get(0);
        }
        SignSet inside = SignSet.NONE;
        for (int[] row : Polygons.inside(sketch.points()).rows(names.size(), RegionEdits.MOST_ROWS)) {
            // The set only grows with each inner half-plane, so a row's outer ones need not be asked for.
            inside = inside.or(IntStream.range(0, row.length)
                    .filter(side -> row[side] < 0)
                    .mapToObj(negative::get)
                    .reduce(SignSet.ALL, SignSet::and));
        }
        return inside;
    }

    static SignSet positiveSide(SwitchedSystem system, String name) {
        return Objects.requireNonNull(system.positiveSides().get(name));
    }

    /**
     * Deletes named switching functions. The regions of one side spread over the other: the side that keeps more
     * regions, or else the positive one. A function that other formulas use stays as a definition.
     */
    public static String delete(Project project, List<String> names) {
        Project current = project;
        for (String name : names) {
            if (current.model().switches().containsKey(name)) {
                current = Project.read(delete(current, name, names.size() > 1), project.folder());
            }
        }
        return current.text();
    }

    private static String delete(Project project, String name, boolean outwards) {
        SwitchedSystem system = project.system();
        SignSet positive = positiveSide(system, name);
        Optional<String> twin = system.positiveSides().keySet().stream()
                .filter(other -> !other.equals(name)
                        && positiveSide(system, other).functions().equals(positive.functions()))
                .findFirst();
        String text = twin.isPresent()
                ? replace(project, name, twin.get(), positiveSide(system, twin.get()) == positive)
                : merge(
                        project,
                        name,
                        outwards || survivors(system, positive) >= survivors(system, positive.not())
                                ? positive
                                : positive.not());
        KeyPath key = KeyPath.of("switches", name);
        String formula = TomlEditor.raw(text, key);
        text = ViewEdits.drop(ViewEdits.drop(text, key), KeyPath.of("view", "handles", name));
        return TomlEditor.uses(text, name).isEmpty()
                ? text
                : TomlEditor.setFormula(text, KeyPath.of("definitions", name), formula);
    }

    private static long survivors(SwitchedSystem system, SignSet side) {
        return system.regions().stream()
                .filter(region -> region.claimed().and(side) != SignSet.NONE)
                .count();
    }

    static String merge(Project project, String name, SignSet side) {
        Project current = project;
        for (FilippovSystem group : project.system().groups()) {
            Partition partition = new Partition(current.system(), group.name());
            int functions = current.system().switches().size();
            partition.changeAll(set -> spread(set.and(side), side.functions().first(), functions));
            partition.avoid(name);
            current = Project.read(partition.write(current.text()), project.folder());
        }
        return current.text();
    }

    /** The set, whatever the sign of one function. */
    static SignSet spread(SignSet set, int function, int functions) {
        SignSet spread = SignSet.NONE;
        for (int[] row : set.rows(functions, Integer.MAX_VALUE)) {
            row[function] = 0;
            spread = spread.or(SignSet.of(row));
        }
        return spread;
    }

    /** Where the same surface has a second name, the conditions use that. */
    private static String replace(Project project, String name, String twin, boolean sameSide) {
        String text = project.text();
        for (Region region : project.model().regions()) {
            StringBuilder where = new StringBuilder(region.where().text());
            List<Lexer.Token> tokens = Lexer.tokens(region.where().text());
            for (int k = tokens.size() - 2; k >= 0; k--) {
                if (isCompared(tokens, k, name)) {
                    where.replace(
                            tokens.get(k).start(),
                            tokens.get(k + 1).end(),
                            twin
                                    + (tokens.get(k + 1).text().startsWith(">") == sameSide ? " >" : " <")
                                    + tokens.get(k + 1).text().substring(1));
                }
            }
            text = where.toString().equals(region.where().text())
                    ? text
                    : TomlEditor.set(text, region.where().key(), where.toString());
        }
        return text;
    }

    /** Whether a token starts a whole comparison of a name with 0. */
    private static boolean isCompared(List<Lexer.Token> tokens, int k, String name) {
        Predicate<Lexer.Token> outside = token ->
                token.kind() == Lexer.Kind.END || token.is("(") || token.is(")") || Parser.WORDS.contains(token.text());
        return k + 3 < tokens.size()
                && tokens.get(k).is(name)
                && tokens.get(k + 1).text().matches("[<>]=?")
                && tokens.get(k + 2).is("0")
                && (k == 0 || outside.test(tokens.get(k - 1)))
                && outside.test(tokens.get(k + 3));
    }
}
