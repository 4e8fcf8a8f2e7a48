package org.switchbench.dcs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.dcs.Section.Topic;
import org.switchbench.expr.Abbreviations;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Notation;

/** A system's equations written out for people: what the Structure pane and {@code inspect} show. */
public final class Structure {
    /** A mechanism's field with an entry of more nodes than this is easier to read in the paper's symbols. */
    private static final int LONGEST = 80;

    private final SwitchedSystem system;
    private final int lifting;
    private final List<Expr> symbols;

    private Structure(SwitchedSystem system, int lifting) {
        this.system = system;
        this.lifting = lifting;
        this.symbols = Expr.symbols("ψ", system.switches().size());
    }

    /** The structure for a lifting depth (0 is off). With contacts it is that of the time-frozen system. */
    public static Structure of(SwitchedSystem system, int lifting) {
        return new Structure(system.timeFrozen(), lifting);
    }

    /** @deprecated Every structure is written out in full. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Structure unabridged() {
        return this;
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

    /** The sections that have something to say. Each ends with the parts that it names, numbered throughout. */
    public List<Section> sections() {
        return sections(abbreviations());
    }

    /** The same, with names that follow those which a document has given so far. */
    @API(status = INTERNAL)
    public List<Section> sections(Abbreviations names) {
        return Arrays.stream(Topic.values())
                .map(topic -> section(topic, names))
                .filter(section -> !section.lines().isEmpty() || !section.note().isEmpty())
                .toList();
    }

    /** One section by itself. */
    public Section section(Topic topic) {
        return section(topic, abbreviations());
    }

    /** The user's names for parts of formulas, to which more can be added. */
    @API(status = INTERNAL)
    public Abbreviations abbreviations() {
        return new Abbreviations(AsWritten.abbreviations(system), system.names());
    }

    private Section section(Topic topic, Abbreviations names) {
        Writing out = new Writing(names, formula -> AsWritten.restored(system, formula));
        return out.finish(topic, write(topic, out));
    }

    /** Returns the section's note. */
    private String write(Topic topic, Writing out) {
        return switch (topic) {
            case SWITCHING_FUNCTIONS -> switchingFunctions(out);
            case THETA -> thetas(Lifting.of(system, 0), out);
            case LIFTED -> lifted(out);
            case FIELDS -> fields(out);
            case MECHANICS -> mechanics(out);
            case ALGEBRAIC -> new EventWriting(system, out).equations();
            case EVENTS -> new EventWriting(system, out).events();
            case OPTIMAL_CONTROL -> new ProblemWriting(system, out).optimalControl();
            case FIT -> new ProblemWriting(system, out).fit();
            case ORBIT -> new ProblemWriting(system, out).orbit();
            case HEAVISIDE -> heaviside(out);
            case STEWART -> stewart(out);
        };
    }

