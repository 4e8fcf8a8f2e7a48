package org.switchbench.dcs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.switchbench.expr.Notation;

/** A {@link Structure} as one document, in plain text or LaTeX. */
public final class StructureReport {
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
        StringBuilder latex = new StringBuilder();
        for (Section section : structure.sections()) {
            if (!section.lines().isEmpty()) {
                latex.append("\\paragraph{")
                        .append(section.topic().title())
                        .append("}\n")
                        .append(section.latex())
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

    public static String latex(SignMatrix matrix) {
        StringBuilder latex = new StringBuilder(
                "\\[\n\\begin{array}{" + "r".repeat(matrix.columns().size()) + "|l}\n  ");
        matrix.columns().forEach(j -> latex.append("\\psi_{").append(j + 1).append("} & "));
        latex.append("\\\\ \\hline\n");
        for (SignMatrix.Row row : matrix.rows()) {
            latex.append("  ");
            matrix.columns().forEach(j -> latex.append(row.signs()[j]).append(" & "));
            latex.append(Notation.latexText(row.regions().stream()
                            .map(FilippovSystem.Part::name)
                            .collect(Collectors.joining(", "))))
                    .append(" \\\\\n");
        }
        return latex.append(matrix.complete() ? "" : "  \\vdots\n")
                .append("\\end{array}\n\\]\n")
                .toString();
    }

    public static String latexSizes(Structure structure) {
        return "\\[\n\\begin{array}{l|rrrrr}\n  & "
                + Sizes.SYMBOLS.stream().map(Notation::latexName).collect(Collectors.joining(" & ")) + " \\\\ \\hline\n"
                + latexRow("Heaviside", structure.heavisideSizes()) + latexRow("Stewart", structure.stewartSizes())
                + "\\end{array}\n\\]\n";
    }

    private static String latexRow(String name, Sizes sizes) {
        return sizes.values().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" & ", "  \\text{" + name + "} & ", " \\\\\n"));
    }
}
