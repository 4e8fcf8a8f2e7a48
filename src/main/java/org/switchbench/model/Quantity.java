package org.switchbench.model;

/** A number that may be written in terms of parameters: its value now, and the formula that sensitivities follow. */
public record Quantity(double value, Formula formula) {}
