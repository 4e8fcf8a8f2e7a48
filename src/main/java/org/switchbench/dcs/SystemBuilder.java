package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Fold;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Op;
import org.switchbench.expr.Spelling;
import org.switchbench.model.Control;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Model;
import org.switchbench.model.ModelException;
import org.switchbench.model.Problem;
import org.switchbench.model.Region;

/** Assembles a {@link SwitchedSystem}, and collects every mistake on the way rather than only the first. */
final class SystemBuilder {
    private final Model model;
    private final List<Problem> problems = new ArrayList<>();
    private final Names names;
    private final Surfaces surfaces;
    private final SwitchedSystem.Variant variant;
    private final Map<Expr, Expr> inputs = new HashMap<>();
    private final Fold<Expr> driven = Fold.substituting(inputs);
    private final Milestones milestones;
    private @Nullable BaseRegions baseRegions;

    SystemBuilder(Model model, SwitchedSystem.Variant variant, Milestones milestones) {
        this.milestones = milestones;
        this.model = model;
        this.variant = variant;
        this.names = new Names(model, problems, milestones);
        this.surfaces = new Surfaces(names);
    }

    SwitchedSystem build() {
        for (Control control : model.controls()) {
            Expr value = names.parseWithout(
                    control.value(), names.variables(), "a control's value is an expression of t", problems);
            if (variant.driven()) {
                inputs.put(Expr.symbol(control.name()), value);
            }
        }
        model.switches().forEach((name, formula) -> {
            milestones.reached(
                    "switching functions",
                    (double) surfaces.positiveSides().size() / model.switches().size());
            Expr psi = Objects.requireNonNullElse(names.lookup(name), Expr.ONE);
            Names.requireWithout(
                    psi,
                    formula,
                    names.controls,
                    "a switching function is an expression of states, parameters and t",
                    problems);
            surfaces.addNamed(name, psi, formula.key(), problems);
        });
        List<Expr> common = field(model.dynamics(), milestones);
        List<List<Expr>> fields = milestones.map(
                "dynamics of regions", model.regions(), region -> field(region.dynamics(), Milestones.NONE));
        Lagrange.Motion motion = model.mechanics() == null
                ? null
                : new Lagrange(model.mechanics(), names, problems).derive(this::lower, milestones);
        Map<Integer, RegionCondition> conditions = regionConditions();
        List<Expr> equations = AlgebraicEquations.read(names, this::lower, problems);
        List<EventRule> events = events();
        names.close();
        variant.watched().forEach(expression -> lower(expression, KeyPath.ROOT));
        List<Expr> everywhere = exposed(
                motion == null
                        ? common
                        : Lists.tabulate(
                                common.size(),
                                i -> common.get(i).plus(motion.rates().get(i))));
        fields = Lists.map(fields, this::exposed);
        FormulaChecks.run(names, problems);
        checkDynamics();
        Problem.Severity faults = variant.draft() ? Problem.Severity.WARNING : Problem.Severity.ERROR;
        List<FilippovSystem> groups = new Partition(model, surfaces, conditions, this::baseRegions, faults, problems)
                .groups(fields, milestones);
        if (hasErrors(problems)) {
            throw new ModelException(problems.stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .distinct()
                    .toList());
        }
        List<Expr> thetas = groups.stream()
                .flatMap(group -> group.regions().stream())
                .map(FilippovSystem.Part::theta)
                .toList();
        surfaces.markWatched(
                EventRule.conditions(events), Lists.join(FilippovSystem.sum(everywhere, groups), thetas, equations));
        return new SwitchedSystem(
                new SwitchedSystem.Source(names, surfaces, variant, inputs, List.copyOf(problems), events, equations),
                names.states,
                surfaces.functions(),
                everywhere,
                groups,
                motion == null ? null : motion.system());
    }

