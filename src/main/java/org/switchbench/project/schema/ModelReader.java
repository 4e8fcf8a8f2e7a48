package org.switchbench.project.schema;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.switchbench.model.Control;
import org.switchbench.model.Fit;
import org.switchbench.model.Formula;
import org.switchbench.model.KeyPath;
import org.switchbench.model.Mechanics;
import org.switchbench.model.Model;
import org.switchbench.model.OptimalControl;
import org.switchbench.model.Parameter;
import org.switchbench.model.Quantity;
import org.switchbench.model.Region;
import org.switchbench.model.Signal;
import org.switchbench.model.SimulationSettings;
import org.switchbench.model.State;
import org.switchbench.model.Unknown;
import org.switchbench.project.Schema;
import org.switchbench.project.toml.TomlDocument;
import org.switchbench.project.toml.TomlNode.Scalar;
import org.switchbench.project.toml.TomlNode.Table;
import org.switchbench.project.toml.TomlWriter;

/** Turns a document into a model. With errors among the findings, that model is good only for finding more. */
@API(status = INTERNAL)
public final class ModelReader {
    private ModelReader() {}

    private record Bounds(double min, double max) {
        static Bounds of(Value entry) {
            Value min = entry.get("min");
            Value max = entry.get("max");
            Bounds bounds = new Bounds(min.bound(Double.NEGATIVE_INFINITY), max.bound(Double.POSITIVE_INFINITY));
            requireOrdered(min, bounds.min, max, bounds.max);
            return bounds;
        }
    }

    public static Model read(TomlDocument document, SignalReader signals, Findings findings) {
        SchemaCheck.run(document, findings);
        Value root = new Value(KeyPath.ROOT, document.root(), Schema.ROOT, constants(document, findings), findings);
        root.get("format").integer();
        OptimalControl optimalControl =
                root.get("optimal_control").optional(table -> SolverReader.optimalControl(table, root));
        List<Signal> signalList = root.get("signals").list(signals::read);
        Fit fit = root.get("fit").optional(table -> FitSchema.read(table, root));
        SimulationSettings simulation = SolverReader.simulation(root.get("simulation"), optimalControl);
        double measured = fit == null ? 0 : FitSchema.end(fit, signalList);
        if (measured > 0
                && optimalControl == null
                && !root.get("simulation").get("horizon").present()) {
            simulation = simulation.withHorizon(measured);
        }
        return new Model(
                root.get("title").text(),
                root.get("description").text(),
                root.get("parameters").list(ModelReader::parameter),
                root.get("states").list(ModelReader::state),
                root.get("controls").list(ModelReader::control),
                signalList,
                root.get("definitions").map(Value::formula),
                root.get("switches").map(Value::formula),
                root.get("dynamics").map(Value::formula),
                root.get("regions").list(ModelReader::region),
                root.get("mechanics").optional(ModelReader::mechanics),
                simulation,
                optimalControl,
                DisplayReader.view(root.get("view")),
                root.get("scene").list(DisplayReader::shape),
                root.get("lesson").list(step -> DisplayReader.lessonStep(step, document)),
                root.get("measures").list(MeasureSchema::read),
                EventSchema.read(root.get("events")),
                root.get("algebraic").list(ModelReader::unknown),
                fit,
                OrbitSchema.read(root.get("orbit")));
    }

    private static Constants constants(TomlDocument document, Findings findings) {
        Map<String, Formula> parameters = new LinkedHashMap<>();
        if (document.root().child("parameters") instanceof Table table) {
            table.members.forEach((name, entry) -> {
                KeyPath key = KeyPath.of("parameters", name);
                KeyPath at = entry instanceof Scalar ? key : key.child("value");
                parameters.put(name, Value.formula(document.find(at) instanceof Scalar found ? found.value : null, at));
            });
        }
        Set<String> variables = new HashSet<>(List.of("t"));
        for (String kind : Schema.SYMBOL_TABLES) {
            if (document.root().child(kind) instanceof Table table) {
                variables.addAll(table.members.keySet());
            }
        }
        return new Constants(parameters, variables, findings);
    }

    static void requireOrdered(Value min, double least, Value max, double most) {
        if (least > most
                && !min.findings().touches(min.key())
                && !max.findings().touches(max.key())) {
            max.error("max (" + TomlWriter.number(most) + ") is below min (" + TomlWriter.number(least) + ")");
        }
    }

    private static Parameter parameter(Value entry) {
        double value = entry.constants().parameter(entry.name());
        Bounds bounds = Bounds.of(entry);
        return new Parameter(
                entry.name(),
                new Quantity(Double.isNaN(value) ? 1 : value, entry.get("value").formula()),
                bounds.min,
                bounds.max,
                entry.get("unit").text(),
                entry.get("label").text());
    }

    private static State state(Value entry) {
        Bounds bounds = Bounds.of(entry);
        return new State(
                entry.name(),
                entry.get("initial").quantity(),
                bounds.min,
                bounds.max,
                entry.get("unit").text(),
                entry.get("label").text());
    }

    private static Control control(Value entry) {
        Bounds bounds = Bounds.of(entry);
        return new Control(
                entry.name(),
                entry.get("value").formula(),
                bounds.min,
                bounds.max,
                entry.get("unit").text(),
                entry.get("label").text());
    }

    private static Unknown unknown(Value entry) {
        return new Unknown(
                entry.name(),
                entry.get("equation").formula(),
                entry.get("guess").quantity(),
                entry.get("unit").text(),
                entry.get("label").text());
    }

    private static Region region(Value entry) {
        return new Region(
                entry.get("name").text(),
                DisplayReader.color(entry.get("color")),
                entry.get("group").text(),
                entry.get("where").formula(),
                entry.get("dynamics").map(Value::formula));
    }

    private static Mechanics mechanics(Value table) {
        return new Mechanics(
                table.get("coordinates").map(Value::text),
                table.get("kinetic_energy").formula(),
                table.get("potential_energy").formula(),
                table.get("forces").map(Value::formula),
                table.get("impact_rate").optional(Value::quantity),
                table.get("contacts").list(ModelReader::contact));
    }

    private static Mechanics.Contact contact(Value entry) {
        Quantity friction = entry.get("friction").quantity();
        Formula tangent = entry.get("tangent").optional(Value::formula);
        if (friction.value() > 0 && tangent == null) {
            entry.get("friction").error("friction needs a tangent: the position along the surface");
        }
        return new Mechanics.Contact(
                entry.get("name").text(),
                entry.get("gap").formula(),
                entry.get("restitution").quantity(),
                friction,
                tangent);
    }
}
