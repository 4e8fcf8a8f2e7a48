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

    static Refusal verbatim(String lines) {
        return new Refusal(lines);
    }
}
