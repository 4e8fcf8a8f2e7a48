package org.switchbench.model;

/**
 * A mistake or a doubt in a model.
 *
 * @param start first character at fault within the value at {@code key}, or -1 for the whole value
 * @param end one past the last character at fault, or -1
 */
public record Problem(Severity severity, KeyPath key, int start, int end, String message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(KeyPath key, String message) {
        return new Problem(Severity.ERROR, key, -1, -1, message);
    }

    public static Problem warning(KeyPath key, String message) {
        return new Problem(Severity.WARNING, key, -1, -1, message);
    }

    @Override
    public String toString() {
        return key.segments().isEmpty() ? message : key + ": " + message;
    }
}