    private Map<Integer, RegionCondition> regionConditions() {
        Map<Integer, RegionCondition> conditions = new HashMap<>();
        for (int r = 0; r < model.regions().size(); r++) {
            milestones.reached(
                    "conditions of regions", (double) r / model.regions().size());
            Formula where = model.regions().get(r).where();
            if (!where.text().strip().equals("otherwise")) {
                conditions.put(r, RegionCondition.read(where, driven(names.condition(where, problems)), surfaces));
            }
        }
        return conditions;
    }

    /** What only a new value or a plot reads is just evaluated, except for a hysteresis, which must be followed. */
    private List<EventRule> events() {
        List<EventRule> events =
                milestones.map("events", model.events(), event -> EventRule.read(event, names, this::lower, problems));
        List<Expr> evaluated = new ArrayList<>();
        events.forEach(event -> evaluated.addAll(event.values()));
        model.definitions()
                .keySet()
                .forEach(name -> evaluated.add(Objects.requireNonNullElse(names.lookup(name), Expr.ZERO)));
        evaluated.removeIf(Expr::isSmooth);
        Graph.order(evaluated).stream()
                .filter(node -> node.op() == Op.LATCH)
                .forEach(latch -> lower(latch, KeyPath.of("definitions")));
        return Lists.map(events, event -> event.withValues(value -> surfaces.lowerKnown(driven(value))));
    }

    private Expr driven(Expr expression) {
        return inputs.isEmpty() ? expression : driven.of(expression);
    }

    private BaseRegions baseRegions() {
        if (baseRegions == null) {
            baseRegions = new BaseRegions(names, surfaces.functions());
        }
        return baseRegions;
    }

    private Expr lower(Expr expression, KeyPath key) {
        return surfaces.lower(driven(expression), key);
    }

    private List<Expr> exposed(List<Expr> field) {
        return variant.exposed()
                ? Lists.map(new HiddenJumps(names).expose(field), rate -> lower(rate, KeyPath.ROOT))
                : field;
    }

    /** Lowers in file order, which is therefore the order of the switching functions. */
    private List<Expr> field(Map<String, Formula> rates, Milestones heard) {
        SortedMap<Integer, Expr> entries = new TreeMap<>();
        rates.forEach((name, formula) -> {
            heard.reached("dynamics", (double) entries.size() / rates.size());
            Column.entries(column(Map.of(name, formula), names.states, "state", names, problems))
                    .forEach((row, rate) -> entries.put(row, lower(rate, formula.key())));
        });
        return new Column(names.states.size(), entries);
    }

    /** One expression for each row, zero where the table names none. */
    static List<Expr> column(
            Map<String, Formula> table, List<Expr> rows, String what, Names names, List<Problem> problems) {
        SortedMap<Integer, Expr> entries = new TreeMap<>();
        table.forEach((name, formula) -> {
            int row = rows.indexOf(Expr.symbol(name));
            if (row < 0) {
                problems.add(unknown(formula.key(), name, what, rows));
            } else {
                entries.put(row, names.parse(formula, problems));
            }
        });
        return new Column(rows.size(), entries);
    }

    static Problem unknown(KeyPath key, String name, String what, List<Expr> known) {
        return Problem.error(
                key,
                "'" + name + "' is not a " + what
                        + Spelling.suggestion(
                                name, known.stream().map(Expr::name).toList()));
    }

    private void checkDynamics() {
        Mechanics mechanics = model.mechanics();
        if (mechanics == null || mechanics.contacts().isEmpty()) {
            return;
        }
        Stream.concat(Stream.of(model.dynamics()), model.regions().stream().map(Region::dynamics))
                .forEach(rates -> rates.forEach((name, formula) -> {
                    if (mechanics.coordinates().containsKey(name)
                            && !names.parse(formula, new ArrayList<>()).isZero()) {
                        problems.add(
                                Problem.error(
                                        formula.key(),
                                        "with contacts, a coordinate moves with its velocity alone; put this term into the forces"));
                    }
                }));
    }

    static boolean hasErrors(List<Problem> problems) {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }
}
