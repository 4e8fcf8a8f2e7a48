package org.switchbench.plane;

import org.switchbench.model.View.Range;
import org.switchbench.project.Project;

/** Portraits of models that are written in a few lines. */
public final class Portraits {
    public static final Frame FRAME = new Frame(new Range(-5, 5), new Range(-3, 3));

    private Portraits() {}

    public static Portrait of(String toml) {
        return of(toml, FRAME);
    }

    public static Portrait of(String toml, Frame frame) {
        return new Portrait(Plane.of(Project.read(toml, null).system(), null).slice(0), frame, 50, 30);
    }

    /** States x and y, one switching function, and a field on each of its sides as "ẋ, ẏ". */
    public static String twoSided(String psi, String above, String below) {
        return "[states]\nx = 0.1\ny = 0.2\n[switches]\ns = \"" + psi + "\"\n" + region("s > 0", above)
                + region("s < 0", below);
    }

    public static String smooth(String field) {
        return "[states]\nx = 0.1\ny = 0.2\n" + region("otherwise", field);
    }

    private static String region(String where, String field) {
        String[] rates = field.split(", ", -1);
        return "[[regions]]\nwhere = \"" + where + "\"\ndynamics = { x = \"" + rates[0] + "\", y = \"" + rates[1]
                + "\" }\n";
    }
}
