package org.switchbench.result;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.switchbench.dcs.FilippovSystem;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.TimeFreezing;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Notation;
import org.switchbench.expr.Op;
import org.switchbench.model.Fit;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Model;
import org.switchbench.result.Series.Kind;

/** Everything that can be read along a result, beyond its states. It may be shared between threads. */
public final class Readout {
    static final Expr STEP_SIZE = Expr.symbol("#h");

    private final SwitchedSystem physical;
    private final Result result;
    private final Map<String, Series> series = new LinkedHashMap<>();

    private Readout(SwitchedSystem physical, Result result) {
        this.physical = physical;
        this.result = result;
        addVariables();
        addSwitching();
        addMeasured();
    }

    /** Pairs a result with the system that it was solved for. */
    public static Readout of(SwitchedSystem system, Result result) {
        SwitchedSystem found = system.at(result.unknowns());
        return new Readout(result.control() == null ? found.driven() : found, result);
    }

    /** The system whose switching functions the result's modes describe. */
    public SwitchedSystem system() {
        return physical;
    }

    public Result result() {
        return result;
    }

    /**
     * States, controls, signals, algebraic unknowns and definitions by their own names; then psi_j, alpha_j, theta_i, lambda_p_j and
     * lambda_n_j of the time-frozen system; then normal_force_c, friction_force_c and step_size; then what a fit measures, and residual_i. A generated name that
     * the model already uses gets a trailing underscore.
     */
    public List<Series> series() {
        return List.copyOf(series.values());
    }

    /** The series of a name, or of a named switching function. */
    public Optional<Series> series(String name) {
        if (physical.model().switches().containsKey(name)) {
            return Optional.of(Series.unbounded(name, name, Kind.PSI, named(name)));
        }
        return Optional.ofNullable(series.get(name));
    }

    /** Compiles expressions, such as a series' or a resolved formula's, for evaluation along the result. */
    public Probe probe(List<Expr> expressions) {
        return new Probe(physical, result, expressions);
    }

    /** The regions with θ > 0 in an element, contacts' included. More than one of a group means sliding. */
    public List<FilippovSystem.Part> regions(Mode mode) {
        SwitchedSystem frozen = physical.timeFrozen();
        int[] signs = signs(mode);
        return frozen.regions().stream()
                .filter(region -> region.signs().touches(signs))
                .toList();
    }

    /** The sign of each switching function of the time-frozen system in a mode: +1, −1, or 0 if it is not one sign. */
    public int[] signs(Mode mode) {
        int[] signs = new int[physical.timeFrozen().switches().size()];
        for (int j = 0; j < Math.min(mode.sides().size(), physical.switches().size()); j++) {
            signs[j] = switch (mode.sides().get(j)) {
                case POSITIVE -> 1;
                case NEGATIVE -> -1;
                case SLIDING, TIED -> 0;
            };
        }
        List<TimeFreezing.Columns> columns = TimeFreezing.columns(physical);
        for (int c = 0; c < mode.contacts().size(); c++) {
            Mode.Contact contact = mode.contacts().get(c);
            signs[columns.get(c).gap()] = contact == Mode.Contact.OPEN ? 1 : contact == Mode.Contact.IMPACT ? -1 : 0;
            signs[columns.get(c).approach()] = contact == Mode.Contact.IMPACT ? -1 : 0;
            if (columns.get(c).slip() >= 0) {
                signs[columns.get(c).slip()] = contact.direction();
            }
        }
        return signs;
    }

    static Expr force(int contact, boolean tangential) {
        return Expr.symbol((tangential ? "T#" : "N#") + (contact + 1));
    }

