package org.switchbench.orbit;

import java.util.List;
import org.switchbench.project.Project;
import org.switchbench.result.Monitor;
import org.switchbench.result.Result;

/** Models whose orbits are known. */
public final class Models {
    /** ṙ = r (m + r² − r⁴): circles of period 2π at r² = ½ ± √(¼ + m). */
    public static final String BAUTIN = """
            parameters = { m = 0.2 }
            states = { x = 1, y = 0 }
            definitions = { g = "m + x^2 + y^2 - (x^2 + y^2)^2" }
            dynamics = { x = "g*x - y", y = "g*y + x" }
            simulation = { horizon = 30 }
            """;

    /** The logistic map, once in each unit of time. */
    public static final String LOGISTIC = """
            parameters = { r = 2.8 }
            states = { x = 0.3, y = 0 }
            dynamics = { y = "x - y + 0.1*sin(2*pi*t)" }
            events = [{ every = 1, set = { x = "r*x*(1 - x)" } }]
            simulation = { horizon = 60 }
            """;

    /** Its free response has the amplitude F / √((1 − w²)² + (0.1 w)²). */
    public static final String IMPACTING = """
            parameters = { F = 0.2, w = 0.8 }
            states = { x = 0, v = 0 }
            simulation = { horizon = 200 }
            [mechanics]
            coordinates = { x = "v" }
            kinetic_energy = "v^2/2"
            potential_energy = "x^2/2"
            forces = { x = "F*cos(w*t) - 0.1*v" }
            contacts = [{ name = "wall", gap = "1 - x", restitution = 0.8 }]
            """;

    static final String BUCK = """
            parameters = { supply = 22, T = 400e-6 }
            states = { v = 12, i = 0.6 }
            dynamics = { v = "(i - v/22)/47e-6", i = "(if(8.4*(v - 11.3) < 3.8 + 4.4*mod(t, T)/T, supply, 0) - v)/0.02" }
            simulation = { horizon = "100*T" }
            orbit = { period = "T" }
            """;

    private Models() {}

    public static Project project(String text, String... settings) {
        return Project.read(text, null).with(List.of(settings));
    }

    static Result orbit(String text, String... settings) {
        return OrbitSearch.find(project(text, settings).system(), Double.POSITIVE_INFINITY, Monitor.NONE);
    }

    static Branch branch(String text, String name, double from, double to, int doublings) {
        return Continuation.follow(
                value -> project(text, "parameters." + name + "=" + value).system(),
                new Continuation.Range(name, from, to),
                null,
                doublings,
                Monitor.NONE);
    }
}
