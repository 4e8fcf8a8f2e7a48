package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.switchbench.dcs.Section.Line;
import org.switchbench.dcs.Section.Topic;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Printer;

/** A system's equations written out for people: what the Structure pane and {@code inspect} show. */
public final class Structure {
    /** An expression with more nodes than this fills several lines, and is named instead of printed. */
    private static final int LONGEST = 80;

    /** A document has room for a page of them. */
    private static final int LONGEST_IN_PRINT = 1000;

    private final int longest;
    private final SwitchedSystem system;
    private final int lifting;
    private final List<Expr> symbols;
    private final Printer plain;
    private final Printer latex;

    private Structure(SwitchedSystem system, int lifting, int longest) {
        this.longest = longest;
        this.system = system;
        this.lifting = lifting;
        this.symbols = Expr.symbols("ψ", system.switches().size());
        Map<Expr, String> names = system.source().names().abbreviations();
        this.plain = Printer.plain().naming(names);
        this.latex = Printer.latex().naming(names);
    }

    /** The structure for a lifting depth (0 is off). With contacts it is that of the time-frozen system. */
    public static Structure of(SwitchedSystem system, int lifting) {
        return new Structure(system.timeFrozen(), lifting, LONGEST);
    }

    /** The same for a document, in which long formulas are written out. */
    public Structure unabridged() {
        return new Structure(system, lifting, LONGEST_IN_PRINT);
    }

    public SwitchedSystem system() {
        return system;
    }

    public Sizes heavisideSizes() {
        return Sizes.heaviside(system, lifting);
    }

    public Sizes stewartSizes() {
        return Sizes.stewart(system);
    }

    /** The sections that have something to say. */
    public List<Section> sections() {
        return Arrays.stream(Topic.values())
                .map(this::section)
                .filter(section -> !section.lines().isEmpty() || !section.note().isEmpty())
                .toList();
    }

    public Section section(Topic topic) {
        return switch (topic) {
            case SWITCHING_FUNCTIONS -> new Section(topic, switchingFunctions(), "");
            case THETA -> new Section(topic, thetas(Lifting.of(system, 0)), "");
            case LIFTED -> lifted();
            case FIELDS ->
                new Section(
                        topic,
                        fields(),
                        system.isTimeFrozen() ? "In numerical time τ; the last component is the clock t." : "");
            case MECHANICS -> new Section(topic, mechanics(), "");
            case HEAVISIDE -> new Section(topic, heaviside(), "");
            case STEWART -> stewart();
        };
    }

    private List<Line> switchingFunctions() {
        List<Line> lines = new ArrayList<>();
        for (SwitchingFunction function : system.switches()) {
            Expr symbol = symbols.get(lines.size());
            boolean named = system.model().switches().containsKey(function.name())
                    || lines.size() >= system.source().surfaces().functions().size();
            lines.add(definition(symbol, function.psi(), function.psi(), named ? function.name() : "", -1));
        }
        return lines;
    }

    private List<Line> thetas(Lifting lifted) {
        List<Line> lines = new ArrayList<>();
        for (int g = 0; g < system.groups().size(); g++) {
            List<FilippovSystem.Part> regions = system.groups().get(g).regions();
            for (int r = 0; r < regions.size(); r++) {
                FilippovSystem.Part region = regions.get(r);
                Expr theta = lifted.thetas().get(g).get(r);
                Expr symbol = Dcs.thetaSymbol(region);
                String label =
                        region.name().equals(Notation.plainName("R#" + (region.index() + 1))) ? "" : region.name();
                lines.add(new Line(
                        plain.print(symbol) + " = " + plain.print(theta),
                        latex.print(symbol) + " = " + latex.print(theta),
                        label,
                        region.theta(),
                        region.index()));
            }
        }
        return lines;
    }

    private Section lifted() {
        Lifting lifted = Lifting.of(system, lifting);
        if (lifted.betas().isEmpty()) {
            boolean asked = lifting >= 2 && !system.groups().isEmpty();
            return new Section(
                    Topic.LIFTED,
                    List.of(),
                    asked ? "No product has more than " + lifting + " factors, so nothing is lifted." : "");
        }
        List<Line> lines = new ArrayList<>();
        lifted.expanded()
                .forEach((beta, value) ->
                        lines.add(definition(beta, lifted.definitions().get(lines.size()), value, "", -1)));
        lines.addAll(thetas(lifted));
        return new Section(Topic.LIFTED, lines, "");
    }