    private void addVariables() {
        Model model = physical.model();
        model.states().forEach(x -> addBounded(x.name(), x.label(), x.unit(), Kind.STATE, x.min(), x.max()));
        model.controls().forEach(u -> addBounded(u.name(), u.label(), u.unit(), Kind.CONTROL, u.min(), u.max()));
        model.signals()
                .forEach(signal -> series.put(
                        signal.name(),
                        Series.unbounded(signal.name(), signal.name(), Kind.SIGNAL, named(signal.name()))));
        model.unknowns()
                .forEach(w -> addBounded(
                        w.name(),
                        w.label(),
                        w.unit(),
                        Kind.DEFINITION,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY));
        model.definitions()
                .keySet()
                .forEach(name -> series.put(name, Series.unbounded(name, name, Kind.DEFINITION, named(name))));
    }

    private void addBounded(String name, String label, String unit, Kind kind, double min, double max) {
        series.put(name, new Series(name, label.isEmpty() ? name : label, unit, kind, named(name), min, max, -1));
    }

    private Expr named(String name) {
        return physical.resolve(new Formula(name, KeyPath.ROOT));
    }

    private void addSwitching() {
        SwitchedSystem frozen = physical.timeFrozen();
        List<Expr> psis = frozen.psis();
        addEach("psi", "ψ", Kind.PSI, psis);
        addEach("alpha", "α", Kind.ALPHA, frozen.alphas());
        for (FilippovSystem.Part region : frozen.regions()) {
            String name = unique("theta_" + (region.index() + 1));
            series.put(
                    name,
                    new Series(
                            name,
                            Notation.plainName("θ#" + (region.index() + 1)),
                            "",
                            Kind.THETA,
                            region.theta(),
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            region.index()));
        }
        addEach(
                "lambda_p",
                "λᵖ",
                Kind.LAMBDA,
                psis.stream().map(psi -> Expr.call(Op.MAX, psi, Expr.ZERO)).toList());
        addEach(
                "lambda_n",
                "λⁿ",
                Kind.LAMBDA,
                psis.stream()
                        .map(psi -> Expr.call(Op.MAX, psi.negate(), Expr.ZERO))
                        .toList());
        for (int c = 0; c < physical.contacts().size(); c++) {
            MechanicalSystem.Contact contact = physical.contacts().get(c);
            add("normal_force_" + (c + 1), contact.name() + " normal force", Kind.FORCE, force(c, false));
            if (contact.tangent() != null) {
                add("friction_force_" + (c + 1), contact.name() + " friction force", Kind.FORCE, force(c, true));
            }
        }
        add("step_size", "h", Kind.STEP_SIZE, STEP_SIZE);
    }

    private void addMeasured() {
        Fit fit = physical.model().fit();
        for (int i = 0; fit != null && i < fit.data().size(); i++) {
            Fit.Measurement data = fit.data().get(i);
            String name = data.quantity().text().strip();
            Series quantity = series(name).orElseGet(() -> {
                Series made = Series.unbounded(name, name, Kind.DEFINITION, physical.resolve(data.quantity()));
                series.put(name, made);
                return made;
            });
            if (physical.names().contains(data.signal())) {
                series.put(
                        residualName(i),
                        new Series(
                                residualName(i),
                                fit.data().size() == 1 ? "residual" : name + " residual",
                                quantity.unit(),
                                Kind.RESIDUAL,
                                named(data.signal()).minus(quantity.expression()),
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY,
                                -1));
            }
        }
    }

    /** The name of the residuals of an entry of {@code fit.data}. */
    @API(status = INTERNAL)
    public String residualName(int measurement) {
        return unique("residual_" + (measurement + 1));
    }

    private void addEach(String stem, String symbol, Kind kind, List<Expr> expressions) {
        for (int j = 0; j < expressions.size(); j++) {
            add(stem + "_" + (j + 1), Notation.plainName(symbol + "#" + (j + 1)), kind, expressions.get(j));
        }
    }

    private void add(String name, String label, Kind kind, Expr expression) {
        String unique = unique(name);
        series.put(unique, Series.unbounded(unique, label, kind, expression));
    }

    private String unique(String name) {
        return physical.names().contains(name) ? unique(name + "_") : name;
    }
}
