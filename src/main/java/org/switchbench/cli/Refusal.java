package org.switchbench.cli;

/** Bad input or usage, with a message that is ready to print. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Refusal(String message) {
        super(message);
    }

    static Refusal of(String cause) {
        return new Refusal("error: " + cause);
    }

    /** Runs a check whose {@code IllegalArgumentException} is meant for the user. */
    static void check(Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException invalid) {
            throw of(String.valueOf(invalid.getMessage()));
        }
    }

    static Refusal verbatim(String lines) {
        return new Refusal(lines);
    }
}
