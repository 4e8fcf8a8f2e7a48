package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.switchbench.expr.Abbreviations;
import org.switchbench.expr.Expr;
import org.switchbench.expr.LatexPage;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Printer;

/** A {@link Structure} as one document, in plain text or LaTeX. */
public final class StructureReport {
    private static final int COLUMNS_ON_PAGE = 8;

    private StructureReport() {}

    public static String text(Structure structure) {
        StringBuilder text = new StringBuilder();
        for (Section section : structure.sections()) {
            text.append(section.topic().title()).append('\n');
            section.lines()
                    .forEach(line -> text.append("  ")
                            .append(line.plain())
                            .append(line.label().isEmpty() ? "" : "    [" + line.label() + "]")
                            .append('\n'));
            text.append(section.note().isEmpty() ? "" : "  " + section.note() + "\n")
                    .append('\n');
            if (section.topic() == Section.Topic.SWITCHING_FUNCTIONS) {
                SignMatrix.of(structure.system(), false)
                        .forEach(matrix -> text.append(text(matrix)).append('\n'));
            }
        }
        return text.append("Sizes at one stage point\n")
                .append(row("", Sizes.SYMBOLS))
                .append(row("Heaviside", structure.heavisideSizes().values()))
                .append(row("Stewart", structure.stewartSizes().values()))
                .toString();
    }

    private static String text(SignMatrix matrix) {
        StringBuilder text = new StringBuilder("Sign matrix")
                .append(matrix.group().isEmpty() ? "" : " (" + matrix.group() + ")")
                .append("\n  ");
        matrix.columns()
                .forEach(j -> text.append(String.format(Locale.ROOT, "%-4s", Notation.plainName("ψ#" + (j + 1)))));
        for (SignMatrix.Row row : matrix.rows()) {
            text.append("\n  ");
            matrix.columns()
                    .forEach(j -> text.append(SignMatrix.symbol(row.signs()[j])).append("   "));
            text.append(row.regions().stream().map(FilippovSystem.Part::name).collect(Collectors.joining(", ")))
                    .append(row.occupancy() == Occupancy.EMPTY ? " (empty)" : "");
        }
        return text.append(matrix.complete() ? "\n" : "\n  … and more rows\n")
                .toString()
                .replaceAll(" +\n", "\n");
    }

    private static String row(String name, List<?> cells) {
        return cells.stream()
                .map(cell -> String.format(Locale.ROOT, " %8s", cell))
                .collect(Collectors.joining("", String.format(Locale.ROOT, "  %-9s", name), "\n"));
    }

    /** A fragment for a document that loads amsmath. */
    public static String latex(Structure structure) {
        return latex(structure, structure.abbreviations());
    }

    /** The same, with names for parts of formulas that follow those which a document has given so far. */
    @API(status = INTERNAL)
    public static String latex(Structure structure, Abbreviations names) {
        StringBuilder latex = new StringBuilder();
        for (Section section : structure.sections(names)) {
            if (!section.lines().isEmpty()) {
                latex.append("\\paragraph{")
                        .append(section.topic().title())
                        .append("}\n")
                        .append(section.latex())
                        .append(section.note().isEmpty() ? "" : "{" + LatexPage.prose(section.note()) + "\\par}\n")
                        .append('\n');
            }
            if (section.topic() == Section.Topic.SWITCHING_FUNCTIONS) {
                SignMatrix.of(structure.system(), true)
                        .forEach(matrix -> latex.append("\\paragraph{Sign matrix}\n")
                                .append(latex(matrix))
                                .append('\n'));
            }
        }
        return latex.append("\\paragraph{Sizes at one stage point}\n")
                .append(latexSizes(structure))
                .toString();
    }

    /** A matrix too wide for a page comes in blocks of columns, and its rows are then numbered. */
    public static String latex(SignMatrix matrix) {
        List<Integer> all = matrix.columns();
        boolean split = all.size() > COLUMNS_ON_PAGE;
        StringBuilder latex = new StringBuilder();
        for (int first = 0; first == 0 || first < all.size(); first += COLUMNS_ON_PAGE) {
            List<Integer> columns = all.subList(first, Math.min(all.size(), first + COLUMNS_ON_PAGE));
            List<String> rows = new ArrayList<>();
            for (SignMatrix.Row row : matrix.rows()) {
                rows.add((split ? "  " + (rows.size() + 1) + " & " : "  ")
                        + columns.stream().map(j -> row.signs()[j] + " & ").collect(Collectors.joining())
                        + LatexPage.label(String.join(", ", Lists.map(row.regions(), FilippovSystem.Part::name))));
            }
            rows.addAll(matrix.complete() ? List.of() : List.of("  \\vdots"));
            String head = "\\[\n\\begin{array}{" + (split ? "r|" : "") + "r".repeat(columns.size()) + "|l}\n  "
                    + (split ? "& " : "")
                    + columns.stream().map(j -> "\\psi_{" + (j + 1) + "} & ").collect(Collectors.joining())
                    + "\\\\ \\hline\n";
            latex.append(LatexPage.displays(rows, head, "\n\\end{array}\n\\]\n"));
        }
        return latex.toString();
    }

    public static String latexSizes(Structure structure) {
        return "\\[\n\\begin{array}{l|rrrrr}\n  & "
                + Sizes.SYMBOLS.stream().map(Notation::latexName).collect(Collectors.joining(" & ")) + " \\\\ \\hline\n"
                + latexRow("Heaviside", structure.heavisideSizes()) + latexRow("Stewart", structure.stewartSizes())
                + "\\end{array}\n\\]\n";
    }

    private static String latexRow(String name, Sizes sizes) {
        return sizes.values().stream()
                .map(size -> size.bitLength() < Integer.SIZE
                        ? size.toString()
                        : Printer.latex()
                                .print(Expr.constant(Double.parseDouble(Notation.number(size.doubleValue(), 2)))))
                .collect(Collectors.joining(" & ", "  \\text{" + name + "} & ", " \\\\\n"));
    }
}
