package org.switchbench.expr;

/** A constraint, brought to the form {@code difference == 0} or {@code difference <= 0}. */
public record Relation(Expr difference, boolean equality) {}
