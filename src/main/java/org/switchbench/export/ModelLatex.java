package org.switchbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.switchbench.dcs.Structure;
import org.switchbench.dcs.StructureReport;
import org.switchbench.expr.Expr;
import org.switchbench.expr.ExprException;
import org.switchbench.expr.Lexer;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Parser;
import org.switchbench.expr.Printer;
import org.switchbench.expr.Scope;
import org.switchbench.model.Formula;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.project.Project;

/** A model as a LaTeX document that needs only amsmath: what the user wrote, then the equations made from it. */
public final class ModelLatex {
    private static final int DIGITS = 12;

    private final Project project;
    private final Model model;
    private final Scope asWritten;
    private final StringBuilder latex = new StringBuilder();

    private ModelLatex(Project project) {
        this.project = project;
        this.model = project.model();
        this.asWritten =
                Scope.of(project.system().names().stream().collect(Collectors.toMap(name -> name, Expr::symbol)));
    }

    public static String document(Project project) {
        return new ModelLatex(project).document();
    }

    private String document() {
        latex.append("\\documentclass{article}\n\\usepackage{amsmath}\n\\allowdisplaybreaks\n\\begin{document}\n");
        if (!model.title().isBlank()) {
            latex.append("\\section*{$")
                    .append(Notation.latexText(model.title()))
                    .append("$}\n");
        }
        display(
                "Parameters",
                model.parameters().stream()
                        .map(p -> equation(p.name(), "", p.value().formula())));
        display(
                "Initial state",
                model.states().stream()
                        .map(x -> equation(x.name(), "(0)", x.initial().formula())));
        display(
                "Definitions",
                model.definitions().entrySet().stream().map(d -> equation(d.getKey(), "", d.getValue())));
        latex.append(StructureReport.latex(
                Structure.of(project.system(), project.lifting()).unabridged()));
        if (model.optimalControl() != null) {
            display("Optimal control", problem(model.optimalControl()).stream());
        }
        return latex.append("\\end{document}\n").toString();
    }

    private List<String> problem(OptimalControl control) {
        OptimalControl.Horizon horizon = control.horizon();
        String running = print(control.runningCost());
        String terminal = print(control.terminalCost());
        List<String> cost = new ArrayList<>();
        if (!running.equals("0") || terminal.equals("0")) {
            cost.add("\\int_0^T \\Bigl(" + running + "\\Bigr) \\mathrm{d}t");
        }
        if (!terminal.equals("0")) {
            cost.add("\\Bigl[" + terminal + "\\Bigr]_{t = T}");
        }
        List<String> lines = new ArrayList<>(List.of("\\min \\; " + cost.get(0)));
        cost.stream().skip(1).forEach(term -> lines.add("\\quad + " + term));
        bounds("T", horizon.min(), horizon.max(), lines);
        model.states().forEach(x -> bounds(x.name(), x.min(), x.max(), lines));
        model.controls().forEach(u -> bounds(u.name(), u.min(), u.max(), lines));
        control.constraints().forEach(relation -> lines.add(relation(relation)));
        control.terminalConstraints().forEach(relation -> lines.add(relation(relation) + " \\quad \\text{at } t = T"));
        return lines;
    }

    private static void bounds(String name, double min, double max, List<String> lines) {
        if (min == max) {
            lines.add(Notation.latexName(name) + " = " + number(min));
        } else if (Double.isFinite(min) || Double.isFinite(max)) {
            lines.add((Double.isFinite(min) ? number(min) + " \\le " : "")
                    + Notation.latexName(name)
                    + (Double.isFinite(max) ? " \\le " + number(max) : ""));
        }
    }

    private static String number(double value) {
        return Printer.latex().print(Expr.constant(Double.parseDouble(Notation.number(value, DIGITS))));
    }

    private String relation(Formula formula) {
        String text = formula.text();
        Lexer.Token sign = Lexer.tokens(text).stream()
                .filter(token -> token.is("<=") || token.is(">=") || token.is("=="))
                .findFirst()
                .orElseThrow();
        return print(new Formula(text.substring(0, sign.start()), formula.key()))
                + (sign.is("==") ? " = " : sign.is("<=") ? " \\le " : " \\ge ")
                + print(new Formula(text.substring(sign.end()), formula.key()));
    }

    private String equation(String name, String argument, Formula formula) {
        return Notation.latexName(name) + argument + " = " + print(formula);
    }

    /** Names stay names. Only a formula with der() is written out, since its derivative needs their meanings. */
    private String print(Formula formula) {
        try {
            return Printer.latex().print(Parser.parse(formula.text(), asWritten));
        } catch (ExprException derivative) {
            return Printer.latex().print(project.system().resolve(formula));
        }
    }

    private void display(String title, Stream<String> equations) {
        List<String> lines = equations.map(Notation::latexFitted).toList();
        if (!lines.isEmpty()) {
            latex.append("\\paragraph{")
                    .append(title)
                    .append("}\n\\begin{align*}\n  & ")
                    .append(String.join(" \\\\\n  & ", lines))
                    .append("\n\\end{align*}\n\n");
        }
    }
}
