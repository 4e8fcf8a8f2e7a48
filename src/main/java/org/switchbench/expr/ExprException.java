package org.switchbench.expr;

import java.util.Objects;

/** A mistake in a formula, with the characters at fault. */
public final class ExprException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    public ExprException(String message, int start, int end) {
        super(message);
        this.start = start;
        this.end = end;
    }

    /** For a {@link Scope}, which knows the cause but not the place; the parser adds the place. */
    public ExprException(String message) {
        this(message, -1, -1);
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
