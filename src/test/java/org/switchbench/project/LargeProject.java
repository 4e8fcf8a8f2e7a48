package org.switchbench.project;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Families of projects of any size n, each of which is large in its own way. */
public enum LargeProject {
    /** Heat conduction through n cells, with a relay at one end. */
    ROD(Limits.ENTRIES),
    /** A chain of n blocks on a rough floor. */
    BLOCKS(500),
    /** Independent blocks that come to rest one after another. */
    RELAYS(500),
    /** One state that passes n strips, at speeds 1 and 2 in turn. */
    REGIONS(500),
    /** The same, with comparisons in place of named switching functions. */
    COMPARISONS(500),
    /** Each of n states has a group of two regions to itself. */
    GROUPS(500),
    /** Each of n states starts at one parameter and decays at the rate of another. */
    PARAMETERS(Limits.ENTRIES / 2),
    /** Each definition uses the one before it, and is the rate of a state. */
    DEFINITIONS(Limits.ENTRIES),
    /** Each of n states is set back once it passes its threshold. */
    EVENTS(500),
    /** A measure of each of n states. */
    MEASURES(Limits.ENTRIES),
    /** Each of n algebraic unknowns follows the one before it. */
    UNKNOWNS(Limits.ENTRIES),
    /** A pendulum of n links, by Lagrange's equations. */
    LINKS(40);

    /** The largest size that is tried. */
    public final int largest;

    LargeProject(int largest) {
        this.largest = largest;
    }

    public String text(int n) {
        return switch (this) {
            case ROD ->
                table("states", n, k -> "T# = 0")
                        + table(
                                "dynamics",
                                n,
                                k -> "T# = '" + n * n + "*(" + (k == 0 ? "-sign(T" + n / 4 + " - 0.2)" : "T" + (k - 1))
                                        + " - 2*T#" + (k == n - 1 ? "" : " + T" + (k + 1)) + ")'");
            case BLOCKS ->
                table("states", n, k -> "q# = 0\nv# = 0")
                        + table(
                                "dynamics",
                                n,
                                k -> "q# = 'v#'\nv# = '25*(" + (k == 0 ? "t/10" : "q" + (k - 1)) + " - q#"
                                        + (k == n - 1 ? "" : " + q" + (k + 1) + " - q#") + ") - 0.5*sign(v#)'");
            case RELAYS ->
                table("states", n, k -> "v# = " + (k + 1.0) / n) + table("dynamics", n, k -> "v# = '-sign(v#)'");
            case REGIONS ->
                "[states]\nx = 0\n" + table("switches", n, k -> k == 0 ? "" : "s# = 'x - #'")
                        + strips(n, k -> "s" + k + " > 0", k -> "s" + k + " < 0");
            case COMPARISONS -> "[states]\nx = 0\n" + strips(n, k -> "x >= " + k, k -> "x < " + k);
            case GROUPS ->
                table("states", n, k -> "x# = " + (k + 1.0) / n)
                        + lines(
                                n,
                                k -> "[[regions]]\ngroup = 'g#'\nwhere = 'x# > 0'\ndynamics = { x# = -1 }\n"
                                        + "[[regions]]\ngroup = 'g#'\nwhere = 'otherwise'\ndynamics = { x# = 1 }");
            case PARAMETERS ->
                table("parameters", n, k -> "a# = " + (k == 0 ? "1" : "'a" + (k - 1) + " + 0.001'") + "\nb# = 2")
                        + table("states", n, k -> "x# = 'b#'")
                        + table("dynamics", n, k -> "x# = '-a#*x#'");
            case DEFINITIONS ->
                table("states", n, k -> "x# = 1")
                        + table(
                                "definitions",
                                n,
                                k -> "d# = '" + (k == 0 ? "sign(x0)/2" : "sin(d" + (k - 1) + ")") + "'")
                        + table("dynamics", n, k -> "x# = 'd# - x#'");
            case EVENTS ->
                table("states", n, k -> "x# = " + (double) k / n)
                        + table("dynamics", n, k -> "x# = 1")
                        + lines(n, k -> "[[events]]\nwhen = 'x# > 1'\nset = { x# = 0 }");
            case MEASURES ->
                table("states", n, k -> "x# = 1")
                        + table("dynamics", n, k -> "x# = '-x#'")
                        + table("measures", n, k -> "m# = { kind = 'rms', of = 'der(x#) + 1' }");
            case UNKNOWNS ->
                "[states]\nx = 1\n[dynamics]\nx = '-z" + (n - 1) + "'\n"
                        + table(
                                "algebraic",
                                n,
                                k -> "z# = { equation = '2*z# == x + " + (k == 0 ? "x" : "z" + (k - 1)) + "' }");
            case LINKS -> links(n);
        };
    }

    private static String strips(int n, IntFunction<String> beyond, IntFunction<String> before) {
        return lines(
                n,
                k -> "[[regions]]\nwhere = '"
                        + (k == 0 ? "" : beyond.apply(k))
                        + (k == 0 || k == n - 1 ? "" : " and ")
                        + (k == n - 1 ? "" : before.apply(k + 1))
                        + "'\ndynamics = { x = " + (1 + k % 2) + " }");
    }

    private static String links(int n) {
        return table("states", n, k -> "q# = 1\nw# = 0")
                + table(
                        "definitions",
                        n,
                        k -> "x# = '" + (k == 0 ? "" : "x" + (k - 1) + " + ") + "sin(q#)'\ny# = '"
                                + (k == 0 ? "" : "y" + (k - 1)) + " - cos(q#)'")
                + "[mechanics]\ncoordinates = { " + joined(n, ", ", k -> "q# = 'w#'") + " }\n"
                + "kinetic_energy = '(" + joined(n, " + ", k -> "der(x#)^2 + der(y#)^2") + ")/2'\n"
                + "potential_energy = '9.81*(" + joined(n, " + ", k -> "y#") + ")'\n";
    }

    private static String table(String name, int n, IntFunction<String> entry) {
        return "[" + name + "]\n" + lines(n, entry);
    }

    private static String lines(int n, IntFunction<String> line) {
        return joined(n, "\n", line) + "\n";
    }

    /** In each part, # stands for its number. */
    private static String joined(int n, String separator, IntFunction<String> part) {
        return IntStream.range(0, n)
                .mapToObj(k -> part.apply(k).replace("#", Integer.toString(k)))
                .collect(Collectors.joining(separator));
    }
}