    private List<Line> fields() {
        List<Line> lines = new ArrayList<>();
        String everywhere = system.groups().isEmpty() ? "" : "everywhere";
        if (isLongMechanism()) {
            lines.add(new Line(
                    plain.name("f#0") + " = (v, M⁻¹f_v)",
                    latex.name("f#0") + " = (v,\\; M^{-1} f_v)",
                    everywhere,
                    null,
                    -1));
        } else if (hasCommonPart()) {
            lines.add(vector("f#0", system.commonRates(), everywhere, -1));
        }
        for (FilippovSystem.Part region : system.regions()) {
            boolean generated = system.isTimeFrozen()
                    && region.index() >= system.model().regions().size();
            if (generated && region.field().stream().anyMatch(entry -> entry.treeSize() > LONGEST)) {
                lines.add(frozenField(region));
            } else if (generated || !system.isTimeFrozen()) {
                lines.add(vector("f#" + (region.index() + 1), region.field(), region.name(), region.index()));
            }
        }
        return lines;
    }

    /** Whether the common field is all Lagrange's equations, and easier to read in their symbols. */
    private boolean isLongMechanism() {
        MechanicalSystem mechanics = system.mechanics();
        return mechanics != null
                && !system.isTimeFrozen()
                && system.model().dynamics().isEmpty()
                && system.states().size() == 2 * mechanics.mass().size()
                && system.commonRates().stream().anyMatch(entry -> entry.treeSize() > LONGEST);
    }

    private boolean hasCommonPart() {
        return system.groups().isEmpty() || !system.commonRates().stream().allMatch(Expr::isZero);
    }

    /** A time-freezing field in the paper's symbols, for a mechanism whose entries are too long to read. */
    private Line frozenField(FilippovSystem.Part region) {
        String name = "f#" + (region.index() + 1);
        String text = "(v, M⁻¹f_v, 1)";
        String math = "(v,\\; M^{-1} f_v,\\; 1)";
        if (region.index() > system.model().regions().size()) {
            String drag = region.name().endsWith(TimeFreezing.FORWARDS)
                    ? "-"
                    : region.name().endsWith(TimeFreezing.BACKWARDS) ? "+" : "";
            boolean elastic = !region.field()
                    .get(Objects.requireNonNull(system.mechanics()).positions().get(0))
                    .isZero();
            text = (elastic ? "(M⁻¹J_n·v_n/(J_nᵀM⁻¹J_n), M⁻¹" : "(0, M⁻¹")
                    + (drag.isEmpty() ? "J_n" : "(J_n " + drag.replace('-', '−') + " μJ_t)")
                    + (elastic ? "·spring force, 0)" : "·a_n, 0)");
            math = (elastic ? "(M^{-1} J_n v_n / (J_n^\\top M^{-1} J_n),\\; M^{-1}" : "(0,\\; M^{-1}")
                    + (drag.isEmpty() ? " J_n" : "(J_n " + drag + " \\mu J_t)")
                    + (elastic ? "\\,F_{\\mathrm{spring}},\\; 0)" : "\\,a_n,\\; 0)");
        }
        return new Line(
                plain.name(name) + " = " + text, latex.name(name) + " = " + math, region.name(), null, region.index());
    }

    private List<Line> mechanics() {
        MechanicalSystem mechanics = system.mechanics();
        if (mechanics == null) {
            return List.of();
        }
        List<Line> lines = new ArrayList<>(List.of(text("M(q)·v′ = f_v", "M(q)\\,\\dot{v} = f_v")));
        for (int i = 0; i < mechanics.mass().size(); i++) {
            for (int j = i; j < mechanics.mass().size(); j++) {
                Expr entry = mechanics.mass().get(i).get(j);
                if (!entry.isZero()) {
                    lines.add(definition(Expr.symbol("M#" + (i + 1) + "," + (j + 1)), entry, entry, "", -1));
                }
            }
        }
        for (int i = 0; i < mechanics.forces().size(); i++) {
            Expr force = mechanics.forces().get(i);
            lines.add(definition(Expr.symbol("f#v," + (i + 1)), force, force, "", -1));
        }
        for (MechanicalSystem.Contact contact : mechanics.contacts()) {
            lines.add(vector("J_n", contact.normal().jacobian(), contact.name(), -1));
            if (contact.tangent() != null) {
                lines.add(vector("J_t", contact.tangent().jacobian(), contact.name(), -1));
            }
        }
        return lines;
    }

