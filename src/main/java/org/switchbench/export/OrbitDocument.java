package org.switchbench.export;

import java.util.List;
import java.util.Map;
import org.switchbench.expr.Lists;
import org.switchbench.figure.ModeSequence;
import org.switchbench.figure.Run;
import org.switchbench.orbit.Branch;
import org.switchbench.result.Cycle;
import org.switchbench.study.BranchStudy;

/** The keys that an orbit adds to a result, and a branch to a study. */
final class OrbitDocument {
    private OrbitDocument() {}

    static Map<String, Object> of(Cycle cycle) {
        return JsonOut.object(
                "period", cycle.period(),
                "stable", cycle.stable(),
                "multipliers", Lists.map(cycle.multipliers(), one -> List.of(one.re(), one.im())),
                "trivial_multipliers", cycle.trivial());
    }

    static List<Map<String, Object>> modes(Run orbit) {
        return Lists.map(
                ModeSequence.of(orbit),
                step -> JsonOut.object("from", step.from(), "to", step.to(), "name", step.name()));
    }

    static Cycle read(JsonIn file) {
        List<Cycle.Multiplier> multipliers = Lists.map(file.get("multipliers").items(), pair -> {
            double[] parts = pair.numbers();
            if (parts.length != 2) {
                throw new JsonIn.Malformed("each of 'multipliers' must be two numbers");
            }
            return new Cycle.Multiplier(parts[0], parts[1]);
        });
        double period = file.get("period").number();
        double trivial = file.get("trivial_multipliers").number();
        if (!(period > 0 && trivial >= 0 && trivial <= multipliers.size())) {
            throw new JsonIn.Malformed("'period' or 'trivial_multipliers' is out of range");
        }
        return new Cycle(period, multipliers, (int) trivial);
    }

    static Map<String, Object> of(BranchStudy study) {
        Branch branch = study.branch();
        return JsonOut.object(
                "varied", study.plan().name(),
                "quantity", study.plan().quantity(),
                "message", String.join(" ", study.summary()),
                "bifurcations",
                        Lists.map(
                                branch.bifurcations(),
                                one -> JsonOut.object(
                                        "kind", one.kind(),
                                        "value", one.value(),
                                        "orbit", one.point(),
                                        "detail", one.detail())),
                "orbits", Lists.map(branch.points(), OrbitDocument::of));
    }

    private static Map<String, Object> of(Branch.Point point) {
        double[] state = point.seed().state();
        Map<String, Object> orbit = JsonOut.object(
                "branch", point.arc(),
                "value", point.value(),
                "time", point.seed().time(),
                "state", Lists.tabulate(state.length, i -> state[i]));
        orbit.putAll(of(point.cycle()));
        return orbit;
    }
}
