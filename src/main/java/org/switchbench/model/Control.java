package org.switchbench.model;

/** An input. {@code value}, an expression of time, drives simulation and is the optimiser's first guess. */
public record Control(
        String name,
        Formula value,
        double min,
        double max,
        @ReadBy({}) String unit,
        @ReadBy({}) String label) {}
