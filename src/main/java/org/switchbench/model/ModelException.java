package org.switchbench.model;

import java.util.List;

/** Bad input: a model that cannot be used as asked. Numerical outcomes are statuses, never this. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ModelException(List<Problem> problems) {
        super(String.join("\n", problems.stream().map(Problem::toString).toList()));
        this.problems = List.copyOf(problems);
    }

    public ModelException(KeyPath key, String message) {
        this(List.of(Problem.error(key, message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