    private String switchingFunctions(Writing out) {
        for (int j = 0; j < symbols.size(); j++) {
            SwitchingFunction function = system.switches().get(j);
            boolean named = system.model().switches().containsKey(function.name())
                    || j >= system.source().surfaces().functions().size();
            String label = named || system.surface(j).kind() != Surface.Kind.PLAIN
                    ? function.name()
                    : String.join(
                            ", ",
                            Lists.map(
                                    Guards.of(system, j),
                                    e -> system.events().get(e).name()));
            out.definition(symbols.get(j), function.psi(), function.psi(), label, -1);
        }
        return IntStream.range(0, symbols.size())
                .mapToObj(j -> explanation(system.surface(j).kind()))
                .filter(note -> !note.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static String explanation(Surface.Kind kind) {
        return switch (kind) {
            case PLAIN -> "";
            case FLOOR -> "The floor of e is even where sin(πe) > 0, and odd elsewhere.";
            case TABLE -> "A table's c rises by 1 from knot to knot, so the sign of sin(πc) picks its piece.";
            case HYSTERESIS, HYSTERESIS_ON -> "ᾱ is α as it was until this instant.";
        };
    }

    private String thetas(Lifting lifted, Writing out) {
        for (int g = 0; g < system.groups().size(); g++) {
            List<FilippovSystem.Part> regions = system.groups().get(g).regions();
            for (int r = 0; r < regions.size(); r++) {
                FilippovSystem.Part region = regions.get(r);
                String label =
                        region.name().equals(Notation.plainName("R#" + (region.index() + 1))) ? "" : region.name();
                out.definition(
                        Dcs.thetaSymbol(region), lifted.thetas().get(g).get(r), region.theta(), label, region.index());
            }
        }
        return "";
    }

    private String lifted(Writing out) {
        Lifting lifted = Lifting.of(system, lifting);
        if (lifted.betas().isEmpty()) {
            boolean asked = lifting >= 2 && !system.groups().isEmpty();
            return asked ? "No product has more than " + lifting + " factors, so nothing is lifted." : "";
        }
        Iterator<Expr> definitions = lifted.definitions().iterator();
        lifted.expanded().forEach((beta, value) -> out.definition(beta, definitions.next(), value, "", -1));
        return thetas(lifted, out);
    }

    private String fields(Writing out) {
        String everywhere = system.groups().isEmpty() ? "" : "everywhere";
        if (!system.isTimeFrozen() && isLongMechanism(system.commonRates())) {
            out.symbolic("f#0", "(v, M⁻¹f_v)", "(v,\\; M^{-1} f_v)", everywhere, -1);
        } else if (hasCommonPart()) {
            out.vector("f#0", system.commonRates(), everywhere, -1);
        }
        for (FilippovSystem.Part region : system.regions()) {
            boolean generated = system.isTimeFrozen()
                    && region.index() >= system.model().regions().size();
            if (generated
                    && system.model().regions().isEmpty()
                    && isLongMechanism(region.field())
                    && !isElastic(region)) {
                frozenField(region, out);
            } else if (generated || !system.isTimeFrozen()) {
                out.vector("f#" + (region.index() + 1), region.field(), region.name(), region.index());
            }
        }
        return system.isTimeFrozen() ? "In numerical time τ; the last component is the clock t." : "";
    }

    /** Whether a field comes from Lagrange's equations alone, and is easier to read in their symbols. */
    private boolean isLongMechanism(List<Expr> field) {
        MechanicalSystem mechanics = system.mechanics();
        return mechanics != null
                && system.model().dynamics().isEmpty()
                && system.model().states().size() == 2 * mechanics.mass().size()
                && field.stream().anyMatch(entry -> entry.treeSize() > LONGEST);
    }

    /** The positions move during an impact only if a spring returns it. */
    private boolean isElastic(FilippovSystem.Part region) {
        return region.index() > 0
                && Objects.requireNonNull(system.mechanics()).positions().stream()
                        .anyMatch(position -> !region.field().get(position).isZero());
    }

    private boolean hasCommonPart() {
        return system.groups().isEmpty() || !system.commonRates().stream().allMatch(Expr::isZero);
    }

    /** The field of flight, which comes first, or of an impact. */
    private static void frozenField(FilippovSystem.Part region, Writing out) {
        String name = "f#" + (region.index() + 1);
        String drag = region.name().endsWith(TimeFreezing.FORWARDS)
                ? "-"
                : region.name().endsWith(TimeFreezing.BACKWARDS) ? "+" : "";
        if (region.index() == 0) {
            out.symbolic(name, "(v, M⁻¹f_v, 1)", "(v,\\; M^{-1} f_v,\\; 1)", region.name(), 0);
        } else {
            out.symbolic(
                    name,
                    "(0, M⁻¹" + (drag.isEmpty() ? "J_n" : "(J_n " + drag.replace('-', '−') + " μJ_t)") + "·a_n, 0)",
                    "(0,\\; M^{-1}" + (drag.isEmpty() ? " J_n" : "(J_n " + drag + " \\mu J_t)") + "\\,a_n,\\; 0)",
                    region.name(),
                    region.index());
        }
    }

    private String mechanics(Writing out) {
        MechanicalSystem mechanics = system.mechanics();
        if (mechanics == null) {
            return "";
        }
        out.equation("M(q)·v′ = f_v", "M(q)\\,\\dot{v} = f_v", null);
        for (int i = 0; i < mechanics.mass().size(); i++) {
            for (int j = i; j < mechanics.mass().size(); j++) {
                Expr entry = mechanics.mass().get(i).get(j);
                if (!entry.isZero()) {
                    out.definition(Expr.symbol("M#" + (i + 1) + "," + (j + 1)), entry, entry, "", -1);
                }
            }
        }
        for (int i = 0; i < mechanics.forces().size(); i++) {
            Expr force = mechanics.forces().get(i);
            out.definition(Expr.symbol("f#v," + (i + 1)), force, force, "", -1);
        }
        for (MechanicalSystem.Contact contact : mechanics.contacts()) {
            out.vector("J_n", contact.normal().jacobian(), contact.name(), -1);
            if (contact.tangent() != null) {
                out.vector("J_t", contact.tangent().jacobian(), contact.name(), -1);
            }
        }
        return "";
    }

    private String heaviside(Writing out) {
        List<Expr> terms = new ArrayList<>(hasCommonPart() ? List.of(Expr.symbol("f#0")) : List.of());
        system.regions().stream()
                .filter(region -> !system.isTimeFrozen()
                        || region.index() >= system.model().regions().size())
                .forEach(region -> terms.add(Dcs.thetaSymbol(region).times(Expr.symbol("f#" + (region.index() + 1)))));
        out.equation("x′ = %s", "\\dot{x} = %s", null, Expr.sum(terms));
        conditions(Dcs.heaviside(system.withPsis(symbols), 0), out);
        return "";
    }

    private String stewart(Writing out) {
        Optional<String> obstacle = Stewart.obstacle(system);
        if (obstacle.isPresent() || system.switches().isEmpty()) {
            return obstacle.map(reason -> reason + ".").orElse("");
        }
        out.equation("x′ = F(x)·θ", "\\dot{x} = F(x)\\,\\theta", null);
        conditions(Dcs.stewart(system.withPsis(symbols)), out);
        return "Here θ has an entry, and F a column, for each row of the full sign matrix.";
    }

    private void conditions(Dcs dcs, Writing out) {
        system.equations().forEach(residual -> out.equation("0 = %s", "0 = %s", null, residual));
        dcs.equations().forEach(equation -> out.equation("0 = %s", "0 = %s", null, equation.residual()));
        List<Dcs.Algebraic> variables = dcs.algebraics();
        List<Expr> known = Graph.substitute(Lists.map(variables, Dcs.Algebraic::value), symbols, system.psis());
        Map<Expr, Expr> values = IntStream.range(0, known.size())
                .boxed()
                .collect(Collectors.toMap(k -> variables.get(k).symbol(), known::get));
        dcs.pairs()
                .forEach(pair -> out.equation(
                        "0 ≤ %s ⊥ %s ≥ 0",
                        "0 \\le %s \\perp %s \\ge 0", values.get(pair.multiplier()), pair.multiplier(), pair.weight()));
    }
}