    private List<Line> heaviside() {
        List<Expr> terms = new ArrayList<>(hasCommonPart() ? List.of(Expr.symbol("f#0")) : List.of());
        system.regions().stream()
                .filter(region -> !system.isTimeFrozen()
                        || region.index() >= system.model().regions().size())
                .forEach(region -> terms.add(Dcs.thetaSymbol(region).times(Expr.symbol("f#" + (region.index() + 1)))));
        List<Line> lines = new ArrayList<>(
                List.of(text("x′ = " + plain.print(Expr.sum(terms)), "\\dot{x} = " + latex.print(Expr.sum(terms)))));
        Dcs dcs = Dcs.heaviside(system.withPsis(symbols), 0);
        lines.addAll(equations(dcs));
        lines.addAll(pairs(dcs));
        return lines;
    }

    private Section stewart() {
        Optional<String> obstacle = Stewart.obstacle(system);
        if (obstacle.isPresent() || system.switches().isEmpty()) {
            return new Section(
                    Topic.STEWART,
                    List.of(),
                    obstacle.map(reason -> reason + ".").orElse(""));
        }
        Dcs dcs = Dcs.stewart(system.withPsis(symbols));
        List<Line> lines = new ArrayList<>(List.of(text("x′ = F(x)·θ", "\\dot{x} = F(x)\\,\\theta")));
        lines.addAll(equations(dcs));
        lines.addAll(pairs(dcs));
        return new Section(
                Topic.STEWART, lines, "Here θ has an entry, and F a column, for each row of the full sign matrix.");
    }

    private static List<Line> equations(Dcs dcs) {
        return dcs.equations().stream()
                .map(Dcs.Equation::residual)
                .map(residual -> text(
                        "0 = " + Printer.plain().print(residual),
                        "0 = " + Printer.latex().print(residual)))
                .toList();
    }

    private List<Line> pairs(Dcs dcs) {
        Map<Expr, Expr> values = dcs.algebraics().stream()
                .collect(Collectors.toMap(
                        Dcs.Algebraic::symbol,
                        variable -> Graph.substitute(List.of(variable.value()), symbols, system.psis())
                                .get(0)));
        return dcs.pairs().stream()
                .map(pair -> new Line(
                        "0 ≤ " + plain.print(pair.multiplier()) + " ⊥ " + plain.print(pair.weight()) + " ≥ 0",
                        "0 \\le " + latex.print(pair.multiplier()) + " \\perp " + latex.print(pair.weight())
                                + " \\ge 0",
                        "",
                        values.get(pair.multiplier()),
                        -1))
                .toList();
    }

    private Line definition(Expr symbol, Expr formula, Expr value, String label, int region) {
        return new Line(
                plain.print(symbol) + " = " + brief(plain, formula),
                latex.print(symbol) + " = " + brief(latex, formula),
                label,
                value,
                region);
    }

    private Line vector(String name, List<Expr> entries, String label, int region) {
        return new Line(
                plain.name(name) + " = ("
                        + entries.stream().map(entry -> brief(plain, entry)).collect(Collectors.joining(", ")) + ")",
                latex.name(name) + " = \\begin{pmatrix} "
                        + entries.stream()
                                .map(entry -> brief(latex, entry))
                                .map(entry -> longest > LONGEST ? Notation.latexFitted(entry) : entry)
                                .collect(Collectors.joining(" \\\\[0.4em] "))
                        + " \\end{pmatrix}",
                label,
                null,
                region);
    }

    /** The expression or, if it is too long, what it depends on. */
    private String brief(Printer printer, Expr expression) {
        if (expression.treeSize() <= longest) {
            return printer.print(expression);
        }
        String arguments = Graph.symbols(List.of(expression)).stream()
                .filter(symbol -> !system.parameters().contains(symbol))
                .map(printer::print)
                .sorted()
                .collect(Collectors.joining(", "));
        return (printer == latex ? "\\text{a long formula in }" : "a long formula in ")
                + (arguments.isEmpty() ? printer.name("parameters") : arguments);
    }

    private static Line text(String plain, String latex) {
        return new Line(plain, latex, "", null, -1);
    }
}
