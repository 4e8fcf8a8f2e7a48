package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.Section.Line;
import org.switchbench.expr.Abbreviations;
import org.switchbench.expr.Expr;
import org.switchbench.expr.LatexPage;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Printer;

/** The lines of one section, which are printed once all are known, since they may share named parts. */
final class Writing {
    /** A column of more entries than this would take much of a page. */
    private static final int LONGEST_COLUMN = 10;

    private final Abbreviations names;
    private final List<Expr> formulas = new ArrayList<>();
    private final List<Supplier<List<Line>>> waiting = new ArrayList<>();
    private final UnaryOperator<Expr> restore;
    private final List<Inset> insets = new ArrayList<>();
    private boolean zerosLeftOut;

    private record Inset(Expr symbol, String plain, String latex, Expr part) {}

    /** Each formula goes through {@code restore} before it is printed. */
    Writing(Abbreviations names, UnaryOperator<Expr> restore) {
        this.restore = restore;
        this.names = names;
    }

    /** An equation in both notations, with {@code %s} for each of its parts. */
    void equation(String plain, String latex, @Nullable Expr value, Expr... parts) {
        formulas.addAll(List.of(parts));
        waiting.add(() -> List.of(line(plain, latex, List.of(parts), "", value, -1)));
    }

    void labelled(String plain, String latex, String label, List<Expr> parts) {
        formulas.addAll(parts);
        waiting.add(() -> List.of(line(plain, latex, parts, label, null, -1)));
    }

    void definition(Expr symbol, Expr formula, @Nullable Expr value, String label, int region) {
        formulas.add(formula);
        waiting.add(() -> List.of(line("%s = %s", "%s = %s", List.of(symbol, formula), label, value, region)));
    }

    /** A symbol that is printed as a pattern around a part, for an operator that expressions do not have. */
    Expr inset(String plain, String latex, Expr part) {
        Expr symbol = Expr.symbol("z#0" + insets.size() + ",0");
        insets.add(0, new Inset(symbol, plain, latex, part));
        return symbol;
    }

    /** A vector in the paper's symbols. */
    void symbolic(String name, String plain, String latex, String label, int region) {
        waiting.add(
                () -> List.of(line("%s = " + plain, "%s = " + latex, List.of(Expr.symbol(name)), label, null, region)));
    }

    /** A column if it is small, and otherwise a line for each component that is not zero. */
    void vector(String name, List<Expr> entries, String label, int region) {
        SortedMap<Integer, Expr> given = Column.entries(entries);
        formulas.addAll(given.values());
        waiting.add(() -> {
            if (entries.size() <= LONGEST_COLUMN
                    && entries.stream()
                            .allMatch(entry -> LatexPage.isUnbroken(
                                    names.fill("%s", Printer.latex(), List.of(restore.apply(entry)))))) {
                List<String> places = Collections.nCopies(entries.size(), "%s");
                return List.of(line(
                        "%s = (" + String.join(", ", places) + ")",
                        "%s = \\begin{pmatrix} " + String.join(" \\\\[0.4em] ", places) + " \\end{pmatrix}",
                        Lists.join(List.of(Expr.symbol(name)), entries),
                        label,
                        null,
                        region));
            }
            List<Integer> rows = Lists.filter(
                    List.copyOf(given.keySet()), i -> !entries.get(i).isZero());
            zerosLeftOut |= rows.size() < entries.size();
            return Lists.map(
                    rows,
                    i -> line(
                            "%s = %s",
                            "%s = %s",
                            List.of(Expr.symbol(name.replace('_', '#') + "," + (i + 1)), entries.get(i)),
                            label,
                            null,
                            region));
        });
    }

    Section finish(Section.Topic topic, String note) {
        List<Expr> named = names.introduce(Lists.map(formulas, restore));
        List<Line> lines = new ArrayList<>();
        waiting.forEach(next -> lines.addAll(next.get()));
        named.forEach(part -> lines.add(line("%s = %s", "%s = %s", List.of(names.symbol(part), part), "", null, -1)));
        return new Section(
                topic, lines, (note + (zerosLeftOut ? " Components that are not listed are 0." : "")).strip());
    }

    private Line line(String plain, String latex, List<Expr> parts, String label, @Nullable Expr value, int region) {
        return new Line(
                fill(plain, Printer.plain(), parts, Inset::plain),
                fill(latex, Printer.latex(), parts, Inset::latex),
                label,
                value,
                region);
    }

    /** An inset may hold earlier ones, which follow it in the list. */
    private String fill(String pattern, Printer style, List<Expr> parts, Function<Inset, String> around) {
        String text = names.fill(pattern, style, Lists.map(parts, restore));
        for (Inset inset : insets) {
            text = text.replace(
                    style.print(inset.symbol),
                    names.fill(around.apply(inset), style, List.of(restore.apply(inset.part))));
        }
        return text;
    }
}
