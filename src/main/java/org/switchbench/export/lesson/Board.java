package org.switchbench.export.lesson;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.Section;
import org.switchbench.dcs.SignMatrix;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Printer;
import org.switchbench.figure.Figure;
import org.switchbench.figure.Formulas;
import org.switchbench.figure.Text;
import org.switchbench.figure.Theme;
import org.switchbench.model.LessonStep.Part;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Quantity;
import org.switchbench.project.Project;

/** Sections of the Structure pane as titled formulas, and as one figure that shrinks until they fit. */
record Board(List<Block> blocks, Theme theme) implements Figure {
    /** What a step shows of Structure unless it names its sections. */
    static final List<Part> USUAL = List.of(Part.SIGN_MATRIX, Part.SWITCHING_FUNCTIONS, Part.THETA, Part.LIFTED);

    /** What states the model. */
    static final List<Part> MODEL = List.of(
            Part.SWITCHING_FUNCTIONS,
            Part.THETA,
            Part.FIELDS,
            Part.MECHANICS,
            Part.ALGEBRAIC,
            Part.EVENTS,
            Part.OPTIMAL_CONTROL,
            Part.FIT,
            Part.ORBIT);

    /** Longer sections are cut short, and say so. */
    private static final int MOST_LINES = 40;

    private static final double FONT_SIZE = 15;
    private static final double GAP = 8;

    /** @param formulas in LaTeX */
    record Block(String title, List<String> formulas) {}

    /** The numbers with which a model starts. */
    static List<Block> values(Model model) {
        return Stream.of(
                        new Block(
                                "Parameters",
                                Lists.map(model.parameters(), one -> value(one.name(), "", one.value(), one.unit()))),
                        new Block(
                                "Initial state",
                                Lists.map(model.states(), one -> value(one.name(), "(0)", one.initial(), one.unit()))))
                .filter(block -> !block.formulas.isEmpty())
                .map(Board::shortened)
                .toList();
    }

    private static String value(String name, String argument, Quantity value, String unit) {
        Expr rounded = Expr.constant(Double.parseDouble(Notation.number(value.value(), 7)));
        return Notation.latexName(name) + argument + " = " + Printer.latex().print(rounded)
                + (unit.isBlank() ? "" : " \\; " + Notation.latexText(unit));
    }

    /** Those of some parts that the model has. */
    static List<Block> blocks(Project project, List<Part> parts) {
        List<Block> blocks = new ArrayList<>();
        try {
            Structure structure = Structure.of(project.system(), project.lifting());
            List<Section> sections = structure.sections();
            for (Part part : parts) {
                switch (part) {
                    case SIGN_MATRIX -> blocks.add(new Block("Sign matrix", matrices(structure)));
                    case SIZES ->
                        blocks.add(new Block(
                                "Sizes at one stage point",
                                List.of(StructureReport.latexSizes(structure).replaceAll("(?m)^\\\\[\\[\\]]$", ""))));
                    default ->
                        sections.stream()
                                .filter(section -> section.topic().name().equals(part.name()))
                                .forEach(section -> blocks.add(
                                        new Block(section.topic().title(), Lists.map(section.lines(), Board::named))));
                }
            }
        } catch (ModelException tooLarge) {
            blocks.add(new Block(tooLarge.problems().get(0).message(), List.of("\\vdots")));
        }
        return blocks.stream()
                .filter(block -> !block.formulas.isEmpty())
                .map(Board::shortened)
                .toList();
    }

    private static List<String> matrices(Structure structure) {
        boolean compact = structure.system().switches().size() > SignMatrix.MOST_FOR_FULL;
        return Lists.map(SignMatrix.of(structure.system(), compact), Board::matrix);
    }

    /** With signs, as the window has it; a dot is either sign. */
    private static String matrix(SignMatrix matrix) {
        StringBuilder latex = new StringBuilder(
                "\\begin{array}{" + "c".repeat(matrix.columns().size()) + "|l}");
        matrix.columns().forEach(j -> latex.append("\\psi_{").append(j + 1).append("} & "));
        latex.append("\\\\ \\hline ");
        for (SignMatrix.Row row :
                matrix.rows().subList(0, Math.min(MOST_LINES, matrix.rows().size()))) {
            matrix.columns()
                    .forEach(
                            j -> latex.append(row.signs()[j] > 0 ? "+ & " : row.signs()[j] < 0 ? "- & " : "\\cdot & "));
            latex.append(Notation.latexText(String.join(", ", Lists.map(row.regions(), FilippovSystem.Part::name))))
                    .append(" \\\\ ");
        }
        return latex.append(matrix.complete() && matrix.rows().size() <= MOST_LINES ? "" : "\\vdots")
                .append("\\end{array}")
                .toString();
    }

    private static String named(Section.Line line) {
        return line.label().isEmpty() ? line.latex() : line.latex() + " \\quad " + Notation.latexText(line.label());
    }

    private static Block shortened(Block block) {
        int more = block.formulas.size() - MOST_LINES;
        return more <= 0
                ? block
                : new Block(
                        block.title,
                        Lists.join(block.formulas.subList(0, MOST_LINES), List.of("\\text{and " + more + " more}")));
    }

    private List<List<Formulas.Typeset>> typeset() {
        return Lists.map(blocks, block -> Lists.map(block.formulas, latex -> Formulas.typeset(latex, FONT_SIZE)));
    }

    /** The size that it takes without shrinking. */
    double width() {
        return typeset().stream()
                .flatMap(List::stream)
                .mapToDouble(Formulas.Typeset::width)
                .max()
                .orElse(0);
    }

    double height() {
        return typeset().stream()
                        .flatMap(List::stream)
                        .mapToDouble(one -> one.height() + GAP / 2)
                        .sum()
                + blocks.size() * (FONT_SIZE + 2 * GAP);
    }

    @Override
    public void draw(Graphics2D target, double width, double height) {
        List<List<Formulas.Typeset>> typeset = typeset();
        double scale = Math.min(1, Math.min(width / width(), height / height()));
        Graphics2D graphics = Figure.smooth(target);
        theme.clear(graphics, width, height);
        graphics.scale(scale, scale);
        graphics.setFont(theme.font());
        double y = 0;
        for (int i = 0; i < blocks.size(); i++) {
            graphics.setColor(theme.muted());
            Text.draw(graphics, blocks.get(i).title, 0, y + GAP, 0, 0);
            y += FONT_SIZE + 2 * GAP;
            graphics.setColor(theme.text());
            for (Formulas.Typeset formula : typeset.get(i)) {
                formula.draw(graphics, 0, y - GAP);
                y += formula.height() + GAP / 2;
            }
        }
        graphics.dispose();
    }
}
