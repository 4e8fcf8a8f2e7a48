package org.switchbench.simulate;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * One random subsystem of a kind that is hard to simulate, in units of one and over a time of {@link #SPAN}. In its
 * formulas {@code @} marks its own names, {@code tau} is time, and {@code @u} is an input between −1 and 1.
 */
final class RoughPart {
    static final double SPAN = 6;

    enum Kind {
        TANK,
        ORIFICES,
        HERTZ,
        STRIBECK,
        SUPER_TWISTING,
        TERMINAL,
        DIFFERENTIATOR,
        NESTED,
        DEEP,
        REGROWTH,
        STIFF_START,
        PULSE,
        BARRIER,
        HIDDEN_JUMP
    }

    /** {@code plain} is the rate for an integrator that knows no switches; null if the state has none there. */
    record State(double start, String rate, String plain, boolean shiftable) {}

    final Map<String, State> states = new LinkedHashMap<>();
    final Map<String, String> definitions = new LinkedHashMap<>();

    private final Random random;

    /** Its output is the state {@code @x}. */
    RoughPart(Kind kind, Random random) {
        this.random = random;
        switch (kind) {
            case TANK -> tank();
            case ORIFICES -> orifices();
            case HERTZ -> hertz();
            case STRIBECK -> stribeck();
            case SUPER_TWISTING -> superTwisting();
            case TERMINAL -> terminal();
            case DIFFERENTIATOR -> differentiator();
            case NESTED -> nested();
            case DEEP -> deep();
            case REGROWTH -> regrowth();
            case STIFF_START -> stiffStart();
            case PULSE ->
                state(
                        "x",
                        startOrZero(),
                        "%s*@x + 0.1*@u + %s".formatted(pick("0", "-0.5", "-30"), pulse("tau", within(1, 5))));
            case BARRIER -> barrier();
            case HIDDEN_JUMP -> hiddenJump();
        }
    }

    private void state(String name, double start, String rate) {
        states.put("@" + name, new State(start, rate, rate, true));
    }

    private double within(double low, double high) {
        return Double.parseDouble(String.format(Locale.ROOT, "%.3g", random.nextDouble(low, high)));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double startOrZero() {
        return random.nextBoolean() ? 0 : within(0.2, 1.5);
    }

    private String wave() {
        return "sin(%s*tau + %s)".formatted(within(0.5, 2.5), random.nextBoolean() ? 0 : within(0, 6));
    }

    private String root(String radicand) {
        return pick("sqrt(%s)", "sqrt(2*%s)", "%s^0.5", "%s^(2/3)", "%s^(1/3)", "%s^0.8")
                .formatted(radicand);
    }

    private String signedRoot(String level) {
        return "sign(" + level + ")*" + root("abs(" + level + ")");
    }

    private void tank() {
        String inflow = pick("0", "0.2*tau", "max(0, W)", "step(W)", "W^2", "0.5*(1 + @u)")
                .replace("W", wave());
        String outflow = within(0.5, 3) + "*" + root("H");
        String spelt = pick(
                outflow.replace("H", "@x"),
                outflow.replace("H", "max(@x, 0)"),
                "step(@x)*" + outflow.replace("H", "@x"));
        states.put(
                "@x",
                new State(
                        startOrZero(),
                        inflow + " - " + spelt,
                        inflow + " - " + outflow.replace("H", "max(@x, 0)"),
                        true));
    }

    private void orifices() {
        String[] names = {"x", "b", "c", "d"};
        int count = 2 + random.nextInt(3);
        double level = startOrZero();
        definitions.put("@q0", pick("0", "1", wave(), "step(tau - 2)") + " + 0.3*@u");
        for (int i = 0; i < count; i++) {
            definitions.put(
                    "@q" + (i + 1),
                    i + 1 == count ? "0" : within(0.5, 5) + "*" + signedRoot("@" + names[i] + " - @" + names[i + 1]));
            state(names[i], random.nextInt(3) == 0 ? within(0, 2) : level, "@q%d - @q%d".formatted(i, i + 1));
        }
    }

    private void hertz() {
        String depth =
                pick("max(0, -@x)^1.5", "step(-@x)*abs(@x)^1.5", "max(0, -@x)*sqrt(max(0, -@x))", "max(0, -@x)^1.2");
        state("x", startOrZero(), "@v");
        state("v", 0, "-2 + 0.3*@u + %s*%s*(1 - %s*@v)".formatted(pick("30", "1000", "30000"), depth, within(0, 0.5)));
    }

    /** Chatter would feed the root, so in the plain form that begins just beyond it. */
    private void stribeck() {
        String fall = root("abs(@x)");
        String friction = pick("1 - 0.3*F", "0.6 + 0.4*exp(-2*F)", "1 + 0.5*F").replace("F", fall);
        double start = startOrZero();
        String rate = "%s*%s + 0.2*@u - 0.3*@x - (%s)*sign(@x)".formatted(within(0.3, 1.8), wave(), friction);
        states.put("@x", new State(start, rate, rate.replace("abs(@x)", "max(abs(@x) - ramp/2, 0)"), true));
    }

    private void superTwisting() {
        double gain = within(1.5, 4);
        String push = pick("0", "0", "0.5*step(tau - 4)", "0.1*tau^2.5");
        definitions.put("@s", "@v + @x");
        state("x", startOrZero(), "@v");
        state(
                "v",
                0,
                "-@v - %s*sqrt(abs(@s))*sign(@s) + @w + 0.4*%s + %s"
                        .formatted(within(1.5, 3) * Math.sqrt(gain), wave(), push));
        state("w", 0, "0.2*@u - %s*sign(@s)".formatted(gain));
    }

    private void terminal() {
        String surface =
                pick("@v + sign(@x)*sqrt(abs(@x))", "@v + 1.5*sign(@x)*abs(@x)^(2/3)", "@x + 0.6*sign(@v)*abs(@v)^1.5");
        state("x", within(-1, 1), "@v");
        state("v", startOrZero(), "-%s*sign(%s) + 0.3*@u + 0.3*%s".formatted(within(2.5, 5), surface, wave()));
    }

    /** Levant's differentiator of order 1 to 3, with his gains. */
    private void differentiator() {
        double[][] gains = {{1.5, 1.1}, {2, 2.12, 1.1}, {3, 4.16, 3.06, 1.1}};
        double[] gain = gains[random.nextInt(3)];
        String[] names = {"x", "b", "c", "d"};
        double bound = within(3, 10);
        int order = gain.length;
        definitions.put("@e", "@x - " + pick("0", "sin(0.9*tau)", "0.1*tau^2"));
        for (int i = 0; i < order; i++) {
            String correction = gain[i] * Math.pow(bound, (i + 1.0) / order) + "*sign(@e)";
            state(
                    names[i],
                    i == 0 ? within(0.1, 1) : 0,
                    i + 1 == order
                            ? "0.2*@u - " + correction
                            : "@%s - %s*abs(@e)^(%d/%d)".formatted(names[i + 1], correction, order - i - 1, order));
        }
    }

    /** Chatter has no values between −1 and 1 for an outer function to see, so the plain form is a steep ramp. */
    private void nested() {
        String load = within(0.4, 1.6) + "*" + wave() + " + 0.1*@u";
        String friction = pick("S", "S", "sign(S + 0.3*sin(tau))", "max(-0.8, min(0.8, 2*S))");
        String reading = friction.startsWith("sign") ? "@x" : pick("max(0, S)", "step(S - 0.4)", "abs(S)");
        String ramp = "max(-1, min(1, @x/ramp))";
        String rate = load + " - " + friction;
        states.put("@x", new State(startOrZero(), rate.replace("S", "sign(@x)"), rate.replace("S", ramp), true));
        states.put("@y", new State(0, reading.replace("S", "sign(@x)"), reading.replace("S", ramp), true));
    }

    private void deep() {
        int turns = 20 + random.nextInt(100);
        definitions.put("@a0", "@x");
        definitions.put("@b0", "@v");
        double whole = 0;
        for (int i = 1; i <= turns; i++) {
            double angle = i == turns ? -whole : within(0, 3);
            whole += angle;
            definitions.put("@a" + i, "cos(%s)*@a%d - sin(%s)*@b%d".formatted(angle, i - 1, angle, i - 1));
            definitions.put("@b" + i, "sin(%s)*@a%d + cos(%s)*@b%d".formatted(angle, i - 1, angle, i - 1));
        }
        state("x", 1, "@v");
        state("v", 0, "-%s*sin(@a%d) + 0.2*@u - %s".formatted(within(2, 20), turns, pick("0", "0.3*sign(@v)")));
    }

    private void regrowth() {
        String growth =
                pick("%s*(tau - 3)", "%s*sign(tau - 3)", "-2*%s*sin(pi*tau/3)").formatted(within(5, 50));
        double turning = random.nextBoolean() ? 0 : within(1, 8);
        String first = "(%s + 0.1*@u - @x^2)*@x - %s*@y".formatted(growth, turning);
        String second = "(%s)*@y + %s*@x".formatted(growth, turning);
        states.put("@x", new State(1, first, first, false));
        states.put("@y", new State(0, second, second, false));
    }

    /** The fast state is at its equilibrium at once, which the plain form takes as given. */
    private void stiffStart() {
        String target = "(1 + 0.5*%s)".formatted(wave());
        String speed = "1e" + (9 + random.nextInt(10));
        states.put(
                "@f",
                new State(
                        within(2, 4),
                        speed
                                + pick("*(E - @f)", "*(E^2 - @f^2)", "*(E - @f)*(1 + @f^2)")
                                        .replace("E", target),
                        null,
                        true));
        states.put("@x", new State(0, "@f - @x + 0.2*@u", target + " - @x + 0.2*@u", true));
    }

    /** Of about unit area. */
    private String pulse(String variable, double place) {
        double width = Double.parseDouble(pick("0.01", "0.003", "0.001"));
        String shape = pick(
                "exp(-U^2)",
                "1/(1 + U^2)^2",
                "1/cosh(U)^2",
                "(tanh(4*U + 4) - tanh(4*U - 4))/2",
                "exp(-U^8)",
                "2^(-U^2)",
                "(1 - tanh(U)^2)",
                "P");
        return shape.replace("U", "((%s - %s)/%s)".formatted(variable, place, width))
                        .replace("P", "cos(%s - %s)^%d".formatted(variable, place, Math.round(0.5 / width / width) * 2))
                + "/" + width;
    }

    private void barrier() {
        String distance = "((@x - %s)/%s)".formatted(within(1, 4), pick("0.02", "0.005"));
        state("x", 0, "@v");
        state("v", 1, "0.02*@u + %s*%s*exp(-%s^2)".formatted(pick("20", "1000"), distance, distance));
    }

    private void hiddenJump() {
        String jump = pick(
                "atan(tan(@p))",
                "atan2(sin(@p), cos(@p))",
                "atan(2*tan(@p))",
                "atan(sin(tau)/cos(@p))",
                "atan2(cos(@p), -1 - @x^2)");
        state("p", within(0, 1), within(1, 12) + " + 0.5*@u");
        state("x", 0, jump + " - 0.2*@x");
    }
}
