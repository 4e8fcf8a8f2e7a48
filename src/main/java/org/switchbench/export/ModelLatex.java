package org.switchbench.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.switchbench.dcs.AsWritten;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Abbreviations;
import org.switchbench.expr.Expr;
import org.switchbench.expr.ExprException;
import org.switchbench.expr.LatexPage;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Printer;
import org.switchbench.expr.Scope;
import org.switchbench.model.Formula;
import org.switchbench.model.Model;
import org.switchbench.project.Project;

/** A model as a LaTeX document that needs only amsmath: what the user wrote, then the equations made from it. */
public final class ModelLatex {

    /** The pattern has {@code %s} for each part. */
    private record Line(String pattern, List<Expr> parts) {}

    private final Project project;
    private final Model model;
    private final Scope asWritten;
    private final Structure structure;
    private final Abbreviations names;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder latex = new StringBuilder();

    private ModelLatex(Project project) {
        this.project = project;
        this.model = project.model();
        this.structure = Structure.of(project.system(), project.lifting());
        this.names = structure.abbreviations();
        this.asWritten =
                Scope.of(project.system().names().stream().collect(Collectors.toMap(name -> name, Expr::symbol)));
    }

    public static String document(Project project) {
        return new ModelLatex(project).document();
    }

    private String document() {
        latex.append("\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{document}\n");
        if (!model.title().isBlank()) {
            latex.append("\\section*{").append(LatexPage.prose(model.title())).append("}\n");
        }
        model.parameters().forEach(p -> equation(p.name(), "", p.value().formula()));
        display("Parameters");
        model.states().forEach(x -> equation(x.name(), "(0)", x.initial().formula()));
        display("Initial state");
        model.definitions().forEach((name, formula) -> equation(name, "", formula));
        display("Definitions");
        latex.append(StructureReport.latex(structure, names));

        return latex.append("\\end{document}\n").toString();
    }

    private void equation(String name, String argument, Formula formula) {
        line("%s" + argument + " = %s", Expr.symbol(name), parse(formula));
    }

    /** Names stay names. Only a formula with der(), a table or a hysteresis is written out, since those need their meanings. */
    private Expr parse(Formula formula) {
        try {
            return Parser.parse(formula.text(), asWritten);
        } catch (ExprException derivative) {
            return AsWritten.restored(project.system(), project.system().resolve(formula));
        }
    }

    private void line(String pattern, Expr... parts) {
        lines.add(new Line(pattern, List.of(parts)));
    }

    /** Writes the lines so far, and after them the parts of them that got names. */
    private void display(String title) {
        names.introduce(lines.stream().flatMap(line -> line.parts().stream()).toList())
                .forEach(part -> line("%s = %s", names.symbol(part), part));
        if (!lines.isEmpty()) {
            List<String> formulas = Lists.map(lines, line -> names.fill(line.pattern(), Printer.latex(), line.parts()));
            latex.append("\\paragraph{")
                    .append(title)
                    .append("}\n")
                    .append(LatexPage.aligned(formulas, Collections.nCopies(formulas.size(), "")))
                    .append('\n');
        }
        lines.clear();
    }
}
